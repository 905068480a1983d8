/* Algorithm 2 and the packing LP, against each other, against cuts, and against partitions. */
#include "base/memory.h"
#include "config.h"
#include "guide/reservoir.h"
#include "host/context.h"
#include "plugins/steiner_case.h"
#include "support/support.h"

#include <math.h>

static const struct {
  const char *name;
  double ratio, power; /* its ratio is ratio (1 + epsilon)^power */
  uint32_t cases;
} oracles[] = {
    {"mehlhorn", 2, 0, 60},
    {"decremental", 2, 3, 60},
#ifdef HAVE_GLPK
    {"lp", 1, 0, 4},
#endif
};

/* A case whose weights are all capacities above 0. */
static ght_graph *make_network(steiner_case *c, uint64_t seed, uint32_t n, uint32_t terminals) {
  make_case(c, seed, n, terminals);
  for (uint32_t e = 0; e < c->problem.edge_count; e++) c->edges[e].weight += !c->edges[e].weight;
  ght_graph *graph;
  MUST(ght_graph_new(n, c->edges, c->problem.edge_count, &graph, &error));
  return graph;
}

static double lightest_cut(const ght_graph *graph, const ght_steiner_problem *problem) {
  int64_t lambda = GHT_UNLIMITED;
  for (uint32_t i = 1; i < problem->terminal_count; i++) {
    const int64_t flow =
        reference_max_flow(gh_graph_view(graph), problem->terminals[0], problem->terminals[i]);
    lambda = GH_MIN(lambda, flow);
  }
  return (double)lambda;
}

typedef struct tally {
  const ght_steiner_problem *problem;
  double load[CASE_EDGES], shares;
} tally;

static void count_subgraph(void *user, const uint32_t *edges, size_t count, double share) {
  tally *seen = user;
  expect_steiner_tree(seen->problem, edges, count);
  EXPECT(share > 0, "a share of %g", share);
  for (size_t i = 0; i < count; i++) seen->load[edges[i]] += share;
  seen->shares += share;
}

/* Returns the value, once the subgraphs that make it up are seen to fit into the weights. */
static double pack_feasibly(ght_context *context, const ght_graph *graph,
                            const ght_steiner_problem *problem, double epsilon, double *bound) {
  tally seen = {.problem = problem};
  double value;
  MUST(ght_pack(context, graph, problem->terminals, problem->terminal_count, epsilon,
                count_subgraph, &seen, &value, bound, &error));
  for (uint32_t e = 0; e < problem->edge_count; e++)
    EXPECT(at_most(seen.load[e] * value / seen.shares, (double)problem->edges[e].weight),
           "edge %u is overloaded", e);
  return value;
}

/* What the analysis of Algorithm 2 promises of the optimum, with delta = (2m)^(-1/epsilon). */
static double proven_share(double ratio, double epsilon, uint32_t m) {
  const double log_delta = -log(2.0 * m) / epsilon;
  const double rounds = (log1p(epsilon) - log_delta) / log1p(epsilon);
  return (-log_delta - log(m)) / (ratio * epsilon * rounds);
}

/* Without GLPK the optimum is only known to lie between lambda / 2 and lambda. */
START_TEST(packings_are_feasible_and_within_the_proven_ratio) {
  steiner_case c;
  ght_context *context = new_context("steiner", oracles[_i].name, NULL);
  for (uint64_t seed = 0; seed < oracles[_i].cases; seed++) {
    ght_graph *graph = make_network(&c, seed, 7 + (uint32_t)seed % 10, 8);
#ifdef HAVE_GLPK
    double most;
    MUST(ght_pack_exact(context, graph, c.terminals, c.problem.terminal_count, &most, &error));
    const double least = most;
#else
    const double most = lightest_cut(graph, &c.problem), least = most / 2;
#endif
    const double epsilon = seed % 2 ? 0.1 : 0.25;
    const double ratio = oracles[_i].ratio * pow(1 + epsilon, oracles[_i].power);
    for (uint32_t to_the_end = 0; to_the_end < 2; to_the_end++) {
      MUST(ght_set_option(context, "profile", to_the_end ? "paper" : "practical", &error));
      double bound;
      const double value = pack_feasibly(context, graph, &c.problem, epsilon, &bound);
      EXPECT(value <= most * (1 + 1e-6) && least <= bound * (1 + 1e-6),
             "seed %ju: %g and %g do not enclose the optimum", (uintmax_t)seed, value, bound);
      EXPECT(value >= least * proven_share(ratio, epsilon, c.problem.edge_count),
             "seed %ju: %g of %g", (uintmax_t)seed, value, least);
    }
    ght_graph_free(graph);
  }
  ght_context_free(context);
}
END_TEST

/* Here delta is 24^-250, which no double holds. A ring's trees each leave out one edge. */
START_TEST(lengths_are_rescaled_where_delta_would_underflow) {
  steiner_case c = {.problem = {12, 12, c.edges, c.lengths, c.terminals, 12, 0}};
  for (uint32_t v = 0; v < 12; v++) c.edges[c.terminals[v] = v] = (ght_edge){v, (v + 1) % 12, 11};
  ght_context *context = new_context("steiner", oracles[_i].name, "profile", "paper", NULL);
  ght_graph *graph;
  double value, bound;
  MUST(ght_graph_new(12, c.edges, 12, &graph, &error));
  MUST(ght_pack(context, graph, c.terminals, 12, 0.004, NULL, NULL, &value, &bound, &error));
  ck_assert(value > 11.99 && at_most(value, 12) && at_most(12, bound) && bound < 25);
  ck_assert_double_gt(stat_of(context, "packing.subgraphs"), 200000); /* ln(1/delta) / epsilon */
  ght_graph_free(graph);
  ght_context_free(context);
}
END_TEST

