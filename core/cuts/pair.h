/* The value of one minimum cut after another, on one network. */
#ifndef GH_CUTS_PAIR_H
#define GH_CUTS_PAIR_H

#include "base/memory.h"
#include "host/flow.h"

/* Lowers `*value`, which is at least lambda(s, t), to that value. A flow that is told where to stop
 * is spared its last search, the only one that has to cover a whole side of the cut. */
static inline ght_status gh_pair_value(gh_flow *flow, uint32_t s, uint32_t t, int64_t *value) {
  if (flow->network.target_count > 0) gh_flow_reset(flow);
  const gh_arcs arcs = {.first = flow->network.first, .arcs = flow->network.arcs};
  const int64_t at_s = gh_arcs_degree(&arcs, s), at_t = gh_arcs_degree(&arcs, t);
  *value = GH_MIN(*value, GH_MIN(at_s, at_t));
  if (*value == 0) return GHT_OK;
  gh_flow_demand(flow, s, GHT_UNLIMITED);
  GH_TRY(gh_flow_send(flow, t, *value));
  *value = flow->call.amount;
  return GHT_OK;
}

#endif
