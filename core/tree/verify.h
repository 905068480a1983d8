/* Proving that a tree is a cut tree. */
#ifndef GH_TREE_VERIFY_H
#define GH_TREE_VERIFY_H

#include "host/worker.h"
#include "tree/tree.h"

/* ght_verify, inside a call. */
ght_status gh_verify(gh_worker *worker, const ght_graph *graph, const ght_tree *tree,
                     bool *witness);

/* The parts of the proof take `graph` in the tree's numbering and scale. */

/* For each vertex v, the weight of the graph's edges that leave v's subtree. */
ght_status gh_subtree_cuts(gh_worker *worker, gh_view graph, const ght_tree *tree,
                           int64_t *weights);

/* Given that each tree edge weighs what its cut does: finds an edge whose ends a cheaper cut
 * separates (cheaper by more than the tree's ratio, for an approximate tree), and names it by its
 * child. GHT_NONE if there is none. */
ght_status gh_find_beaten_edge(gh_worker *worker, gh_view graph, const ght_tree *tree,
                               uint32_t *child);
ght_status gh_find_beaten_edge_approximate(gh_worker *worker, gh_view graph, const ght_tree *tree,
                                           uint32_t *child);

#endif
