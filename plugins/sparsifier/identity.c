/* The sparsifier that changes nothing: the baseline for the others. */
#include "ghtree/plugin.h"

static ght_status sparsify(void *self, ght_sparsify_call *call) {
  (void)self;
  for (uint32_t e = 0; e < call->edge_count; e++) call->weights[e] = call->edges[e].weight;
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_sparsifier_vtable vtable = {sizeof vtable, sparsify};
  static const ght_plugin plugin = {GHT_PLUGIN_ABI,
                                    sizeof plugin,
                                    GHT_SPARSIFIER,
                                    "identity",
                                    "keeps every edge as it is",
                                    &vtable,
                                    NULL,
                                    NULL};
  return &plugin;
}
