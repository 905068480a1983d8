/* Max-flow as a linear program, solved by GLPK: slow, and independent of every other back end.
 *
 * A pair of arcs is one variable, its net flow, bounded by the two residuals. Each demand is a
 * variable, and so is the amount sent. A row for each vertex keeps it balanced. The matrix is that
 * of a network, so every basic solution is whole. GLPK's answer is only a proposal: it counts once
 * integer arithmetic has shown that it is a flow, and that no demand is left in reach. */
#include "../glpk_guard.h"

#include <math.h>

/* The simplex method takes minutes for one flow beyond this. */
enum { MOST_ARCS = 400000, AMOUNT_COLUMN = 1 };

typedef struct program {
  const ght_network *network;
  ght_flow_call *call;
  glp_prob *problem;
  uint32_t *region; /* the vertices that the source reaches; row r is region[r - 1] */
  uint32_t region_size;
  int *row;           /* by vertex; 0 outside the region */
  int *demand_column; /* by vertex; 0 if it has no demand */
  int *arc_column; /* by arc: negative for the twin that runs against the variable; 0 if unused */
  int64_t *value;  /* by column */
  int64_t bound;   /* on the amount */
  bool *seen;
} program;

static int64_t least(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static int64_t flow_on(const program *p, uint32_t arc) {
  const int column = p->arc_column[arc];
  return column < 0 ? -p->value[-column] : p->value[column];
}

static int64_t demand_left(const program *p, uint32_t v) {
  const int64_t demand = p->network->demand[v];
  return demand == GHT_UNLIMITED ? demand : demand - p->value[p->demand_column[v]];
}

/* Lists what the source would reach if the proposed flow stood, not looking beyond sinks. */
static uint32_t reach(const program *p, uint32_t *list) {
  const ght_network *network = p->network;
  uint32_t count = 0;
  p->seen[list[count++] = p->call->source] = true;
  for (uint32_t i = 0; i < count; i++) {
    if (network->demand[list[i]] == GHT_UNLIMITED) continue;
    for (uint32_t a = network->first[list[i]]; a < network->first[list[i] + 1]; a++) {
      const uint32_t w = network->arcs[a].head;
      if (!p->seen[w] && network->arcs[a].residual > flow_on(p, a))
        p->seen[list[count++] = w] = true;
    }
  }
  for (uint32_t i = 0; i < count; i++) p->seen[list[i]] = false;
  return count;
}

/* No more can be sent than leaves the source, or than the demands in the region can take in. */
static int64_t bound_on_amount(const program *p) {
  const ght_network *network = p->network;
  int64_t out = 0, in = 0;
  for (uint32_t a = network->first[p->call->source]; a < network->first[p->call->source + 1]; a++)
    out += network->arcs[a].residual;
  out = least(out, p->call->limit);
  for (uint32_t i = 0; i < p->region_size && in < out; i++) {
    const uint32_t v = p->region[i];
    int64_t entering = 0;
    for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++)
      entering += network->arcs[network->arcs[a].twin].residual;
    in += least(least(entering, network->demand[v]), out);
  }
  return least(in, out);
}

/* A variable from -back to `forth` that leaves one row and enters another; row 0 is outside. Some
 * maximum flow has no cycle, so no variable need exceed the amount. */
static int add_variable(const program *p, int from, int to, int64_t back, int64_t forth) {
  const int column = glp_add_cols(p->problem, 1);
  const int rows[] = {0, from ? from : to, to};
  const double signs[] = {0, from ? -1 : 1, 1};
  glp_set_mat_col(p->problem, column, from && to ? 2 : 1, rows, signs);
  const int64_t cap = least(p->bound, GH_GLPK_LARGEST_WHOLE);
  glp_set_col_bnds(p->problem, column, GLP_DB, -(double)least(back, cap),
                   (double)least(forth, cap));
  return column;
}

static int64_t usable(const ght_network *network, uint32_t tail, uint32_t arc) {
  return network->demand[tail] == GHT_UNLIMITED ? 0 : network->arcs[arc].residual;
}

static void add_variables_of(program *p, uint32_t v) {
  const ght_network *network = p->network;
  if (network->demand[v] > 0)
    p->demand_column[v] = add_variable(p, p->row[v], 0, 0, network->demand[v]);
  for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++) {
    const ght_arc *arc = &network->arcs[a];
    if (p->arc_column[a] || !p->row[arc->head] || usable(network, v, a) == 0) continue;
    p->arc_column[a] = add_variable(p, p->row[v], p->row[arc->head],
                                    usable(network, arc->head, arc->twin), arc->residual);
    p->arc_column[arc->twin] = -p->arc_column[a];
  }
}

