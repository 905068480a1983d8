/* What remains of a tree without its light edges: connectivity classes, k-cuts, and how many pairs
 * each value separates. */
#include "base/error.h"
#include "base/memory.h"
#include "base/sets.h"
#include "tree/answers.h"

#include <inttypes.h>

/* Turns disjoint sets, in place, into numbers that rise with each set's smallest vertex. A vertex's
 * parent is smaller than it, and so has its number already. GHT_NONE stays. */
static uint32_t number_sets(uint32_t *sets, uint32_t n) {
  uint32_t count = 0;
  for (uint32_t v = 0; v < n; v++)
    if (sets[v] != GHT_NONE) sets[v] = sets[v] == v ? count++ : sets[sets[v]];
  return count;
}

uint32_t ght_tree_classes(const ght_tree *tree, int64_t least, uint32_t *class_of) {
  for (uint32_t v = 0; v < tree->vertex_count; v++)
    class_of[v] = gh_tree_is_terminal(tree, v) ? v : GHT_NONE;
  for (uint32_t i = 0; i < tree->edge_count; i++)
    if (tree->edges[i].weight >= least) gh_sets_join(class_of, tree->edges[i].u, tree->edges[i].v);
  return number_sets(class_of, tree->vertex_count);
}

/* Keeps the first `kept` edges, and returns what the others weigh, or GHT_UNLIMITED. */
static int64_t keep_heaviest(const ght_tree *tree, const gh_keyed *edges, uint32_t kept,
                             uint32_t *part_of) {
  gh_sets_init(part_of, tree->vertex_count);
  for (uint32_t v = 0; v < tree->vertex_count; v++)
    gh_sets_join(part_of, v, ght_tree_terminal_of(tree, v));
  for (uint32_t i = 0; i < kept; i++) gh_sets_join(part_of, edges[i].item, edges[i].extra);
  number_sets(part_of, tree->vertex_count);
  int64_t removed = 0;
  for (uint32_t i = kept; i < tree->edge_count; i++)
    removed += GH_MIN(edges[i].key, GHT_UNLIMITED - removed);
  return removed;
}

ght_status ght_tree_k_cut(const ght_tree *tree, uint32_t k, uint32_t *part_of, int64_t *bound,
                          ght_error *error) {
  const uint32_t terminals = GH_MIN(tree->vertex_count, tree->edge_count + 1);
  if (k < 1 || k > terminals)
    return GH_FAIL(error, GHT_INVALID, "%" PRIu32 " %s cannot be cut into %" PRIu32 " parts",
                   terminals, terminals < tree->vertex_count ? "terminals" : "vertices", k);
  gh_arena arena = {0};
  const gh_keyed *edges = gh_tree_falling_edges(&arena, tree);
  if (edges) *bound = keep_heaviest(tree, edges, terminals - k, part_of);
  gh_arena_free(&arena);
  return edges ? GHT_OK : gh_no_memory(error);
}

/* Merging by falling weight, an edge is the lightest between any two terminals that it joins. */
static bool count_pairs(gh_arena *arena, const ght_tree *tree, int64_t *values, uint64_t *pairs,
                        size_t *count) {
  const gh_keyed *edges = gh_tree_falling_edges(arena, tree);
  uint32_t *sets = GH_TAKE(arena, uint32_t, tree->vertex_count);
  uint32_t *size = GH_TAKE(arena, uint32_t, tree->vertex_count);
  if (!edges || !sets || !size) return false;
  gh_sets_init(sets, tree->vertex_count);
  for (uint32_t v = 0; v < tree->vertex_count; v++) size[v] = 1;
  *count = 0;
  for (uint32_t i = 0; i < tree->edge_count; i++)
    *count += i == 0 || edges[i].key != edges[i - 1].key;
  for (size_t i = 0, at = *count; i < tree->edge_count; i++) {
    if (i == 0 || edges[i].key != edges[i - 1].key) {
      values[--at] = edges[i].key;
      pairs[at] = 0;
    }
    const uint32_t a = gh_sets_find(sets, edges[i].item), b = gh_sets_find(sets, edges[i].extra);
    pairs[at] += (uint64_t)size[a] * size[b];
    gh_sets_join(sets, a, b);
    size[GH_MIN(a, b)] = size[a] + size[b];
  }
  return true;
}

ght_status ght_tree_distribution(const ght_tree *tree, int64_t *values, uint64_t *pairs,
                                 size_t *count, ght_error *error) {
  gh_arena arena = {0};
  const bool counted = count_pairs(&arena, tree, values, pairs, count);
  gh_arena_free(&arena);
  return counted ? GHT_OK : gh_no_memory(error);
}
