/* The decremental oracle as a whole, against an adversary who raises all that it has returned. */
#include "../../plugins/steiner/decremental.h"
#include "config.h"
#include "host/context.h"
#include "host/steiner.h"
#include "plugins/steiner_case.h"
#include "support/support.h"

#include <math.h>

/* The oracle's tree weighs what Kruskal's does, on green edges that are listed afresh. */
static void expect_kruskals_weight(const gh_decremental *d) {
  const gh_spanning_tree *mst = &d->helper.mst;
  weighted_edge green[CASE_EDGES];
  uint32_t count = 0;
  for (uint32_t e = 0; e < d->problem->edge_count; e++) {
    const uint32_t u = d->problem->edges[e].u, v = d->problem->edges[e].v;
    const uint32_t a = d->forest.cell[u], b = d->forest.cell[v];
    const double ends = d->helper.vertex[u].label + d->helper.vertex[v].label;
    if (a != b && a != GHT_NONE && b != GHT_NONE)
      green[count++] = (weighted_edge){a, b, ends + d->helper.length[e]};
  }
  count = kruskal(green, count);
  EXPECT(mst->tree_size == count && count + 1 == d->problem->terminal_count, "it does not span");
  double weight = 0;
  for (uint32_t i = 0; i < count; i++) weight += mst->links[mst->tree[i]].weight;
  const double least = total_weight(green, count);
  EXPECT(at_most(weight, least) && at_most(least, weight), "%g, but Kruskal has %g", weight, least);
}

typedef double optimum_fn(const ght_steiner_problem *problem, void *user);

/* One instance serves all runs of a test, as it does in a worker. */
static void run(void *self, steiner_case *c, uint32_t rounds, optimum_fn *optimum, void *user) {
  const ght_steiner_vtable *oracle = ght_plugin_entry()->vtable;
  const double promised = 2 * pow(1 + c->problem.epsilon, 3);
  double ratio = 0;
  EXPECT(oracle->open(self, &c->problem, &ratio) == GHT_OK, "it does not open");
  EXPECT(fabs(ratio - promised) < 1e-12, "it declares %g", ratio);
  for (uint32_t round = 0; round < rounds; round++) {
    uint32_t tree[CASE_EDGES], count = 0;
    EXPECT(oracle->query(self, tree, &count) == GHT_OK, "no answer in round %u", round);
    const double length = expect_steiner_tree(&c->problem, tree, count);
    const double shortest = optimum(&c->problem, user);
    EXPECT(at_most(length, promised * shortest), "round %u: %g against %g", round, length,
           shortest);
    expect_kruskals_weight(self);
    for (uint32_t i = 0; i < count; i++) raise_at_random(c, tree[i]);
    for (uint32_t i = 0; i < count; i++) EXPECT(oracle->raise(self, tree[i]) == GHT_OK, "raise");
  }
}

static void *new_instance(void) {
  void *self = NULL;
  EXPECT(ght_plugin_entry()->create(&plain_host, &self) == GHT_OK, "no instance");
  return self;
}

static double by_exhaustion(const ght_steiner_problem *problem, void *user) {
  (void)user;
  return shortest_by_exhaustion(problem);
}

START_TEST(small_runs_against_exhaustion) {
  void *self = new_instance();
  steiner_case c;
  for (uint64_t seed = 0; seed < 90; seed++) {
    make_case(&c, seed, 2 + (uint32_t)seed % 8, 6);
    run(self, &c, 150, by_exhaustion, NULL);
  }
  ght_plugin_entry()->destroy(self);
}
END_TEST

static double by_distance(const ght_steiner_problem *problem, void *user) {
  (void)user;
  double distance[CASE_VERTICES];
  find_distances(problem, problem->terminals, 1, distance);
  return distance[problem->terminals[1]];
}

/* With two terminals the proof has no slack, and most of a large graph is beyond the horizon. */
START_TEST(large_runs_against_shortest_paths) {
  void *self = new_instance();
  steiner_case c;
  for (uint64_t seed = 0; seed < 12; seed++) {
    make_case(&c, seed, 200, 2);
    run(self, &c, 500, by_distance, NULL);
  }
  ght_plugin_entry()->destroy(self);
}
END_TEST

#ifdef HAVE_GLPK
static double by_lp(const ght_steiner_problem *problem, void *context) {
  gh_oracle lp;
  EXPECT(gh_oracle_open(gh_begin(context), *problem, &lp) == GHT_OK, "the LP does not open");
  EXPECT(gh_oracle_query(&lp) == GHT_OK, "the LP has no answer");
  const double length = expect_steiner_tree(problem, lp.answer, lp.answer_count);
  gh_end(context, GHT_OK, NULL);
  return length;
}

START_TEST(long_runs_against_the_lp) {
  ght_context *context = new_context("steiner", "lp", NULL);
  void *self = new_instance();
  steiner_case c;
  for (uint64_t seed = 0; seed < 3; seed++) {
    make_case(&c, seed, 25, 10);
    run(self, &c, 500, by_lp, context);
  }
  ght_plugin_entry()->destroy(self);
  ght_context_free(context);
}
END_TEST
#endif

/* From scratch, each query would hang every vertex and weigh every edge between cells. */
START_TEST(a_packing_is_as_good_as_mehlhorns_and_moves_few_vertices) {
  ght_context *context = new_context("steiner", "decremental", NULL);
  ght_graph *graph = random_connected_graph(1, 3000, 12000, 1);
  uint32_t terminals[20];
  for (uint32_t i = 0; i < 20; i++) terminals[i] = 1000 + 50 * i;
  double value, bound;
  MUST(ght_pack(context, graph, terminals, 20, 0.1, NULL, NULL, &value, &bound, &error));
  const double queries = stat_of(context, "plugin.decremental_queries");
  ck_assert(queries >= 100 && queries == stat_of(context, "steiner.queries"));
  ck_assert_double_lt(stat_of(context, "plugin.decremental_repairs"), queries / 5);
  ck_assert_double_lt(stat_of(context, "plugin.decremental_vertex_moves"), queries * 3000 / 5);
  ck_assert_double_lt(stat_of(context, "plugin.decremental_green_updates"), queries * 12000 / 20);

  double from_scratch;
  MUST(ght_set_option(context, "steiner", "mehlhorn", &error));
  MUST(ght_pack(context, graph, terminals, 20, 0.1, NULL, NULL, &from_scratch, &bound, &error));
  ck_assert_double_ge(value, 0.9 * from_scratch);
  ght_graph_free(graph);
  ght_context_free(context);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("decremental", &tests);
  tcase_add_test(tests, small_runs_against_exhaustion);
  tcase_add_test(tests, large_runs_against_shortest_paths);
#ifdef HAVE_GLPK
  tcase_add_test(tests, long_runs_against_the_lp);
#endif
  tcase_add_test(tests, a_packing_is_as_good_as_mehlhorns_and_moves_few_vertices);
  return suite;
}
