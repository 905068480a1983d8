/* Each answer from a tree against brute force, on full trees and on Steiner trees. */
#include "support/support.h"

#include "base/memory.h"
#include "base/random.h"

#include <math.h>

enum { MOST = 8, SEEDS = 1200 };

typedef struct instance {
  uint32_t n;
  gh_view graph;
  const ght_tree *tree;
  uint32_t terminals; /* a bit mask */
  uint64_t random;
  int64_t cut[1 << MOST];
  int64_t value[MOST][MOST]; /* -1 unless both are terminals */
} instance;

static uint32_t size_of(uint32_t set) {
  return (uint32_t)__builtin_popcount(set);
}

static bool separates(uint32_t set, uint32_t u, uint32_t v) {
  return (set >> u ^ set >> v) & 1;
}

static void expect_smaller_side(const instance *it, const bool *side, int64_t value,
                                uint32_t *set) {
  *set = 0;
  for (uint32_t v = 0; v < it->n; v++) *set |= (uint32_t)side[v] << v;
  EXPECT(it->cut[*set] == value && 2 * size_of(*set) <= it->n, "the side is wrong");
}

static void check_min_cut(instance *it) {
  int64_t best = GHT_UNLIMITED, value;
  for (uint32_t set = 0; set < 1U << it->n; set++)
    if (set & it->terminals && ~set & it->terminals) best = GH_MIN(best, it->cut[set]);
  bool side[MOST];
  const ght_status status = ght_tree_min_cut(it->tree, &value, side, NULL);
  EXPECT(status == (best == GHT_UNLIMITED ? GHT_INVALID : GHT_OK), "the status is wrong");
  if (status != GHT_OK) return;
  uint32_t set;
  expect_smaller_side(it, side, value, &set);
  EXPECT(value == best && set & it->terminals && ~set & it->terminals, "it is not the minimum");
}

static void check_odd_cut(instance *it) {
  uint32_t odd[MOST], mask = 0, set;
  const uint32_t count = gh_random_below(&it->random, MOST + 1);
  for (uint32_t i = 0; i < count; i++) {
    odd[i] = ght_tree_terminal_of(it->tree, gh_random_below(&it->random, it->n));
    mask |= 1U << odd[i];
  }
  int64_t best = GHT_UNLIMITED, value;
  for (set = 0; set < 1U << it->n; set++)
    if (size_of(set & mask) % 2) best = GH_MIN(best, it->cut[set]);
  bool side[MOST];
  const ght_status status = ght_tree_odd_cut(it->tree, odd, count, &value, side, NULL);
  EXPECT(status == (!mask || size_of(mask) % 2 ? GHT_INVALID : GHT_OK), "the status is wrong");
  if (status != GHT_OK) return;
  expect_smaller_side(it, side, value, &set);
  EXPECT(value == best && size_of(set & mask) % 2, "it is not the minimum odd cut");
}

/* Some pair's value, or one more. */
static int64_t draw_threshold(instance *it) {
  const uint32_t u = gh_random_below(&it->random, it->n), v = gh_random_below(&it->random, it->n);
  return u == v ? 1 : it->value[u][v] + gh_random_below(&it->random, 2);
}

typedef struct cut_list {
  uint32_t count, wanted;
  uint32_t set[MOST];
  int64_t weight[MOST];
} cut_list;

static bool collect(void *user, int64_t weight, const uint32_t *side, size_t side_size) {
  cut_list *list = user;
  for (size_t i = 0; i < side_size; i++) list->set[list->count] ^= 1U << side[i];
  EXPECT(size_of(list->set[list->count]) == side_size, "a vertex repeats");
  list->weight[list->count++] = weight;
  return list->count == list->wanted;
}

static void check_cuts_below(instance *it) {
  const int64_t threshold = draw_threshold(it);
  cut_list all = {0}, first = {.wanted = 1};
  MUST(ght_tree_cuts_below(it->tree, threshold, collect, &all, &error));
  MUST(ght_tree_cuts_below(it->tree, threshold, collect, &first, &error));
  EXPECT(first.count == GH_MIN(all.count, 1), "it did not stop");
  for (uint32_t i = 0; i < all.count; i++) {
    EXPECT(all.weight[i] == it->cut[all.set[i]] && all.weight[i] < threshold, "a weight is wrong");
    EXPECT(2 * size_of(all.set[i]) <= it->n, "a side is the larger one");
    EXPECT(i == 0 || all.weight[i - 1] <= all.weight[i], "the order is wrong");
  }
  for (uint32_t u = 0; u < it->n; u++) {
    for (uint32_t v = 0; v < u; v++) {
      if (it->value[u][v] < 0 || it->value[u][v] >= threshold) continue;
      uint32_t i = 0;
      while (i < all.count && !separates(all.set[i], u, v)) i++;
      EXPECT(i < all.count && all.weight[i] == it->value[u][v], "a pair's cut is missing");
    }
  }
}

static void check_classes(instance *it) {
  const int64_t least = draw_threshold(it);
  uint32_t class_of[MOST], seen = 0;
  const uint32_t count = ght_tree_classes(it->tree, least, class_of);
  for (uint32_t u = 0; u < it->n; u++) {
    EXPECT(it->terminals >> u & 1 ? class_of[u] <= seen : class_of[u] == GHT_NONE, "a number");
    seen += class_of[u] == seen;
    for (uint32_t v = 0; v < u; v++)
      if (it->value[u][v] >= 0)
        EXPECT((class_of[u] == class_of[v]) == (it->value[u][v] >= least), "a class is wrong");
  }
  EXPECT(seen == count, "the count is wrong");
}

