/* The minimum cut between two terminals, as a side or as the edges that cross it. */
#include "base/error.h"
#include "base/memory.h"
#include "tree/answers.h"

#include <string.h>

/* Climbs from both ends, and needs no index. Of equally light edges it takes the nearest to u. */
ght_status ght_tree_side(const ght_tree *tree, uint32_t u, uint32_t v, bool *side,
                         ght_error *error) {
  GH_TRY(gh_tree_check_terminal(tree, u, error));
  GH_TRY(gh_tree_check_terminal(tree, v, error));
  char number[GH_NUMBER_SIZE];
  if (u == v)
    return GH_FAIL(error, GHT_INVALID, "no cut separates %s from itself; give two vertices",
                   gh_labels_name(tree->labels, u, number));
  bool *above_u = memset(side, 0, tree->vertex_count * sizeof *side);
  for (uint32_t x = u; x != GHT_NONE; x = tree->parent[x]) above_u[x] = true;

  const uint32_t root = tree->order[0]; /* its weight is unlimited, so it stands for no edge */
  uint32_t meeting = v, over_v = root, over_u = root;
  for (; !above_u[meeting]; meeting = tree->parent[meeting])
    if (tree->weight[meeting] <= tree->weight[over_v]) over_v = meeting;
  for (uint32_t x = u; x != meeting; x = tree->parent[x])
    if (tree->weight[x] < tree->weight[over_u]) over_u = x;
  const bool holds_u = tree->weight[over_u] <= tree->weight[over_v];
  gh_tree_mark_subtree(tree, holds_u ? over_u : over_v, holds_u, side);
  return GHT_OK;
}

static ght_status find_crossing(gh_arena *arena, const ght_tree *tree, const ght_graph *graph,
                                uint32_t u, uint32_t v, size_t *edges, size_t *count,
                                ght_error *error) {
  const uint32_t n = tree->vertex_count;
  uint32_t *graph_vertex = GH_TAKE(arena, uint32_t, n);
  bool *tree_side = GH_TAKE(arena, bool, n), *side = GH_TAKE(arena, bool, n);
  if (!graph_vertex || !tree_side || !side) return gh_no_memory(error);
  GH_TRY(gh_tree_match(tree, graph, graph_vertex, GHT_INVALID, error));
  GH_TRY(ght_tree_side(tree, u, v, tree_side, error));
  for (uint32_t x = 0; x < n; x++) side[graph_vertex[x]] = tree_side[x];
  *count = 0;
  for (uint32_t i = 0; i < graph->edge_count; i++)
    if (side[graph->edges[i].u] != side[graph->edges[i].v]) edges[(*count)++] = i;
  return GHT_OK;
}

ght_status ght_tree_crossing(const ght_tree *tree, const ght_graph *graph, uint32_t u, uint32_t v,
                             size_t *edges, size_t *count, ght_error *error) {
  gh_arena arena = {0};
  const ght_status status = find_crossing(&arena, tree, graph, u, v, edges, count, error);
  gh_arena_free(&arena);
  return status;
}
