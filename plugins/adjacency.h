/* The edges at each vertex. */
#ifndef GH_PLUGINS_ADJACENCY_H
#define GH_PLUGINS_ADJACENCY_H

#include "workspace.h"

#include <string.h>

typedef struct gh_neighbour {
  uint32_t vertex, edge;
} gh_neighbour;

/* Those of v are neighbours[first[v]] to neighbours[first[v + 1] - 1]. */
typedef struct gh_adjacency {
  uint32_t *first;
  gh_neighbour *neighbours;
} gh_adjacency;

static inline void gh_adjacency_carve(gh_adjacency *graph, gh_workspace *space, uint32_t n,
                                      uint32_t m) {
  graph->first = GH_CARVE(space, uint32_t, n + 1);
  graph->neighbours = GH_CARVE(space, gh_neighbour, 2 * m);
}

static inline void gh_adjacency_fill(const gh_adjacency *graph, uint32_t n, const ght_edge *edges,
                                     uint32_t m) {
  uint32_t *first = graph->first;
  memset(first, 0, (n + 1) * sizeof *first);
  for (uint32_t e = 0; e < m; e++) {
    first[edges[e].u]++;
    first[edges[e].v]++;
  }
  for (uint32_t v = 0; v < n; v++) first[v + 1] += first[v];
  for (uint32_t e = m; e-- > 0;) {
    graph->neighbours[--first[edges[e].u]] = (gh_neighbour){edges[e].v, e};
    graph->neighbours[--first[edges[e].v]] = (gh_neighbour){edges[e].u, e};
  }
}

#define GH_EACH_NEIGHBOUR(name, graph, v)                                                          \
  for (const gh_neighbour *(name) = (graph)->neighbours + (graph)->first[v],                       \
                          *const name##_end = (graph)->neighbours + (graph)->first[(v) + 1];       \
       (name) < name##_end; (name)++)

static inline uint32_t gh_other_end(const ght_edge *edge, uint32_t end) {
  return edge->u ^ edge->v ^ end;
}

#endif
