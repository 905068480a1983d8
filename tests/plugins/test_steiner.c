/* Each Steiner oracle, through ght_steiner_tree. */
#include "base/memory.h"
#include "base/random.h"
#include "config.h"
#include "plugins/steiner_case.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

static const struct {
  const char *name;
  double ratio; /* at an epsilon of 0.1 */
} oracles[] = {
    {"mehlhorn", 2},
    {"decremental", 2 * 1.1 * 1.1 * 1.1},
#ifdef HAVE_GLPK
    {"lp", 1},
#endif
};

/* The length of the answer, which must be a Steiner tree. */
static double solve(ght_context *context, const ght_steiner_problem *problem, double *ratio) {
  ght_graph *graph;
  uint32_t tree[CASE_VERTICES];
  size_t count;
  MUST(ght_graph_new(problem->vertex_count, problem->edges, problem->edge_count, &graph, &error));
  MUST(ght_steiner_tree(context, graph, problem->terminals, problem->terminal_count, 0.1, tree,
                        &count, ratio, &error));
  ght_graph_free(graph);
  return expect_steiner_tree(problem, tree, count);
}

START_TEST(trees_are_within_the_declared_ratio) {
  ght_context *context = new_context("steiner", oracles[_i].name, NULL);
  steiner_case c;
  uint32_t too_long = 0;
  for (uint64_t seed = 0; seed < 600; seed++) {
    make_case(&c, seed, 2 + (uint32_t)seed % 10, 7);
    double ratio;
    const double length = solve(context, &c.problem, &ratio);
    const double shortest = shortest_by_exhaustion(&c.problem);
    EXPECT(fabs(ratio - oracles[_i].ratio) < 1e-12, "it declares %g", ratio);
    EXPECT(shortest <= length && length <= ratio * shortest, "seed %ju: %g against %g",
           (uintmax_t)seed, length, shortest);
    too_long += length > shortest;
  }
  ck_assert_msg((too_long > 0) == (oracles[_i].ratio > 1), "the cases are too easy");
  ght_context_free(context);
}
END_TEST

/* Vertices 0 to 2 are a component without terminals. From 3 to 9 there is one long edge, and a path
 * of six short ones. */
START_TEST(length_counts_and_not_hops) {
  static const ght_edge edges[] = {{0, 1, 1}, {1, 2, 0}, {3, 9, 20}, {3, 4, 1}, {4, 5, 1},
                                   {5, 6, 1}, {6, 7, 1}, {7, 8, 1},  {8, 9, 1}, {6, 6, 0}};
  ght_context *context = new_context("steiner", oracles[_i].name, NULL);
  ght_graph *graph;
  MUST(ght_graph_new(11, edges, GH_COUNT_OF(edges), &graph, &error));
  uint32_t tree[11];
  size_t count;
  double ratio;
  MUST(ght_steiner_tree(context, graph, (const uint32_t[]){9, 3, 9}, 3, 0.1, tree, &count, &ratio,
                        &error));
  ck_assert_uint_eq(count, 6);
  for (uint32_t i = 0; i < 6; i++) ck_assert_uint_eq(tree[i], 3 + i);

  MUST(ght_steiner_tree(context, graph, (const uint32_t[]){10}, 1, 0.1, tree, &count, &ratio,
                        &error));
  ck_assert_uint_eq(count, 0);
  ght_error error;
  ck_assert_int_eq(ght_steiner_tree(context, graph, (const uint32_t[]){3, 0}, 2, 0.1, tree, &count,
                                    &ratio, &error),
                   GHT_INVALID);
  ck_assert_ptr_nonnull(strstr(error.message, "no path joins the terminals 3 and 0"));
  ght_graph_free(graph);
  ght_context_free(context);
}
END_TEST

/* The bound behind the factor of 2, on graphs too large for exhaustion. */
START_TEST(mehlhorn_is_no_longer_than_the_tree_of_distances) {
  ght_context *context = new_context("steiner", "mehlhorn", NULL);
  steiner_case c;
  for (uint64_t seed = 0; seed < 100; seed++) {
    make_case(&c, seed, 150, 20);
    weighted_edge pairs[CASE_EDGES];
    double distance[CASE_VERTICES], ratio;
    uint32_t count = 0;
    for (uint32_t i = 0; i < c.problem.terminal_count; i++) {
      find_distances(&c.problem, &c.terminals[i], 1, distance);
      for (uint32_t j = 0; j < i; j++)
        pairs[count++] = (weighted_edge){i, j, distance[c.terminals[j]]};
    }
    EXPECT(solve(context, &c.problem, &ratio) <= total_weight(pairs, kruskal(pairs, count)),
           "seed %ju", (uintmax_t)seed);
  }
  ght_context_free(context);
}
END_TEST

