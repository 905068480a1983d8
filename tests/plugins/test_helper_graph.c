/* The helper graph and the expansion of its tree, against what the forest says afresh. */
#include "../../plugins/steiner/expansion.h"
#include "../../plugins/steiner/helper_graph.h"
#include "base/random.h"
#include "plugins/steiner_case.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

typedef struct subject {
  gh_workspace space;
  gh_path_forest forest;
  gh_helper_graph helper;
  gh_expansion expansion;
  steiner_case c;
} subject;

static void carve(void *self) {
  subject *s = self;
  gh_path_forest_carve(&s->forest, &s->space, &s->c.problem);
  gh_helper_graph_carve(&s->helper, &s->space, &s->forest);
  gh_expansion_carve(&s->expansion, &s->space, s->c.problem.edge_count);
}

static void reopen(subject *s) {
  EXPECT(gh_workspace_lay_out(&s->space, carve, s), "no memory");
  gh_path_forest_open(&s->forest);
  gh_helper_graph_open(&s->helper);
  gh_expansion_open(&s->expansion, &s->c.problem, s->forest.up);
}

static void mend(subject *s, uint32_t most) {
  gh_path_forest_cut(&s->forest);
  gh_path_forest_grow(&s->forest, INFINITY, most);
  gh_helper_graph_follow(&s->helper);
}

static void report_rise(subject *s, uint32_t edge) {
  gh_path_forest_raise(&s->forest, edge);
  gh_helper_graph_raise(&s->helper, edge);
}

/* The edges between cells are green, each within 1 + epsilon below its true weight, and no others
 * are. Returns the weight of their tree. */
static double expect_green_edges(subject *s) {
  const gh_path_forest *forest = &s->forest;
  gh_spanning_tree *mst = &s->helper.mst;
  weighted_edge green[CASE_EDGES];
  uint32_t count = 0;
  for (uint32_t e = 0; e < s->c.problem.edge_count; e++) {
    const uint32_t u = s->c.edges[e].u, v = s->c.edges[e].v;
    const uint32_t a = forest->cell[u], b = forest->cell[v];
    if (a == b || a == GHT_NONE || b == GHT_NONE) {
      EXPECT(!gh_spanning_tree_remove(mst, e), "edge %u is green", e);
      continue;
    }
    const gh_link link = mst->links[e];
    const double weight = forest->label[u] + s->c.lengths[e] + forest->label[v];
    EXPECT((link.a == a && link.b == b) || (link.a == b && link.b == a), "edge %u's cells", e);
    EXPECT(at_most(link.weight, weight), "edge %u is too heavy", e);
    EXPECT(at_most(weight, (1 + s->c.problem.epsilon) * link.weight), "edge %u is too light", e);
    green[count++] = (weighted_edge){a, b, link.weight};
  }
  count = kruskal(green, count);
  gh_spanning_tree_query(mst);
  EXPECT(mst->tree_size == count, "a green edge is missing");
  double total = 0;
  for (uint32_t i = 0; i < count; i++) total += mst->links[mst->tree[i]].weight;
  EXPECT(at_most(total, total_weight(green, count)), "the tree is not minimum");
  return total;
}

/* The minimum spanning tree of the terminals' distances. */
static double distance_tree_weight(const ght_steiner_problem *problem) {
  weighted_edge pairs[CASE_EDGES];
  double distance[CASE_VERTICES];
  uint32_t count = 0;
  for (uint32_t i = 0; i < problem->terminal_count; i++) {
    find_distances(problem, &problem->terminals[i], 1, distance);
    for (uint32_t j = 0; j < i; j++)
      pairs[count++] = (weighted_edge){i, j, distance[problem->terminals[j]]};
  }
  return total_weight(pairs, kruskal(pairs, count));
}

START_TEST(green_edges_follow_a_forest_that_is_partly_grown) {
  subject s = {.space.host = &plain_host};
  for (uint64_t seed = 0; seed < 60; seed++) {
    make_case(&s.c, seed, 5 + (uint32_t)seed, 12);
    reopen(&s);
    for (uint32_t round = 0; round < 300; round++) {
      expect_green_edges(&s);
      for (uint32_t i = 0; i < 10; i++) {
        const uint32_t e = gh_random_below(&s.c.random, s.c.problem.edge_count);
        raise_at_random(&s.c, e);
        report_rise(&s, e);
      }
      if (round % 2) mend(&s, gh_random_below(&s.c.random, s.c.problem.vertex_count));
    }
  }
  free(s.space.block);
}
END_TEST

/* Section 4.1, against an adversary who raises each expanded tree. */
START_TEST(the_expanded_tree_is_nearly_that_of_the_distances) {
  subject s = {.space.host = &plain_host};
  for (uint64_t seed = 0; seed < 40; seed++) {
    make_case(&s.c, seed, 5 + (uint32_t)seed, 8);
    reopen(&s);
    for (uint32_t round = 0; round < 200; round++) {
      mend(&s, UINT32_MAX);
      const double weight = expect_green_edges(&s);
      EXPECT(at_most(weight, distance_tree_weight(&s.c.problem)), "seed %ju", (uintmax_t)seed);
      uint32_t tree[CASE_EDGES];
      memcpy(tree, s.helper.mst.tree, s.helper.mst.tree_size * sizeof *tree);
      const uint32_t count = gh_expand(&s.expansion, tree, s.helper.mst.tree_size);
      const double length = expect_steiner_tree(&s.c.problem, tree, count);
      EXPECT(at_most(length, pow(1 + s.c.problem.epsilon, 2) * weight), "seed %ju",
             (uintmax_t)seed);
      for (uint32_t i = 0; i < count; i++) raise_at_random(&s.c, tree[i]);
      for (uint32_t i = 0; i < count; i++) report_rise(&s, tree[i]);
    }
  }
  free(s.space.block);
}
END_TEST

/* A path 0 - 1 - 2 - 3 between two terminals, on which the middle edge stays the green one. */
START_TEST(a_green_edge_is_updated_once_for_each_factor) {
  subject s = {.space.host = &plain_host,
               .c = {.edges = {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}},
                     .lengths = {1, 1000, 1},
                     .terminals = {0, 3}}};
  s.c.problem = (ght_steiner_problem){4, 3, s.c.edges, s.c.lengths, s.c.terminals, 2, 0.5};
  reopen(&s);
  mend(&s, UINT32_MAX);
  for (uint32_t e = 0; e < 2; e++) {
    s.helper.updates = 0;
    for (uint32_t rise = 0; rise < 430; rise++) { /* 1.01^41 is the first power above 1.5 */
      s.c.lengths[e] *= 1.01;
      report_rise(&s, e);
      mend(&s, UINT32_MAX);
      expect_green_edges(&s);
    }
    /* When its end is cut and hung again, an edge's new weight comes as one update. */
    ck_assert_uint_eq(s.helper.updates, 10);
  }
  free(s.space.block);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("helper graph", &tests);
  tcase_add_test(tests, green_edges_follow_a_forest_that_is_partly_grown);
  tcase_add_test(tests, the_expanded_tree_is_nearly_that_of_the_distances);
  tcase_add_test(tests, a_green_edge_is_updated_once_for_each_factor);
  return suite;
}