/* Twice the lightest cut into k parts with a terminal each: the least sum of the parts' cuts. */
static uint64_t twice_best_k_cut(const instance *it, uint32_t rest, uint32_t k) {
  if (!(rest & it->terminals)) return UINT64_MAX;
  if (k == 1) return (uint64_t)it->cut[rest];
  uint64_t best = UINT64_MAX;
  for (uint32_t part = rest; part; part = (part - 1) & rest) {
    if (!(part & rest & -rest) || !(part & it->terminals)) continue;
    const uint64_t others = twice_best_k_cut(it, rest ^ part, k - 1);
    if (others != UINT64_MAX) best = GH_MIN(best, others + (uint64_t)it->cut[part]);
  }
  return best;
}

static void check_k_cut(instance *it) {
  const uint32_t terminals = size_of(it->terminals);
  const uint32_t k = 1 + gh_random_below(&it->random, terminals);
  uint32_t part_of[MOST], parts[MOST] = {0};
  int64_t bound, twice_weight = 0;
  EXPECT(ght_tree_k_cut(it->tree, 0, part_of, &bound, NULL) == GHT_INVALID, "no parts");
  EXPECT(ght_tree_k_cut(it->tree, terminals + 1, part_of, &bound, NULL) == GHT_INVALID, "many");
  MUST(ght_tree_k_cut(it->tree, k, part_of, &bound, &error));
  for (uint32_t v = 0; v < it->n; v++) {
    EXPECT(part_of[v] < k, "a part is out of range");
    parts[part_of[v]] |= 1U << v;
  }
  for (uint32_t p = 0; p < k; p++) {
    EXPECT(parts[p] & it->terminals, "a part has no terminal");
    twice_weight += it->cut[parts[p]];
  }
  EXPECT(twice_weight / 2 <= bound && bound <= twice_weight, "the bound is wrong");
  const uint64_t twice_best = twice_best_k_cut(it, (1U << it->n) - 1, k);
  EXPECT(k > 0 && (uint64_t)bound <= twice_best - (twice_best + k - 1) / k, "it misses 2 - 2/k");
}

static void check_matrix(instance *it) {
  int64_t row[MOST], values[MOST];
  uint64_t pairs[MOST];
  size_t count;
  MUST(ght_tree_distribution(it->tree, values, pairs, &count, &error));
  for (size_t i = 0; i < count; i++)
    EXPECT(pairs[i] > 0 && (i == 0 || values[i - 1] < values[i]), "the values do not rise");
  for (uint32_t u = 0; u < it->n; u++) {
    if (!(it->terminals >> u & 1)) continue;
    MUST(ght_tree_row(it->tree, u, row, &error));
    for (uint32_t v = 0; v < it->n; v++) {
      EXPECT(row[v] == it->value[u][v], "a row is wrong");
      if (v >= u || row[v] < 0) continue;
      size_t i = 0;
      while (i < count && values[i] != row[v]) i++;
      EXPECT(i < count, "a value is missing");
      pairs[i]--;
    }
  }
  for (size_t i = 0; i < count; i++) EXPECT(pairs[i] == 0, "a count is wrong");
}

static void enumerate_cuts(instance *it) {
  for (uint32_t set = 0; set < 1U << it->n; set++) it->cut[set] = cut_weight(it->graph, set);
  for (uint32_t u = 0; u < it->n; u++) {
    for (uint32_t v = 0; v < it->n; v++) {
      it->value[u][v] = it->terminals >> u & it->terminals >> v & 1 ? GHT_UNLIMITED : -1;
      for (uint32_t set = 0; set < 1U << it->n; set++)
        if (separates(set, u, v)) it->value[u][v] = GH_MIN(it->value[u][v], it->cut[set]);
    }
  }
}

static void (*const checks[])(instance *) = {check_min_cut, check_odd_cut, check_cuts_below,
                                             check_classes, check_k_cut,   check_matrix};

START_TEST(answers_match_brute_force) {
  ght_context *context = new_context(NULL);
  for (uint64_t seed = 0; seed < SEEDS; seed++) {
    ght_graph *graph = random_graph(seed, 1, MOST);
    instance it = {.n = graph->vertex_count, .graph = gh_graph_view(graph), .random = ~seed};
    uint32_t terminals[MOST];
    for (uint32_t i = 0; i < it.n; i++) {
      terminals[i] = seed % 3 ? i : gh_random_below(&it.random, it.n);
      it.terminals |= 1U << terminals[i];
    }
    ght_tree *tree;
    MUST(ght_build_steiner(context, graph, terminals, it.n, &tree, &error));
    it.tree = tree;
    enumerate_cuts(&it);
    for (size_t i = 0; i < 3 * GH_COUNT_OF(checks); i++) checks[i / 3](&it);
    ght_tree_free(tree);
    ght_graph_free(graph);
  }
  ght_context_free(context);
}
END_TEST

START_TEST(thresholds_round_up) {
  const ght_scale tenths = {10, 1}, quarters = {2, 2};
  ck_assert_int_eq(ght_weight_at_least(tenths, 0.1), 1);
  ck_assert_int_eq(ght_weight_at_least(tenths, 0.11), 2);
  ck_assert_int_eq(ght_weight_at_least(quarters, 2), 8);
  ck_assert_int_eq(ght_weight_at_least(quarters, 2.01), 9);
  ck_assert_int_eq(ght_weight_at_least(quarters, -1), 0);
  ck_assert_int_eq(ght_weight_at_least(quarters, 1e30), GHT_UNLIMITED);
  ck_assert_int_eq(ght_weight_at_least(quarters, NAN), GHT_UNLIMITED);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("answers", &tests);
  tcase_add_test(tests, answers_match_brute_force);
  tcase_add_test(tests, thresholds_round_up);
  return suite;
}
