/* The light cuts of a tree: the lightest, all below a threshold, and the lightest odd one. */
#include "base/error.h"
#include "base/memory.h"
#include "tree/answers.h"

#include <stdlib.h>
#include <string.h>

/* Marks the smaller side of the edge above `child`. */
static void mark_smaller_side(const ght_tree *tree, uint32_t child, bool *side) {
  gh_tree_mark_subtree(tree, child, true, side);
  uint32_t size = 0;
  for (uint32_t v = 0; v < tree->vertex_count; v++) size += side[v];
  if (2 * size > tree->vertex_count) gh_tree_mark_subtree(tree, child, false, side);
}

/* Reports the lightest edge whose child is eligible; NULL makes all so. There must be one. Ties go
 * to the largest child, as they do in gh_tree_falling_edges read backwards. */
static void report_lightest(const ght_tree *tree, const bool *eligible, int64_t *value,
                            bool *side) {
  ght_edge lightest = {GHT_NONE, GHT_NONE, GHT_UNLIMITED};
  for (uint32_t i = 0; i < tree->edge_count; i++)
    if (tree->edges[i].weight <= lightest.weight && (!eligible || eligible[tree->edges[i].u]))
      lightest = tree->edges[i];
  *value = lightest.weight;
  if (side) mark_smaller_side(tree, lightest.u, side);
}

ght_status ght_tree_min_cut(const ght_tree *tree, int64_t *value, bool *side, ght_error *error) {
  if (tree->edge_count == 0)
    return GH_FAIL(error, GHT_INVALID, "there is no cut: it takes two %s",
                   tree->vertex_count > 1 ? "terminals" : "vertices");
  report_lightest(tree, NULL, value, side);
  return GHT_OK;
}

/* Sets odd_below[v] if v's subtree holds an odd number of the odd vertices. */
static ght_status find_parities(const ght_tree *tree, const uint32_t *odd, size_t odd_count,
                                bool *odd_below, ght_error *error) {
  size_t distinct = 0;
  for (size_t i = 0; i < odd_count; i++) {
    GH_TRY(gh_tree_check_terminal(tree, odd[i], error));
    distinct += !odd_below[odd[i]];
    odd_below[odd[i]] = true;
  }
  if (distinct == 0 || distinct % 2 != 0)
    return GH_FAIL(error, GHT_INVALID,
                   "an odd cut needs an even number of odd vertices, at least 2, and not %zu",
                   distinct);
  for (uint32_t i = tree->vertex_count; i-- > 1;)
    odd_below[tree->parent[tree->order[i]]] ^= odd_below[tree->order[i]];
  return GHT_OK;
}

/* Padberg and Rao: some minimum odd cut is the cut of a tree edge. */
ght_status ght_tree_odd_cut(const ght_tree *tree, const uint32_t *odd, size_t odd_count,
                            int64_t *value, bool *side, ght_error *error) {
  bool *odd_below = GH_NEW_ZEROED(bool, tree->vertex_count);
  if (!odd_below) return gh_no_memory(error);
  const ght_status status = find_parities(tree, odd, odd_count, odd_below, error);
  if (status == GHT_OK) report_lightest(tree, odd_below, value, side);
  free(odd_below);
  return status;
}

/* The vertices in preorder, twice over, so that a subtree and the rest are both runs. */
typedef struct tour {
  uint32_t *vertices;
  uint32_t *start, *size; /* of each vertex's subtree */
} tour;

static bool make_tour(gh_arena *arena, const ght_tree *tree, tour *made) {
  const uint32_t n = tree->vertex_count;
  uint32_t *vertices = GH_TAKE(arena, uint32_t, 2 * (size_t)n);
  uint32_t *start = GH_TAKE(arena, uint32_t, n), *next = GH_TAKE(arena, uint32_t, n);
  uint32_t *size = GH_TAKE(arena, uint32_t, n);
  if (!vertices || !start || !next || !size) return false;
  for (uint32_t v = 0; v < n; v++) size[v] = 1;
  for (uint32_t i = n; i-- > 1;) size[tree->parent[tree->order[i]]] += size[tree->order[i]];
  for (uint32_t i = 0; i < n; i++) {
    const uint32_t v = tree->order[i];
    start[v] = i > 0 ? next[tree->parent[v]] : 0;
    if (i > 0) next[tree->parent[v]] += size[v];
    next[v] = start[v] + 1;
    vertices[start[v]] = vertices[n + start[v]] = v;
  }
  *made = (tour){vertices, start, size};
  return true;
}

ght_status ght_tree_cuts_below(const ght_tree *tree, int64_t threshold, ght_cut_fn *report,
                               void *user, ght_error *error) {
  const uint32_t n = tree->vertex_count;
  gh_arena arena = {0};
  tour walk = {0};
  const gh_keyed *edges = gh_tree_falling_edges(&arena, tree);
  const bool ready = edges && make_tour(&arena, tree, &walk);
  for (uint32_t i = tree->edge_count; ready && i-- > 0 && edges[i].key < threshold;) {
    const uint32_t size = walk.size[edges[i].item];
    const uint32_t *side = walk.vertices + walk.start[edges[i].item];
    if (report(user, edges[i].key, 2 * size > n ? side + size : side, GH_MIN(size, n - size)))
      break;
  }
  gh_arena_free(&arena);
  return ready ? GHT_OK : gh_no_memory(error);
}