START_TEST(the_lightest_cut_between_terminals_is_found) {
  ght_context *context = new_context(NULL);
  steiner_case c;
  for (uint64_t seed = 0; seed < 200; seed++) {
    ght_graph *graph = make_network(&c, seed, 2 + (uint32_t)seed % 30, 10);
    int64_t lambda;
    MUST(ght_steiner_cut(context, graph, c.terminals, c.problem.terminal_count, &lambda, &error));
    EXPECT((double)lambda == lightest_cut(graph, &c.problem), "seed %ju", (uintmax_t)seed);
    ght_graph_free(graph);
  }
  ght_context_free(context);
}
END_TEST

START_TEST(samples_are_drawn_in_proportion_to_value) {
  enum { SAMPLES = 20000, OFFERS = 5 };
  static const ght_edge edges[OFFERS] = {{0, 1, 0}, {0, 1, 1}, {0, 1, 2}, {0, 1, 3}, {0, 1, 4}};
  static const double values[OFFERS] = {4, 1, 8, 2, 5};
  ght_context *context = new_context(NULL);
  gh_reservoir reservoir;
  ck_assert(gh_reservoir_open(&gh_begin(context)->arena, (gh_view){2, OFFERS, edges}, SAMPLES, 1,
                              &reservoir));
  for (uint32_t e = 0; e < OFFERS; e++) gh_reservoir_offer(&reservoir, &e, 1, values[e]);
  double drawn[OFFERS] = {0};
  for (uint32_t i = 0; i < SAMPLES; i++) drawn[reservoir.samples[i].subgraph.edges[0].weight]++;
  for (uint32_t e = 0; e < OFFERS; e++) {
    const double mean = SAMPLES * values[e] / 20;
    ck_assert_double_eq_tol(drawn[e], mean, 5 * sqrt(mean));
  }
  gh_end(context, GHT_OK, NULL);
  ght_context_free(context);
}
END_TEST

#ifdef HAVE_GLPK
/* With two terminals a packing is a flow. */
START_TEST(the_optimum_lies_between_half_lambda_and_lambda) {
  ght_context *context = new_context(NULL);
  steiner_case c;
  uint32_t below = 0;
  for (uint64_t seed = 0; seed < 150; seed++) {
    ght_graph *graph = make_network(&c, seed, 3 + (uint32_t)seed % 10, 10);
    double optimum;
    MUST(ght_pack_exact(context, graph, c.terminals, c.problem.terminal_count, &optimum, &error));
    const double share = optimum / lightest_cut(graph, &c.problem);
    EXPECT(share > (c.problem.terminal_count == 2 ? 1 : 0.5) - 1e-6 && share < 1 + 1e-6,
           "seed %ju: %g of lambda", (uintmax_t)seed, share);
    below += share < 0.99;
    ght_graph_free(graph);
  }
  ck_assert_uint_ge(below, 10);
  ght_context_free(context);
}
END_TEST

/* The least weight between the parts, for each part after the first, over all partitions that
 * extend part[0] to part[v - 1]. */
static double strength(const ght_graph *graph, uint32_t *part, uint32_t v, uint32_t parts) {
  double least = INFINITY, weight = 0;
  if (v < graph->vertex_count) {
    for (part[v] = 0; part[v] <= parts; part[v]++)
      least = fmin(least, strength(graph, part, v + 1, parts + (part[v] == parts)));
    return least;
  }
  for (const ght_edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
    if (part[edge->u] != part[edge->v]) weight += (double)edge->weight;
  return parts > 1 ? weight / (parts - 1) : INFINITY;
}

/* The theorem of Tutte and Nash-Williams. */
START_TEST(the_optimum_for_spanning_trees_is_the_strength) {
  static const uint32_t all[] = {0, 1, 2, 3, 4, 5, 6};
  ght_context *context = new_context(NULL);
  for (uint64_t seed = 0; seed < 60; seed++) {
    ght_graph *graph = random_connected_graph(seed, 7, 16, seed % 2 ? 3 : 1000000);
    uint32_t part[7];
    double optimum;
    MUST(ght_pack_exact(context, graph, all, 7, &optimum, &error));
    EXPECT(fabs(optimum / strength(graph, part, 0, 0) - 1) < 1e-6, "seed %ju", (uintmax_t)seed);
    ght_graph_free(graph);
  }
  ght_context_free(context);
}
END_TEST
#endif

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("packing", &tests);
  tcase_add_loop_test(tests, packings_are_feasible_and_within_the_proven_ratio, 0,
                      GH_COUNT_OF(oracles));
  tcase_add_loop_test(tests, lengths_are_rescaled_where_delta_would_underflow, 0, 2);
  tcase_add_test(tests, the_lightest_cut_between_terminals_is_found);
  tcase_add_test(tests, samples_are_drawn_in_proportion_to_value);
#ifdef HAVE_GLPK
  tcase_add_test(tests, the_optimum_lies_between_half_lambda_and_lambda);
  tcase_add_test(tests, the_optimum_for_spanning_trees_is_the_strength);
#endif
  return suite;
}
