/* Contraction. */
#ifndef GH_GRAPH_CONTRACT_H
#define GH_GRAPH_CONTRACT_H

#include "base/arena.h"
#include "graph/view.h"

/* Merges parallel edges, and drops loops and zero weights, in place. The edges come out with u < v,
 * rising by u. O(n + m). False if memory ran out. */
bool gh_simplify(gh_arena *arena, uint32_t vertex_count, ght_edge *edges, uint32_t *edge_count);

/* The simple graph in which each vertex v has become image[v], below `image_count`; where that is
 * GHT_NONE, v and its edges are left out. The result is in the arena. O(n + m). */
bool gh_contract(gh_arena *arena, gh_view graph, const uint32_t *image, uint32_t image_count,
                 gh_view *result);

/* Numbers the components by their smallest vertices, and returns how many there are. */
uint32_t gh_components(gh_view graph, uint32_t *component);

#endif
