/* Values, sides and crossing edges, against brute force and against walking the tree. */
#include "support/support.h"

#include "base/memory.h"
#include "base/random.h"
#include "tree/tree.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static void expect_pair(const ght_graph *graph, const ght_tree *tree, uint32_t u, uint32_t v) {
  int64_t value, crossing_weight = 0;
  bool side[9];
  size_t crossing[64], count;
  uint32_t set = 0, minimal;
  MUST(ght_tree_value(tree, u, v, &value, &error));
  MUST(ght_tree_side(tree, u, v, side, &error));
  MUST(ght_tree_crossing(tree, graph, u, v, crossing, &count, &error));
  for (uint32_t x = 0; x < graph->vertex_count; x++) set |= (uint32_t)side[x] << x;
  EXPECT(value == brute_force_cut(gh_graph_view(graph), 1U << u, 1U << v, &minimal), "the value");
  EXPECT(side[u] && !side[v] && cut_weight(gh_graph_view(graph), set) == value, "the side");
  for (size_t i = 0; i < count; i++) {
    const ght_edge edge = graph->edges[crossing[i]];
    EXPECT(side[edge.u] != side[edge.v] && (i == 0 || crossing[i - 1] < crossing[i]), "an edge");
    crossing_weight += edge.weight;
  }
  EXPECT(crossing_weight == value, "a crossing edge is missing");
}

START_TEST(pairs_match_brute_force) {
  ght_context *context = new_context(NULL);
  for (uint64_t seed = 0; seed < 600; seed++) {
    ght_graph *graph = random_graph(seed, 2, 9);
    const uint32_t n = graph->vertex_count, terminals[] = {n - 1, n / 2, 1, n - 2};
    ght_tree *tree;
    MUST(seed % 3 ? ght_build(context, graph, &tree, &error)
                  : ght_build_steiner(context, graph, terminals, 4, &tree, &error));
    for (uint32_t u = 0; u < n; u++)
      for (uint32_t v = 0; v < n; v++)
        if (u != v && gh_tree_is_terminal(tree, u) && gh_tree_is_terminal(tree, v))
          expect_pair(graph, tree, u, v);
    ght_tree_free(tree);
    ght_graph_free(graph);
  }
  ght_context_free(context);
}
END_TEST

/* Each parent is one of the `reach` vertices before its child. */
static ght_tree *random_tree(uint64_t seed, uint32_t n, uint32_t reach, uint32_t heaviest) {
  ght_edge *edges = GH_NEW(ght_edge, n);
  ck_assert_ptr_nonnull(edges);
  for (uint32_t v = 1; v < n; v++)
    edges[v - 1] = (ght_edge){v, v - 1 - gh_random_below(&seed, GH_MIN(v, reach)),
                              gh_random_below(&seed, heaviest)};
  gh_arena arena = {0};
  ght_tree *tree;
  MUST(gh_tree_new(&arena, (gh_view){n, n - 1, edges}, NULL, &tree, &error));
  gh_arena_free(&arena);
  free(edges);
  return tree;
}

/* In those trees the later of two vertices is never the other's ancestor. */
static int64_t walk(const ght_tree *tree, uint32_t u, uint32_t v) {
  int64_t lightest = GHT_UNLIMITED;
  while (u != v) {
    uint32_t *later = u > v ? &u : &v;
    lightest = GH_MIN(lightest, tree->weight[*later]);
    *later = tree->parent[*later];
  }
  return lightest;
}

enum { PAIRS = 6000 };

/* NULL if all are right. Many of the pairs are close, so that they share a block of the index. */
static void *wrong_values(void *tree) {
  const uint32_t n = ght_tree_vertex_count(tree);
  uint32_t pairs[2 * PAIRS];
  int64_t values[PAIRS];
  uint64_t random = n;
  for (uint32_t i = 0; i < PAIRS; i++) {
    pairs[2 * i] = gh_random_below(&random, n);
    pairs[2 * i + 1] = (pairs[2 * i] + gh_random_below(&random, i % 16 ? 1U << i % 9 : n)) % n;
  }
  if (ght_tree_values(tree, pairs, PAIRS, values, NULL) != GHT_OK) return tree;
  for (uint32_t i = 0; i < PAIRS; i++)
    if (values[i] != walk(tree, pairs[2 * i], pairs[2 * i + 1])) return tree;
  return NULL;
}

