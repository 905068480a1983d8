/* Flows, through the max-flow vtable. Several may be open on one worker. */
#ifndef GH_HOST_FLOW_H
#define GH_HOST_FLOW_H

#include "graph/network.h"
#include "host/worker.h"

typedef struct gh_flow {
  gh_worker *worker;
  gh_instance *back_end;
  ght_network network;
  uint32_t *targets;
  bool *is_target;
  uint64_t serial; /* changes whenever a back end must be told that the network has */

  /* The last call. If it fell short, call.reached lists the minimal minimum cut. */
  ght_flow_call call;
} gh_flow;

/* Opens a flow on an undirected graph, with no demands. It lives in the worker's arena. */
ght_status gh_flow_open(gh_worker *worker, gh_view graph, gh_flow *flow);

/* The same on arcs that the caller built, which the flow then changes. */
ght_status gh_flow_open_arcs(gh_worker *worker, gh_arcs arcs, gh_flow *flow);

/* Raises a vertex's demand to `demand`; GHT_UNLIMITED makes it a sink. */
static inline void gh_flow_demand(gh_flow *flow, uint32_t vertex, int64_t demand) {
  flow->network.demand[vertex] = demand;
  if (flow->is_target[vertex]) return;
  flow->is_target[vertex] = true;
  flow->targets[flow->network.target_count++] = vertex;
}

/* Drops all demands and leaves the flow standing. O(targets). */
void gh_flow_clear_demands(gh_flow *flow);

/* Drops all demands and all flow of an undirected network. O(m). */
void gh_flow_reset(gh_flow *flow);

/* Sends up to `limit` (above 0) from `source`, which has no demand. The answer is in flow->call. */
ght_status gh_flow_send(gh_flow *flow, uint32_t source, int64_t limit);

/* The bare call under gh_flow_send, for audits: attaches `network` to the back end unless it last
 * saw this `serial`, sends, and refuses an answer that is unsafe to read. */
ght_status gh_flow_call(gh_worker *worker, gh_instance *back_end, const ght_network *network,
                        uint64_t serial, ght_flow_call *call);

/* Answers flow->call under the checks that the options ask for. In audit.c. */
ght_status gh_audit_call(gh_flow *flow);

#endif
