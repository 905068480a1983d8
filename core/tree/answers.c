#include "tree/answers.h"

#include "base/error.h"

gh_keyed *gh_tree_falling_edges(gh_arena *arena, const ght_tree *tree) {
  gh_keyed *edges = GH_TAKE(arena, gh_keyed, tree->edge_count);
  if (!edges) return NULL;
  for (uint32_t i = 0; i < tree->edge_count; i++)
    edges[i] = (gh_keyed){tree->edges[i].weight, tree->edges[i].u, tree->edges[i].v};
  return gh_sort_falling(arena, edges, tree->edge_count) ? edges : NULL;
}

ght_status gh_tree_check_terminal(const ght_tree *tree, uint32_t vertex, ght_error *error) {
  GH_TRY(gh_check_vertex(vertex, tree->vertex_count, "the vertex", error));
  if (gh_tree_is_terminal(tree, vertex)) return GHT_OK;
  char number[GH_NUMBER_SIZE];
  return GH_FAIL(error, GHT_INVALID,
                 "%s is not a terminal of this tree; build a tree whose terminals include it",
                 gh_labels_name(tree->labels, vertex, number));
}

void gh_tree_mark_subtree(const ght_tree *tree, uint32_t child, bool mark, bool *side) {
  side[tree->order[0]] = !mark;
  for (uint32_t i = 1; i < tree->vertex_count; i++) {
    const uint32_t v = tree->order[i];
    side[v] = v == child ? mark : side[tree->parent[v]];
  }
}
