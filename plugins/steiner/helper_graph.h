/* The helper graph of Section 4.2.1, and its minimum spanning tree.
 *
 * The red edges are those of the path forest. They weigh 0, so a minimum spanning tree can take
 * them all, and they are held contracted: a node of the spanning tree is a cell. Each edge (x, y)
 * between two cells has a green edge of weight label(x) + length + label(y). The three terms are
 * copies, each renewed only once it has grown by a factor of 1 + epsilon. */
#ifndef GH_PLUGINS_STEINER_HELPER_GRAPH_H
#define GH_PLUGINS_STEINER_HELPER_GRAPH_H

#include "path_forest.h"
#include "spanning_tree.h"

typedef struct gh_helper_vertex {
  double label;
  uint32_t cell;
  bool had_green; /* false if no green edge is at it */
  bool waiting;   /* it has changed, and its edges are still to be updated */
} gh_helper_vertex;

typedef struct gh_helper_graph {
  gh_path_forest *forest;
  gh_spanning_tree mst; /* its edges have the numbers of the graph's */
  gh_helper_vertex *vertex;
  double *length;
  uint64_t updates; /* of green edges: the recourse */
} gh_helper_graph;

/* After the forest has been carved, and after it has been opened. */
void gh_helper_graph_carve(gh_helper_graph *helper, gh_workspace *space, gh_path_forest *forest);
void gh_helper_graph_open(gh_helper_graph *helper);

/* Notes that an edge's length has risen. */
void gh_helper_graph_raise(gh_helper_graph *helper, uint32_t edge);

/* Catches up with the forest, and empties its list of moved vertices. It costs the edges at them.
 */
void gh_helper_graph_follow(gh_helper_graph *helper);

#endif
