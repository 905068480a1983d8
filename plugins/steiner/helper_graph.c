#include "helper_graph.h"

void gh_helper_graph_carve(gh_helper_graph *helper, gh_workspace *space, gh_path_forest *forest) {
  const ght_steiner_problem *problem = forest->problem;
  helper->forest = forest;
  gh_spanning_tree_carve(&helper->mst, space, problem->terminal_count, problem->edge_count);
  helper->vertex = GH_CARVE(space, gh_helper_vertex, problem->vertex_count);
  helper->length = GH_CARVE(space, double, problem->edge_count);
}

void gh_helper_graph_open(gh_helper_graph *helper) {
  const ght_steiner_problem *problem = helper->forest->problem;
  gh_spanning_tree_open(&helper->mst);
  for (uint32_t v = 0; v < problem->vertex_count; v++)
    helper->vertex[v] = (gh_helper_vertex){.cell = GHT_NONE};
  for (uint32_t e = 0; e < problem->edge_count; e++) helper->length[e] = problem->lengths[e];
  gh_helper_graph_follow(helper);
}

static bool differ(uint32_t cell, uint32_t other) {
  return cell != other && cell != GHT_NONE && other != GHT_NONE;
}

static void update_green(gh_helper_graph *helper, uint32_t edge, uint32_t u, uint32_t v) {
  gh_helper_vertex *x = &helper->vertex[u], *y = &helper->vertex[v];
  if (differ(x->cell, y->cell)) {
    const gh_link green = {x->label + y->label + helper->length[edge], x->cell, y->cell};
    gh_spanning_tree_set(&helper->mst, edge, green);
    x->had_green = y->had_green = true;
  } else if (!gh_spanning_tree_remove(&helper->mst, edge)) {
    return;
  }
  helper->updates++;
}

void gh_helper_graph_raise(gh_helper_graph *helper, uint32_t edge) {
  const ght_steiner_problem *problem = helper->forest->problem;
  if (problem->lengths[edge] < helper->length[edge] * (1 + problem->epsilon)) return;
  helper->length[edge] = problem->lengths[edge];
  update_green(helper, edge, problem->edges[edge].u, problem->edges[edge].v);
}

/* Renews the copies of the moved vertices, and keeps in the list those for which one changed. */
static uint32_t renew_copies(const gh_helper_graph *helper) {
  const gh_path_forest *forest = helper->forest;
  uint32_t count = 0;
  for (uint32_t i = 0; i < forest->moved_count; i++) {
    const uint32_t v = forest->moved[i];
    gh_helper_vertex *copy = &helper->vertex[v];
    const bool has_grown = forest->cell[v] != GHT_NONE &&
                           forest->label[v] > copy->label * (1 + forest->problem->epsilon);
    if (!has_grown && forest->cell[v] == copy->cell) continue;
    if (has_grown) copy->label = forest->label[v];
    copy->cell = forest->cell[v];
    copy->waiting = true;
    forest->moved[count++] = v;
  }
  return count;
}

/* A green edge between two changed vertices is left to the later. Deep inside a cell no edge is
 * green before or after, even if the cell changes hands, and then only the vertices are looked at.
 */
static void update_edges_at(gh_helper_graph *helper, uint32_t v) {
  gh_helper_vertex *x = &helper->vertex[v];
  const bool had_green = x->had_green;
  bool has_green = false;
  x->waiting = false;
  if (!had_green && x->cell == GHT_NONE) return;
  GH_EACH_NEIGHBOUR(next, &helper->forest->graph, v) {
    const gh_helper_vertex *y = &helper->vertex[next->vertex];
    const bool is_green = differ(x->cell, y->cell);
    has_green |= is_green;
    if (is_green ? !y->waiting : had_green && y->had_green)
      update_green(helper, next->edge, v, next->vertex);
  }
  x->had_green = has_green;
}

void gh_helper_graph_follow(gh_helper_graph *helper) {
  const uint32_t count = renew_copies(helper);
  for (uint32_t i = 0; i < count; i++) update_edges_at(helper, helper->forest->moved[i]);
  helper->forest->moved_count = 0;
}
