/* A loop over a list of edges jumps about the arrays of their ends. These ask for the items that a
 * later edge will need, so that the cache misses overlap. */
#ifndef GH_GRAPH_PREFETCH_H
#define GH_GRAPH_PREFETCH_H

#include "graph/view.h"

enum { GH_EDGES_AHEAD = 16 };

/* For items[end]. */
static inline void gh_prefetch_ends(gh_view graph, const ght_edge *edge, const void *items,
                                    size_t item_size) {
  if (graph.edges + graph.edge_count - edge <= GH_EDGES_AHEAD) return;
  __builtin_prefetch((const char *)items + item_size * edge[GH_EDGES_AHEAD].u);
  __builtin_prefetch((const char *)items + item_size * edge[GH_EDGES_AHEAD].v);
}

/* For items[index[end]]. */
static inline void gh_prefetch_through(gh_view graph, const ght_edge *edge, const uint32_t *index,
                                       const void *items, size_t item_size) {
  if (graph.edges + graph.edge_count - edge <= GH_EDGES_AHEAD) return;
  edge += GH_EDGES_AHEAD;
  gh_prefetch_ends(graph, edge, index, sizeof *index);
  __builtin_prefetch((const char *)items + item_size * index[edge->u]);
  __builtin_prefetch((const char *)items + item_size * index[edge->v]);
}

#endif
