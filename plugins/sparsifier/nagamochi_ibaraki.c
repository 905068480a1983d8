/* A sparse certificate: the first k forests, where k is the largest cut of interest. A cut of value
 * c keeps at least min(c, k), and gains nothing, in a total weight of at most k (n - 1). It is
 * exact and deterministic, so it uses neither epsilon nor the seed. */
#include "../workspace.h"
#include "forest_index.h"

static ght_status sparsify(void *self, ght_sparsify_call *call) {
  const ght_status status = gh_forest_index(self, call);
  if (status != GHT_OK) return status;
  for (uint32_t e = 0; e < call->edge_count; e++) {
    const int64_t weight = call->edges[e].weight, beyond = call->weights[e] - call->largest_cut;
    call->weights[e] = beyond <= 0 ? weight : beyond < weight ? weight - beyond : 0;
  }
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_sparsifier_vtable vtable = {sizeof vtable, sparsify};
  static const ght_plugin plugin = {GHT_PLUGIN_ABI,
                                    sizeof plugin,
                                    GHT_SPARSIFIER,
                                    "nagamochi-ibaraki",
                                    "keeps the cuts up to a given value exactly; deterministic",
                                    &vtable,
                                    gh_forest_index_create,
                                    gh_workspace_destroy};
  return &plugin;
}
