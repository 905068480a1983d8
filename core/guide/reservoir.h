/* Samples from a stream of subgraphs, in proportion to their values, without storing the stream. */
#ifndef GH_GUIDE_RESERVOIR_H
#define GH_GUIDE_RESERVOIR_H

#include "base/arena.h"
#include "graph/view.h"

typedef struct gh_sample {
  gh_view subgraph; /* a forest, on the vertices of the whole graph */
  uint64_t number;  /* its place in the stream: equal numbers mean equal subgraphs */
  double expiry;    /* the total value at which a later subgraph replaces it */
} gh_sample;

typedef struct gh_reservoir {
  gh_view graph;
  gh_sample *samples;
  uint32_t sample_count;
  ght_edge *edges; /* vertex_count for each sample */
  uint64_t random, offered;
  double total, first_expiry;
} gh_reservoir;

/* It lives in the arena. False if memory ran out. */
bool gh_reservoir_open(gh_arena *arena, gh_view graph, uint32_t sample_count, uint64_t seed,
                       gh_reservoir *reservoir);

/* Offers a forest, as indices of the graph's edges, with a value above 0. */
void gh_reservoir_offer(gh_reservoir *reservoir, const uint32_t *forest, uint32_t count,
                        double value);

#endif