#ifdef HAVE_GLPK
START_TEST(the_lp_tells_long_trees_apart_by_one_unit) {
  ght_context *context = new_context("steiner", "lp", NULL);
  steiner_case c;
  for (uint64_t seed = 0; seed < 100; seed++) {
    make_case(&c, seed, 10, 6);
    for (uint32_t e = 0; e < c.problem.edge_count; e++) {
      c.edges[e].weight = (INT64_C(1) << (10 + seed % 4 * 10)) + gh_random_below(&c.random, 4);
      c.lengths[e] = (double)c.edges[e].weight;
    }
    double ratio;
    EXPECT(solve(context, &c.problem, &ratio) == shortest_by_exhaustion(&c.problem), "seed %ju",
           (uintmax_t)seed);
  }
  ght_context_free(context);
}
END_TEST

/* Set cover: a root, sets that hang on it, and elements that each lie in three sets. Relaxations
 * are often fractional here, and the heuristics often wrong. */
static void make_set_cover(steiner_case *c, int64_t unit, uint32_t spread) {
  enum { SETS = 8, ELEMENTS = 16 };
  uint32_t m = 0;
  for (uint32_t set = 1; set <= SETS; set++)
    c->edges[m++] = (ght_edge){0, set, unit + gh_random_below(&c->random, spread)};
  c->terminals[0] = 0;
  for (uint32_t i = 1; i <= ELEMENTS; i++) {
    c->terminals[i] = SETS + i;
    for (uint32_t j = 0; j < 3; j++)
      c->edges[m++] = (ght_edge){SETS + i, 1 + gh_random_below(&c->random, SETS), 3 * unit};
  }
  for (uint32_t e = 0; e < m; e++) c->lengths[e] = (double)c->edges[e].weight;
  c->problem = (ght_steiner_problem){1 + SETS + ELEMENTS, m,  c->edges, c->lengths, c->terminals,
                                     1 + ELEMENTS,        0.1};
}

START_TEST(the_lp_is_exact_where_it_has_to_branch) {
  ght_context *context = new_context("steiner", "lp", NULL);
  steiner_case c = {.random = 1};
  for (uint32_t round = 0; round < 100; round++) {
    make_set_cover(&c, round % 2 ? 10 : 10000000, 1 + round % 3);
    double ratio;
    EXPECT(solve(context, &c.problem, &ratio) == shortest_by_exhaustion(&c.problem), "round %u",
           round);
  }
  ght_context_free(context);
}
END_TEST

START_TEST(the_lp_declines_to_branch_on_lengths_of_many_digits) {
  ght_context *context = new_context("steiner", "lp", NULL);
  steiner_case c = {.random = 2};
  uint32_t declined = 0;
  for (uint32_t round = 0; round < 30; round++) {
    make_set_cover(&c, INT64_C(1) << 40, 4);
    ght_graph *graph;
    uint32_t tree[CASE_VERTICES];
    size_t count;
    double ratio;
    MUST(ght_graph_new(c.problem.vertex_count, c.edges, c.problem.edge_count, &graph, &error));
    const ght_status status = ght_steiner_tree(
        context, graph, c.terminals, c.problem.terminal_count, 0.1, tree, &count, &ratio, NULL);
    declined += status == GHT_DECLINED;
    EXPECT(status == GHT_DECLINED ||
               (status == GHT_OK &&
                expect_steiner_tree(&c.problem, tree, count) == shortest_by_exhaustion(&c.problem)),
           "round %u", round);
    ght_graph_free(graph);
  }
  ck_assert(declined > 0 && declined < 30);
  ght_context_free(context);
}
END_TEST

START_TEST(the_lp_declines_a_large_graph) {
  ght_context *context = new_context("steiner", "lp", NULL);
  ght_graph *graph = random_connected_graph(1, 100, 2001, 9);
  uint32_t tree[100];
  size_t count;
  double ratio;
  ght_error error;
  ck_assert_int_eq(ght_steiner_tree(context, graph, (const uint32_t[]){0, 1, 2}, 3, 0.1, tree,
                                    &count, &ratio, &error),
                   GHT_DECLINED);
  ck_assert_ptr_nonnull(strstr(error.message, "2000 edges"));
  ght_graph_free(graph);
  ght_context_free(context);
}
END_TEST
#endif

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("steiner", &tests);
  tcase_add_loop_test(tests, trees_are_within_the_declared_ratio, 0, GH_COUNT_OF(oracles));
  tcase_add_loop_test(tests, length_counts_and_not_hops, 0, GH_COUNT_OF(oracles));
  tcase_add_test(tests, mehlhorn_is_no_longer_than_the_tree_of_distances);
#ifdef HAVE_GLPK
  tcase_add_test(tests, the_lp_tells_long_trees_apart_by_one_unit);
  tcase_add_test(tests, the_lp_is_exact_where_it_has_to_branch);
  tcase_add_test(tests, the_lp_declines_to_branch_on_lengths_of_many_digits);
  tcase_add_test(tests, the_lp_declines_a_large_graph);
#endif
  return suite;
}
