/* A minimum spanning tree of a multigraph whose edges come, go, move and change weight.
 *
 * It keeps Kruskal's order for the light edges, those up to a threshold below which the nodes are
 * connected. A change takes O(1) for a heavy edge and O(log m) for a light one. Changes that can
 * affect the tree are paid for at the next query, by one pass that merges them into the order. The
 * heavy edges are looked at only when the light ones no longer connect the nodes. A packing changes
 * most of the tree between two queries, which is why all changes share one pass. */
#ifndef GH_PLUGINS_STEINER_SPANNING_TREE_H
#define GH_PLUGINS_STEINER_SPANNING_TREE_H

#include "../vertex_heap.h"

typedef struct gh_link {
  double weight; /* finite, at least 0 */
  uint32_t a, b;
} gh_link;

/* A copy, so that a pass reads memory in sequence. */
typedef struct gh_sorted_link {
  gh_link link;
  uint32_t number;
} gh_sorted_link;

typedef struct gh_spanning_tree {
  uint32_t node_count, link_room;
  gh_link *links; /* by the caller's numbers */
  uint8_t *flags;
  double threshold;

  gh_sorted_link *order, *merged; /* light, by rising weight */
  uint32_t order_count;
  gh_vertex_heap unsorted; /* light, and changed since they were last in the order */
  uint32_t *heavy, heavy_count;
  uint32_t *sets; /* by node */

  /* As of the last query. */
  uint32_t *tree, tree_size;
  double heaviest; /* in the tree; infinity if the nodes are not connected */
  bool outdated;
} gh_spanning_tree;

void gh_spanning_tree_carve(gh_spanning_tree *mst, gh_workspace *space, uint32_t node_count,
                            uint32_t link_room);

/* Starts with no edges. */
void gh_spanning_tree_open(gh_spanning_tree *mst);

/* Adds or replaces the edge with that number. */
void gh_spanning_tree_set(gh_spanning_tree *mst, uint32_t number, gh_link link);

/* False if there was no such edge. */
bool gh_spanning_tree_remove(gh_spanning_tree *mst, uint32_t number);

/* Brings `tree`, `tree_size` and `heaviest` up to date: a forest, if the nodes are not connected.
 */
void gh_spanning_tree_query(gh_spanning_tree *mst);

#endif
