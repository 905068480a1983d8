/* Benczur and Karger's sampling, with forest indices in the place of edge strengths (after Fung,
 * Hariharan, Harvey and Panigrahi). Each unit of an edge's weight is kept with probability 1 / k
 * and then weighs k, where k is the edge's index over OVERSAMPLING ln n / epsilon^2, rounded down
 * so that weights stay whole. It aims at all cuts, whatever the largest of interest. */
#include "../workspace.h"
#include "binomial.h"
#include "forest_index.h"

#include <math.h>

/* No index in a cut exceeds the cut's value, so an error of epsilon is at least
 * sqrt(OVERSAMPLING ln n) standard deviations. The published proofs, which cover all cuts at once,
 * take a far larger constant. Tiny graphs count as FEWEST_VERTICES, or 1 / n^2 would be no rarity.
 */
static const double OVERSAMPLING = 4, FEWEST_VERTICES = 32;

static ght_status sparsify(void *self, ght_sparsify_call *call) {
  const ght_status status = gh_forest_index(self, call);
  if (status != GHT_OK) return status;
  const double rate = call->epsilon * call->epsilon /
                      (OVERSAMPLING * log(fmax(call->vertex_count, FEWEST_VERTICES)));
  gh_dice dice = {((const gh_workspace *)self)->host, call->seed};
  int64_t spare = GHT_MAX_TOTAL_WEIGHT; /* what the total may still gain */
  for (uint32_t e = 0; e < call->edge_count; e++) {
    const int64_t weight = call->edges[e].weight, k = (int64_t)((double)call->weights[e] * rate);
    call->weights[e] = weight;
    if (k < 2) continue;
    const int64_t kept = gh_binomial(&dice, weight, 1 / (double)k), most = (weight + spare) / k;
    call->weights[e] = k * (kept < most ? kept : most);
    spare -= call->weights[e] - weight;
  }
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_sparsifier_vtable vtable = {sizeof vtable, sparsify};
  static const ght_plugin plugin = {GHT_PLUGIN_ABI,
                                    sizeof plugin,
                                    GHT_SPARSIFIER,
                                    "benczur-karger",
                                    "samples well-connected edges; keeps every cut within epsilon",
                                    &vtable,
                                    gh_forest_index_create,
                                    gh_workspace_destroy};
  return &plugin;
}
