/* Subtour separation in a cutting-plane loop: the Held-Karp bound of a travelling salesman problem.
 * GLPK solves the LP, and the cut tree of its solution x gives the sets S with x(delta(S)) < 2.
 *   cc subtours.c $(pkg-config --cflags --libs ghtree) -lglpk -lm -o subtours */
#include <ghtree/ghtree.h>

#include <glpk.h>
#include <math.h>
#include <stdio.h>

/* The cities lie evenly on RINGS small circles, far enough apart to tempt the LP into subtours. */
enum { RINGS = 4, CITIES = 24, EDGES = CITIES * (CITIES - 1) / 2 };

typedef struct problem {
  glp_prob *lp;
  ght_real_edge edges[EDGES]; /* edge e is column e + 1, and its weight is x[e] */
} problem;

static void locate(uint32_t city, double *x, double *y) {
  const uint32_t ring = city % RINGS;
  const double angle = 2 * acos(-1) * city / CITIES;
  *x = 50.0 * ring + 10 * cos(angle);
  *y = 30.0 * (ring * ring % 3) + 10 * sin(angle);
}

static double distance(uint32_t u, uint32_t v) {
  double ux, uy, vx, vy;
  locate(u, &ux, &uy);
  locate(v, &vx, &vy);
  return round(hypot(ux - vx, uy - vy));
}

/* Adds the row x(delta(side)) = 2 or >= 2. */
static void add_cut_row(problem *tsp, const uint32_t *side, size_t size, int type) {
  bool inside[CITIES] = {false};
  int columns[1 + EDGES], count = 0;
  double ones[1 + EDGES];
  for (size_t i = 0; i < size; i++) inside[side[i]] = true;
  for (int e = 0; e < EDGES; e++) {
    if (inside[tsp->edges[e].u] == inside[tsp->edges[e].v]) continue;
    columns[++count] = e + 1;
    ones[count] = 1;
  }
  const int row = glp_add_rows(tsp->lp, 1);
  glp_set_mat_row(tsp->lp, row, count, columns, ones);
  glp_set_row_bnds(tsp->lp, row, type, 2, 2);
}

static void set_up(problem *tsp) {
  tsp->lp = glp_create_prob();
  for (uint32_t u = 0; u < CITIES; u++) {
    for (uint32_t v = 0; v < u; v++) {
      const int column = glp_add_cols(tsp->lp, 1);
      tsp->edges[column - 1] = (ght_real_edge){u, v, 0};
      glp_set_col_bnds(tsp->lp, column, GLP_DB, 0, 1);
      glp_set_obj_coef(tsp->lp, column, distance(u, v));
    }
  }
  for (uint32_t city = 0; city < CITIES; city++) add_cut_row(tsp, &city, 1, GLP_FX);
}

static bool forbid_subtour(void *tsp, int64_t weight, const uint32_t *side, size_t size) {
  (void)weight;
  add_cut_row(tsp, side, size, GLP_LO);
  return false;
}

/* Adds a row for each violated cut of the tree. If there is none, no cut at all is violated. */
static ght_status separate(ght_context *context, problem *tsp, ght_error *error) {
  for (int e = 0; e < EDGES; e++) /* rounding can leave a value just below 0 */
    tsp->edges[e].weight = fmax(0, glp_get_col_prim(tsp->lp, e + 1));
  ght_graph *graph = NULL;
  ght_tree *tree = NULL;
  ght_status status = ght_graph_new_real(CITIES, tsp->edges, EDGES, &graph, error);
  if (status == GHT_OK) status = ght_build(context, graph, &tree, error);
  if (status == GHT_OK) {
    const int64_t threshold = ght_weight_at_least(ght_tree_scale(tree), 2 - 1e-6);
    status = ght_tree_cuts_below(tree, threshold, forbid_subtour, tsp, error);
  }
  ght_tree_free(tree);
  ght_graph_free(graph);
  return status;
}

static bool solve(ght_context *context, problem *tsp, ght_error *error) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = GLP_DUALP; /* new rows leave the basis dual feasible */
  for (int rows = 0; rows < glp_get_num_rows(tsp->lp);) {
    rows = glp_get_num_rows(tsp->lp);
    if (glp_simplex(tsp->lp, &settings) != 0 || glp_get_status(tsp->lp) != GLP_OPT) return false;
    if (separate(context, tsp, error) != GHT_OK) return false;
    printf("LP value %g, violated cuts: %d\n", glp_get_obj_val(tsp->lp),
           glp_get_num_rows(tsp->lp) - rows);
  }
  return true;
}

int main(void) {
  problem tsp;
  set_up(&tsp);
  ght_context *context = NULL; /* one for all rounds, so that its memory is reused */
  ght_error error = {"GLPK could not solve the LP"};
  const bool solved = ght_context_new(&context, &error) == GHT_OK && solve(context, &tsp, &error);
  if (solved)
    printf("no tour is shorter than %g\n", glp_get_obj_val(tsp.lp));
  else
    fprintf(stderr, "%s\n", error.message);
  ght_context_free(context);
  glp_delete_prob(tsp.lp);
  glp_free_env();
  return solved ? 0 : 1;
}
