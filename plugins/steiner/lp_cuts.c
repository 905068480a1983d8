/* Separation: a set that is entered by less than 1 shows as a flow that falls short. */
#include "lp_tree.h"

#include <math.h>

static const double VIOLATION = 1e-5, NEGLIGIBLE = 1e-9;

static double residual(const gh_tree_model *model, uint32_t arc) {
  return model->capacity[arc] - model->flow[arc] + model->flow[arc ^ 1];
}

/* Searches backwards from the terminal, until it finds the root. Returns how many vertices it has
 * queued; `via` has their arcs towards the terminal. */
static uint32_t search(const gh_tree_model *model, uint32_t terminal) {
  const uint32_t root = model->problem->terminals[0];
  uint32_t count = 1;
  model->queue[0] = terminal;
  model->via[terminal] = 0;
  for (uint32_t i = 0; i < count && model->via[root] == GHT_NONE; i++) {
    GH_EACH_NEIGHBOUR(next, &model->graph, model->queue[i]) {
      const uint32_t arc = gh_arc_into(model, next->edge, model->queue[i]);
      if (model->via[next->vertex] != GHT_NONE || residual(model, arc) <= NEGLIGIBLE) continue;
      model->via[next->vertex] = arc;
      model->queue[count++] = next->vertex;
    }
  }
  return count;
}

static double augment(const gh_tree_model *model, uint32_t terminal) {
  const ght_edge *edges = model->problem->edges;
  const uint32_t root = model->problem->terminals[0];
  double amount = 1;
  for (uint32_t v = root; v != terminal; v = gh_other_end(&edges[model->via[v] / 2], v))
    amount = fmin(amount, residual(model, model->via[v]));
  for (uint32_t v = root; v != terminal; v = gh_other_end(&edges[model->via[v] / 2], v))
    model->flow[model->via[v]] += amount;
  return amount;
}

/* Adds the row of the queued set, and widens its arcs, so that the next cut found is a new one. */
static void add_cut(const gh_tree_model *model, uint32_t count) {
  int size = 0;
  for (uint32_t i = 0; i < count; i++) {
    GH_EACH_NEIGHBOUR(next, &model->graph, model->queue[i]) {
      if (model->via[next->vertex] != GHT_NONE) continue;
      const uint32_t arc = gh_arc_into(model, next->edge, model->queue[i]);
      model->capacity[arc] = 1;
      model->columns[++size] = (int)arc + 1;
      model->coefficients[size] = 1;
    }
  }
  const int row = glp_add_rows(model->lp, 1);
  glp_set_row_bnds(model->lp, row, GLP_LO, 1, 0);
  glp_set_mat_row(model->lp, row, size, model->columns, model->coefficients);
}

bool gh_tree_model_separate(gh_tree_model *model) {
  const ght_steiner_problem *problem = model->problem;
  const int rows = glp_get_num_rows(model->lp);
  const uint32_t arc_count = 2 * problem->edge_count;
  model->effort += (uint64_t)glp_get_num_nz(model->lp);
  for (uint32_t arc = 0; arc < arc_count; arc++)
    model->capacity[arc] = glp_get_col_prim(model->lp, (int)arc + 1);
  memset(model->via, 0xff, problem->vertex_count * sizeof *model->via);
  for (uint32_t i = 1; i < problem->terminal_count; i++) {
    memset(model->flow, 0, arc_count * sizeof *model->flow);
    for (double arrived = 0; arrived < 1 - VIOLATION;) {
      const uint32_t count = search(model, problem->terminals[i]);
      if (model->via[problem->terminals[0]] == GHT_NONE)
        add_cut(model, count);
      else
        arrived += augment(model, problem->terminals[i]);
      for (uint32_t j = 0; j < count; j++) model->via[model->queue[j]] = GHT_NONE;
    }
  }
  return glp_get_num_rows(model->lp) > rows;
}
