/* The verifier accepts exactly the cut trees. */
#include "support/support.h"

#include "base/memory.h"
#include "base/random.h"
#include "tree/tree.h"

#include <string.h>

static ght_status tree_of(uint32_t n, const ght_edge *edges, uint32_t count, ght_tree **tree) {
  gh_arena arena = {0};
  const ght_status status = gh_tree_new(&arena, (gh_view){n, count, edges}, NULL, tree, NULL);
  gh_arena_free(&arena);
  return status;
}

static uint32_t as_set(const bool *side, uint32_t n) {
  uint32_t set = 0;
  for (uint32_t v = 0; v < n; v++) set |= (uint32_t)side[v] << v;
  return set;
}

/* On the path 0 -1- 2 -2- 1. */
START_TEST(each_kind_of_wrong_tree_is_named) {
  static const struct {
    uint32_t vertices;
    ght_edge edges[2];
    const char *message;
    uint32_t witness;
  } cases[] = {
      {3, {{0, 2, 1}, {1, 2, 3}}, "edge 1 2 has weight 3, but the cut that it induces weighs 2", 2},
      {3, {{0, 1, 1}, {1, 2, 2}}, "edge 2 1 has weight 2, but the cut that it induces weighs 3", 4},
      {3,
       {{0, 1, 1}, {1, 2, 3}},
       "edge 2 1 has weight 3, but its ends are separated by a cheaper cut, of weight 2",
       5},
      {2, {{0, 1, 1}}, "vertex 2 is missing", 0},
  };
  ght_context *context = new_context(NULL);
  ght_graph *graph;
  ght_tree *tree;
  MUST(ght_graph_new(3, (const ght_edge[]){{0, 2, 1}, {1, 2, 2}}, 2, &graph, &error));
  MUST(tree_of(cases[_i].vertices, cases[_i].edges, cases[_i].vertices - 1, &tree));
  bool witness[3];
  ght_error error;
  ck_assert_int_eq(ght_verify(context, graph, tree, witness, &error), GHT_WRONG);
  ck_assert_msg(strstr(error.message, cases[_i].message), "%s", error.message);
  ck_assert_uint_eq(as_set(witness, 3), cases[_i].witness);
  ght_tree_free(tree);
  ght_graph_free(graph);
  ght_context_free(context);
}
END_TEST

START_TEST(a_cycle_is_no_tree) {
  ght_tree *tree;
  ck_assert_int_eq(tree_of(4, (const ght_edge[]){{0, 1, 1}, {1, 2, 1}, {2, 0, 1}}, 3, &tree),
                   GHT_WRONG);
  ck_assert_int_eq(tree_of(4, (const ght_edge[]){{1, 2, 1}, {2, 3, 1}, {3, 1, 1}}, 3, &tree),
                   GHT_WRONG);
  ck_assert_int_eq(tree_of(3, (const ght_edge[]){{1, 2, 1}, {2, 1, 1}}, 2, &tree), GHT_WRONG);
  ck_assert_int_eq(tree_of(3, (const ght_edge[]){{0, 1, 1}, {2, 2, 1}}, 2, &tree), GHT_WRONG);
}
END_TEST

static uint32_t subtree_of(const uint32_t *parent, uint32_t n, uint32_t top) {
  uint32_t set = 0;
  for (uint32_t v = 0; v < n; v++)
    for (uint32_t above = v; above != GHT_NONE; above = parent[above])
      set |= (uint32_t)(above == top) << v;
  return set;
}

/* One subtree of a cut tree is moved and the edges reweighed, so only minimality can fail. */
static void judge_near_miss(ght_context *context, uint64_t seed, uint32_t verdicts[2]) {
  ght_graph *graph = random_graph(seed, 3, 10);
  const gh_view view = gh_graph_view(graph);
  const uint32_t n = view.vertex_count;
  ght_tree *tree;
  MUST(ght_build(context, graph, &tree, &error));
  uint32_t parent[10];
  memcpy(parent, tree->parent, n * sizeof *parent);
  ght_tree_free(tree);
  const uint32_t moved = 1 + gh_random_below(&seed, n - 1), onto = gh_random_below(&seed, n);
  if (!(subtree_of(parent, n, moved) >> onto & 1)) parent[moved] = onto;

  ght_edge edges[10];
  bool right = true;
  for (uint32_t v = 1; v < n; v++) {
    edges[v - 1] = (ght_edge){v, parent[v], cut_weight(view, subtree_of(parent, n, v))};
    right &= edges[v - 1].weight == brute_force_cut(view, 1U << v, 1U << parent[v], NULL);
  }
  MUST(tree_of(n, edges, n - 1, &tree));
  bool witness[10], beaten = false;
  EXPECT(ght_verify(context, graph, tree, witness, NULL) == (right ? GHT_OK : GHT_WRONG),
         "a wrong verdict");
  for (uint32_t v = 1; v < n; v++)
    beaten |= witness[v] != witness[parent[v]] &&
              cut_weight(view, as_set(witness, n)) < edges[v - 1].weight;
  EXPECT(beaten != right, "the witness is no cheaper cut");
  verdicts[right]++;
  ght_tree_free(tree);
  ght_graph_free(graph);
}

START_TEST(verdicts_match_brute_force) {
  ght_context *context = new_context("algorithm", _i ? "gusfield" : "sweep", NULL);
  uint32_t verdicts[2] = {0};
  for (uint64_t seed = 0; seed < 4000; seed++) judge_near_miss(context, seed, verdicts);
  ck_assert(verdicts[0] > 500 && verdicts[1] > 500);
  ght_context_free(context);
}
END_TEST

START_TEST(a_tree_in_another_scale_is_compared_exactly) {
  static const struct {
    ght_scale scale;
    int64_t weight;
    ght_status verdict;
  } cases[] = {{{10, 2}, 75, GHT_OK},   {{10, 4}, 7500, GHT_OK},    {{2, 5}, 24, GHT_OK},
               {{10, 1}, 8, GHT_WRONG}, {{10, 4}, 7501, GHT_WRONG}, {{10, -30}, 1, GHT_WRONG}};
  ght_context *context = new_context(NULL);
  ght_graph *graph;
  MUST(ght_graph_new_real(2, &(const ght_real_edge){0, 1, 0.75}, 1, &graph, &error));
  for (size_t i = 0; i < GH_COUNT_OF(cases); i++) {
    ght_tree *tree;
    MUST(tree_of(2, &(const ght_edge){0, 1, cases[i].weight}, 1, &tree));
    tree->scale = cases[i].scale;
    ck_assert_int_eq(ght_verify(context, graph, tree, NULL, NULL), cases[i].verdict);
    ght_tree_free(tree);
  }
  ght_graph_free(graph);
  ght_context_free(context);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("verify", &tests);
  tcase_add_loop_test(tests, each_kind_of_wrong_tree_is_named, 0, 4);
  tcase_add_test(tests, a_cycle_is_no_tree);
  tcase_add_loop_test(tests, verdicts_match_brute_force, 0, 2);
  tcase_add_test(tests, a_tree_in_another_scale_is_compared_exactly);
  return suite;
}