static const uint32_t sizes[] = {1, 2, 3, 64, 65, 1000, 5041, 5042, 16385, 32768, 70001};

START_TEST(batches_match_walks_at_every_block_size) {
  const uint32_t reaches[] = {1, 4, UINT32_MAX};
  for (uint32_t style = 0; style < 6; style++) {
    ght_tree *tree = random_tree(style, sizes[_i], reaches[style % 3], style < 3 ? 5 : 1U << 30);
    ck_assert_ptr_null(wrong_values(tree));
    ght_tree_free(tree);
  }
}
END_TEST

START_TEST(threads_may_ask_first_at_once) {
  for (uint64_t seed = 0; seed < 10; seed++) {
    ght_tree *tree = random_tree(seed, 20000, UINT32_MAX, 1000);
    pthread_t threads[4];
    for (size_t i = 0; i < GH_COUNT_OF(threads); i++)
      ck_assert_int_eq(pthread_create(&threads[i], NULL, wrong_values, tree), 0);
    for (size_t i = 0; i < GH_COUNT_OF(threads); i++) {
      void *wrong;
      ck_assert_int_eq(pthread_join(threads[i], &wrong), 0);
      ck_assert_ptr_null(wrong);
    }
    ght_tree_free(tree);
  }
}
END_TEST

START_TEST(bad_questions_are_refused) {
  ght_context *context = new_context(NULL);
  ght_graph *graph = random_connected_graph(1, 4, 6, 9), *empty = random_graph(0, 0, 0);
  ght_tree *tree, *bare;
  MUST(ght_build_steiner(context, graph, (const uint32_t[]){1, 3}, 2, &tree, &error));
  MUST(ght_build(context, empty, &bare, &error));
  ght_error error;
  int64_t values[4];
  bool side[4];
  size_t edges[6], count;
  ck_assert_int_eq(ght_tree_value(tree, 1, 2, values, &error), GHT_INVALID);
  ck_assert_ptr_nonnull(strstr(error.message, "2 is not a terminal"));
  ck_assert_int_eq(ght_tree_value(tree, 2, 2, values, NULL), GHT_INVALID);
  ck_assert_int_eq(ght_tree_value(tree, GHT_NONE, 1, values, NULL), GHT_INVALID);
  ck_assert_int_eq(ght_tree_value(bare, 0, 0, values, NULL), GHT_INVALID);
  ck_assert_int_eq(ght_tree_values(bare, NULL, 0, NULL, NULL), GHT_OK);
  ck_assert_int_eq(ght_tree_row(tree, 0, values, NULL), GHT_INVALID);
  ck_assert_int_eq(ght_tree_side(tree, 1, 1, side, NULL), GHT_INVALID);
  ck_assert_int_eq(ght_tree_side(tree, 1, 4, side, NULL), GHT_INVALID);
  ck_assert_int_eq(ght_tree_crossing(tree, empty, 1, 3, edges, &count, NULL), GHT_INVALID);
  ght_tree_free(tree);
  ght_tree_free(bare);
  ght_graph_free(graph);
  ght_graph_free(empty);
  ght_context_free(context);
}
END_TEST

START_TEST(a_bad_vertex_is_found_anywhere_in_a_large_batch) {
  ght_tree *tree = random_tree(1, 40000, 9, 9);
  uint32_t pairs[200] = {0};
  int64_t values[100];
  for (size_t i = 0; i < GH_COUNT_OF(pairs); i++) {
    pairs[i] = i % 3 ? 40000 : GHT_NONE;
    EXPECT(ght_tree_values(tree, pairs, 100, values, NULL) == GHT_INVALID, "missed at %zu", i);
    pairs[i] = 39999;
  }
  ght_tree_free(tree);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("queries", &tests);
  tcase_add_test(tests, pairs_match_brute_force);
  tcase_add_loop_test(tests, batches_match_walks_at_every_block_size, 0, GH_COUNT_OF(sizes));
  tcase_add_test(tests, threads_may_ask_first_at_once);
  tcase_add_test(tests, bad_questions_are_refused);
  tcase_add_test(tests, a_bad_vertex_is_found_anywhere_in_a_large_batch);
  return suite;
}
