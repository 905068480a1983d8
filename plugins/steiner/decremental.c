/* The decremental Steiner oracle of Section 4, in its basic construction and without a hopset.
 *
 * Take a shortest path between two terminals. Unless it is at least twice the forest's horizon, all
 * its vertices are hung, and as labels are lower bounds, no green edge along it weighs more than it
 * does. So, by the exchange argument of Section 4.1, the spanning tree's weights, each capped at
 * twice the horizon, add up to at most 2 (1 - 1/k) times the optimum for k terminals, however stale
 * the forest is. That is a lower bound on the optimum, against which each answer is proved.
 *
 * The forest is mended only when that proof fails. With no stale edge and no weight capped it
 * cannot, for the expanded tree then exceeds the sum by at most (1 + epsilon)^2: one factor from
 * the forest, and one from the helper graph's copies. */
#include "decremental.h"

#include <math.h>

enum { SMALLEST_BATCH = 16 };

static void carve(void *self) {
  gh_decremental *d = self;
  gh_path_forest_carve(&d->forest, &d->space, d->problem);
  gh_helper_graph_carve(&d->helper, &d->space, &d->forest);
  gh_expansion_carve(&d->expansion, &d->space, d->problem->edge_count);
}

static ght_status open_problem(void *self, const ght_steiner_problem *problem, double *ratio) {
  gh_decremental *d = self;
  d->problem = problem;
  if (!gh_workspace_lay_out(&d->space, carve, d)) return GHT_NO_MEMORY;
  gh_path_forest_open(&d->forest);
  gh_helper_graph_open(&d->helper);
  gh_expansion_open(&d->expansion, problem, d->forest.up);
  d->slack = (1 + problem->epsilon) * (1 + problem->epsilon) * (1 + problem->epsilon);
  *ratio = 2 * d->slack;
  return GHT_OK;
}

static ght_status raise_length(void *self, uint32_t edge) {
  gh_decremental *d = self;
  gh_path_forest_raise(&d->forest, edge);
  gh_helper_graph_raise(&d->helper, edge);
  return GHT_OK;
}

/* Expands the spanning tree, and says whether the result will do. It is also held to the weight of
 * the heaviest link edge by edge: within the total, one edge could be returned long after it has
 * become the worst choice, and a packing would overload it. */
static bool try_answer(gh_decremental *d, uint32_t *edges, uint32_t *count) {
  gh_spanning_tree *mst = &d->helper.mst;
  gh_spanning_tree_query(mst);
  if (isinf(mst->heaviest)) return false;
  const double cap = 2 * gh_path_forest_horizon(&d->forest);
  double bound = 0, length = 0, longest = 0;
  for (uint32_t i = 0; i < mst->tree_size; i++) {
    const double weight = mst->links[edges[i] = mst->tree[i]].weight;
    bound += weight < cap ? weight : cap;
  }
  *count = gh_expand(&d->expansion, edges, mst->tree_size);
  for (uint32_t i = 0; i < *count; i++) {
    length += d->problem->lengths[edges[i]];
    if (d->problem->lengths[edges[i]] > longest) longest = d->problem->lengths[edges[i]];
  }
  /* A tour round the shortest tree is twice its length, and need not make its longest leg. */
  if (mst->tree_size > 0) bound += bound / mst->tree_size;
  return length <= d->slack * bound && longest <= d->slack * mst->heaviest;
}

static void follow_forest(gh_decremental *d) {
  *d->moves += d->forest.moved_count;
  gh_helper_graph_follow(&d->helper);
}

/* No vertex beyond half the heaviest link can give a lighter one. Until there is a spanning tree
 * that radius is unknown, so the forest grows in batches that double. */
static ght_status mend(gh_decremental *d, uint32_t *edges, uint32_t *count) {
  const gh_spanning_tree *mst = &d->helper.mst;
  uint32_t batch = SMALLEST_BATCH + d->problem->terminal_count;
  if (d->forest.stale_count > 0) {
    ++*d->repairs;
    gh_path_forest_cut(&d->forest);
    batch += d->forest.moved_count / 8;
    gh_path_forest_grow(&d->forest, mst->heaviest / 2, d->forest.moved_count);
    follow_forest(d);
    if (try_answer(d, edges, count)) return GHT_OK;
  }
  while (gh_path_forest_horizon(&d->forest) < mst->heaviest / 2) {
    gh_path_forest_grow(&d->forest, mst->heaviest / 2, batch);
    follow_forest(d);
    if (try_answer(d, edges, count)) return GHT_OK;
    if (batch < d->problem->vertex_count) batch *= 2;
  }
  if (!isinf(mst->heaviest)) return GHT_OK; /* only rounding can have failed the last try */
  return d->space.host->fail(d->space.host, GHT_PLUGIN_FAILED, "the terminals are not connected");
}

static ght_status query(void *self, uint32_t *edges, uint32_t *count) {
  gh_decremental *d = self;
  const ght_status status = try_answer(d, edges, count) ? GHT_OK : mend(d, edges, count);
  ++*d->queries;
  *d->green_updates += d->helper.updates;
  d->helper.updates = 0;
  return status;
}

static ght_status create(const ght_host *host, void **self) {
  const ght_status status = gh_workspace_create(host, sizeof(gh_decremental), self);
  if (status != GHT_OK) return status;
  gh_decremental *d = *self;
  d->queries = host->counter(host, "decremental_queries");
  d->repairs = host->counter(host, "decremental_repairs");
  d->moves = host->counter(host, "decremental_vertex_moves");
  d->green_updates = host->counter(host, "decremental_green_updates");
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_steiner_vtable vtable = {sizeof vtable, open_problem, query, raise_length, NULL};
  static const ght_plugin plugin = {
      GHT_PLUGIN_ABI,
      sizeof plugin,
      GHT_STEINER,
      "decremental",
      "a Steiner tree within 2(1+epsilon)^3 of the optimum, kept up as lengths rise",
      &vtable,
      create,
      gh_workspace_destroy};
  return &plugin;
}
