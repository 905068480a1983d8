#include "guide/reservoir.h"

#include "base/memory.h"
#include "base/random.h"

#include <math.h>

bool gh_reservoir_open(gh_arena *arena, gh_view graph, uint32_t sample_count, uint64_t seed,
                       gh_reservoir *reservoir) {
  *reservoir = (gh_reservoir){.graph = graph, .sample_count = sample_count, .random = seed};
  reservoir->samples = GH_TAKE_ZEROED(arena, gh_sample, sample_count);
  reservoir->edges = GH_TAKE(arena, ght_edge, (size_t)sample_count * graph.vertex_count);
  return reservoir->samples && reservoir->edges;
}

/* A sample taken when the total was t must still stand at total T with probability t / T. One draw
 * settles how long that is, so most offers cost a comparison. */
static void replace(gh_reservoir *reservoir, uint32_t slot, const uint32_t *forest,
                    uint32_t count) {
  const uint32_t n = reservoir->graph.vertex_count;
  ght_edge *edges = reservoir->edges + (size_t)slot * n;
  for (uint32_t i = 0; i < count; i++) edges[i] = reservoir->graph.edges[forest[i]];
  const double expiry = reservoir->total / (1 - gh_random_real(&reservoir->random));
  reservoir->samples[slot] = (gh_sample){{n, count, edges}, reservoir->offered, expiry};
}

void gh_reservoir_offer(gh_reservoir *reservoir, const uint32_t *forest, uint32_t count,
                        double value) {
  reservoir->offered++;
  reservoir->total += value;
  if (reservoir->total <= reservoir->first_expiry) return;
  reservoir->first_expiry = INFINITY;
  for (uint32_t slot = 0; slot < reservoir->sample_count; slot++) {
    if (reservoir->samples[slot].expiry < reservoir->total) replace(reservoir, slot, forest, count);
    reservoir->first_expiry = GH_MIN(reservoir->first_expiry, reservoir->samples[slot].expiry);
  }
}