static void formulate(program *p) {
  p->problem = glp_create_prob();
  glp_add_rows(p->problem, (int)p->region_size);
  for (int r = 1; r <= (int)p->region_size; r++) {
    p->row[p->region[r - 1]] = r;
    glp_set_row_bnds(p->problem, r, GLP_FX, 0, 0);
  }
  add_variable(p, 0, p->row[p->call->source], 0, p->bound);
  glp_set_obj_dir(p->problem, GLP_MAX);
  glp_set_obj_coef(p->problem, AMOUNT_COLUMN, 1);
  for (uint32_t i = 0; i < p->region_size; i++) add_variables_of(p, p->region[i]);
}

/* Rounds GLPK's solution; false if a value is outside its bounds. */
static bool read_values(program *p) {
  for (int column = glp_get_num_cols(p->problem); column > 0; column--) {
    const double value = round(glp_get_col_prim(p->problem, column));
    if (!(value >= glp_get_col_lb(p->problem, column) &&
          value <= glp_get_col_ub(p->problem, column)))
      return false;
    p->value[column] = (int64_t)value;
  }
  return true;
}

static bool is_balanced(const program *p, uint32_t v) {
  int64_t out = p->value[p->demand_column[v]];
  for (uint32_t a = p->network->first[v]; a < p->network->first[v + 1]; a++) out += flow_on(p, a);
  return out == (v == p->call->source ? p->value[AMOUNT_COLUMN] : 0);
}

/* Whether GLPK's solution is a maximum flow, in integers. If so the call has its answer. */
static bool is_proven(program *p) {
  if (!read_values(p)) return false;
  for (uint32_t i = 0; i < p->region_size; i++)
    if (!is_balanced(p, p->region[i])) return false;
  ght_flow_call *call = p->call;
  call->amount = p->value[AMOUNT_COLUMN];
  call->reached_count = call->amount < call->limit ? reach(p, call->reached) : 0;
  for (uint32_t i = 0; i < call->reached_count; i++)
    if (demand_left(p, call->reached[i]) > 0) return false;
  return true;
}

static void apply(const program *p) {
  const ght_network *network = p->network;
  for (uint32_t i = 0; i < p->region_size; i++) {
    const uint32_t v = p->region[i];
    network->demand[v] = demand_left(p, v);
    for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++)
      network->arcs[a].residual -= flow_on(p, a);
  }
}

/* Floating point is nearly always right. Where it is not, its basis is a good start. */
static ght_status optimise(gh_glpk *guard, program *p) {
  if (gh_glpk_simplex(guard, p->problem, GLP_PRIMAL) != GHT_OK)
    glp_std_basis(p->problem);
  else if (is_proven(p))
    return GHT_OK;
  const ght_status status = gh_glpk_exact(guard, p->problem);
  if (status != GHT_OK || is_proven(p)) return status;
  if (p->bound > GH_GLPK_LARGEST_WHOLE)
    return gh_glpk_fail(guard, GHT_DECLINED, "the flow is above 2^53, where doubles have gaps");
  return gh_glpk_fail(guard, GHT_PLUGIN_FAILED, "GLPK's optimum is no maximum flow in integers");
}

static ght_status solve(gh_glpk *guard, void *argument) {
  program *p = argument;
  const uint32_t n = p->network->vertex_count, arc_count = p->network->arc_count;
  p->region = gh_glpk_allocate(n, sizeof *p->region);
  p->row = gh_glpk_allocate(n, sizeof *p->row);
  p->demand_column = gh_glpk_allocate(n, sizeof *p->demand_column);
  p->seen = gh_glpk_allocate(n, sizeof *p->seen);
  p->arc_column = gh_glpk_allocate(arc_count, sizeof *p->arc_column);
  p->value = gh_glpk_allocate((size_t)n + arc_count / 2 + 2, sizeof *p->value);
  p->region_size = reach(p, p->region);
  p->bound = bound_on_amount(p);
  if (p->bound == 0) { /* GLPK takes no variable whose two bounds are the same */
    p->call->reached_count = reach(p, p->call->reached);
    return GHT_OK;
  }
  formulate(p);
  const ght_status status = optimise(guard, p);
  if (status == GHT_OK) apply(p);
  return status;
}

static ght_status send(void *self, const ght_network *network, ght_flow_call *call) {
  const ght_host *host = self;
  if (network->arc_count > MOST_ARCS)
    return host->fail(host, GHT_DECLINED, "the network has more than 200000 edges");
  return gh_glpk_run(host, solve, &(program){.network = network, .call = call});
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_maxflow_vtable vtable = {.size = sizeof vtable, .send = send};
  static const ght_plugin plugin = {
      .abi = GHT_PLUGIN_ABI,
      .size = sizeof plugin,
      .kind = GHT_MAXFLOW,
      .name = "lp",
      .help = "a linear program solved by GLPK, rechecked in integers",
      .vtable = &vtable,
  };
  return &plugin;
}
