/* The cut tree. */
#ifndef GH_TREE_TREE_H
#define GH_TREE_TREE_H

#include "base/arena.h"
#include "graph/graph.h"

#include <stdatomic.h>

/* Rooted at its smallest terminal. A vertex that is no terminal hangs on its terminal, so that the
 * side of a tree edge is always a subtree. */
struct ght_tree {
  uint32_t vertex_count;
  uint32_t edge_count;
  ght_edge *edges;  /* as ght_tree_edges has them */
  uint32_t *parent; /* GHT_NONE at the root */
  int64_t *weight;  /* of the edge to the parent; GHT_UNLIMITED at the root and at non-terminals */
  uint32_t *order;  /* all vertices, each parent before its children */
  ght_scale scale;
  double epsilon;
  gh_labels *labels; /* may be NULL */

  /* The index for value queries: one heap block, made by the first query. The indirection lets a
   * query on a `const` tree set it. */
  _Atomic(void *) *index;
};

static inline bool gh_tree_is_terminal(const ght_tree *tree, uint32_t vertex) {
  return tree->weight[vertex] != GHT_UNLIMITED || tree->parent[vertex] == GHT_NONE;
}

/* Makes a tree from edges between terminals, in any order and direction. `terminal_of` maps every
 * vertex to a terminal, and each terminal to itself; NULL means that all are terminals. The caller
 * sets scale, epsilon and labels. GHT_WRONG if the edges are not a spanning tree of the terminals.
 */
ght_status gh_tree_new(gh_arena *arena, gh_view edges, const uint32_t *terminal_of, ght_tree **tree,
                       ght_error *error);

/* For each vertex of the tree, the graph's vertex with its label or, if either has no labels, its
 * number. Returns `mismatch`, with a message that names a vertex, if their vertices differ. */
ght_status gh_tree_match(const ght_tree *tree, const ght_graph *graph, uint32_t *graph_vertex,
                         ght_status mismatch, ght_error *error);

#endif
