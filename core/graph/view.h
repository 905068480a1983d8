/* The graph that algorithms work on: a list of edges that someone else owns. */
#ifndef GH_GRAPH_VIEW_H
#define GH_GRAPH_VIEW_H

#include "ghtree/ghtree.h"

/* It may have parallel edges, loops and zero weights, unless its maker says otherwise. */
typedef struct gh_view {
  uint32_t vertex_count;
  uint32_t edge_count;
  const ght_edge *edges;
} gh_view;

/* Whether an edge adds to any cut. */
static inline bool gh_edge_counts(const ght_edge *edge) {
  return edge->weight > 0 && edge->u != edge->v;
}

#endif
