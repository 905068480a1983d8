#include "path_forest.h"

#include <math.h>

void gh_path_forest_carve(gh_path_forest *forest, gh_workspace *space,
                          const ght_steiner_problem *problem) {
  const uint32_t n = problem->vertex_count;
  forest->problem = problem;
  gh_adjacency_carve(&forest->graph, space, n, problem->edge_count);
  gh_vertex_heap_carve(&forest->heap, space, n);
  forest->label = GH_CARVE(space, double, n);
  forest->cell = GH_CARVE(space, uint32_t, n);
  forest->up = GH_CARVE(space, uint32_t, n);
  forest->parent = GH_CARVE(space, uint32_t, n);
  forest->limit = GH_CARVE(space, double, n);
  forest->stale = GH_CARVE(space, uint32_t, n);
  forest->moved = GH_CARVE(space, uint32_t, 2 * n); /* once cut, and once hung */
}

static void make_offers(gh_path_forest *forest, uint32_t v) {
  const double *lengths = forest->problem->lengths, from = forest->label[v];
  GH_EACH_NEIGHBOUR(next, &forest->graph, v) {
    const double through = from + lengths[next->edge];
    if (through >= forest->label[next->vertex] || forest->cell[next->vertex] != GHT_NONE) continue;
    forest->label[next->vertex] = through;
    forest->up[next->vertex] = next->edge;
    forest->parent[next->vertex] = v;
    gh_vertex_heap_lower(&forest->heap, next->vertex, gh_key_of_length(through));
  }
}

/* For a loose vertex that is not in the heap. */
static void seek_offers(gh_path_forest *forest, uint32_t v) {
  forest->label[v] = INFINITY;
  forest->up[v] = GHT_NONE;
  GH_EACH_NEIGHBOUR(next, &forest->graph, v) {
    if (forest->cell[next->vertex] == GHT_NONE) continue;
    const double through = forest->label[next->vertex] + forest->problem->lengths[next->edge];
    if (through >= forest->label[v]) continue;
    forest->label[v] = through;
    forest->up[v] = next->edge;
    forest->parent[v] = next->vertex;
  }
  if (forest->up[v] != GHT_NONE)
    gh_vertex_heap_lower(&forest->heap, v, gh_key_of_length(forest->label[v]));
}

static void set_cell(gh_path_forest *forest, uint32_t v, uint32_t cell) {
  forest->cell[v] = cell;
  forest->moved[forest->moved_count++] = v;
}

void gh_path_forest_open(gh_path_forest *forest) {
  const ght_steiner_problem *problem = forest->problem;
  gh_adjacency_fill(&forest->graph, problem->vertex_count, problem->edges, problem->edge_count);
  gh_vertex_heap_clear(&forest->heap, problem->vertex_count);
  forest->stale_count = forest->moved_count = 0;
  for (uint32_t v = 0; v < problem->vertex_count; v++) {
    forest->label[v] = INFINITY;
    forest->cell[v] = forest->up[v] = GHT_NONE;
  }
  for (uint32_t i = 0; i < problem->terminal_count; i++) {
    forest->label[problem->terminals[i]] = 0;
    set_cell(forest, problem->terminals[i], i);
  }
  for (uint32_t i = 0; i < problem->terminal_count; i++) make_offers(forest, problem->terminals[i]);
}

static bool hangs_by(const gh_path_forest *forest, uint32_t v, uint32_t edge) {
  return forest->up[v] == edge && forest->cell[v] != GHT_NONE;
}

void gh_path_forest_raise(gh_path_forest *forest, uint32_t edge) {
  const ght_edge *ends = &forest->problem->edges[edge];
  const uint32_t v = hangs_by(forest, ends->u, edge) ? ends->u : ends->v;
  if (!hangs_by(forest, v, edge) || forest->problem->lengths[edge] <= forest->limit[v]) return;
  forest->limit[v] = INFINITY;
  forest->stale[forest->stale_count++] = v;
}

void gh_path_forest_cut(gh_path_forest *forest) {
  while (forest->stale_count > 0) set_cell(forest, forest->stale[--forest->stale_count], GHT_NONE);
  for (uint32_t i = 0; i < forest->moved_count; i++) {
    GH_EACH_NEIGHBOUR(next, &forest->graph, forest->moved[i]) {
      if (hangs_by(forest, next->vertex, next->edge)) set_cell(forest, next->vertex, GHT_NONE);
    }
  }
  for (uint32_t i = 0; i < forest->moved_count; i++) seek_offers(forest, forest->moved[i]);
}

double gh_path_forest_horizon(const gh_path_forest *forest) {
  return forest->heap.count > 0 ? forest->label[forest->heap.vertex[0]] : INFINITY;
}

/* An offer lapses when its maker is cut or its edge rises. That only ever makes it too low, so it
 * is enough to check each one as it leaves the heap. */
void gh_path_forest_grow(gh_path_forest *forest, double radius, uint32_t most) {
  const ght_steiner_problem *problem = forest->problem;
  while (most > 0 && gh_path_forest_horizon(forest) < radius) {
    const uint32_t v = gh_vertex_heap_pop(&forest->heap), up = forest->up[v];
    const uint32_t parent = forest->parent[v];
    const double through = forest->label[parent] + problem->lengths[up];
    if (forest->cell[parent] == GHT_NONE || through > forest->label[v]) {
      seek_offers(forest, v);
      continue;
    }
    set_cell(forest, v, forest->cell[parent]);
    forest->limit[v] = problem->lengths[up] * (1 + problem->epsilon);
    make_offers(forest, v);
    most--;
  }
}
