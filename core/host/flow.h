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
  bool *is_target, *is_merged;
  uint64_t serial; /* changes whenever a back end must be told that the network has */

  /* The last call. If it fell short, call.reached lists the minimal minimum cut. */
  ght_flow_call call;
} gh_flow;

/* Opens a flow on an undirected graph, with no demands. It lives in the worker's arena. */
ght_status gh_flow_open(gh_worker *worker, gh_view graph, gh_flow *flow);

/* The same on arcs that the caller built, which the flow then changes. */
ght_status gh_flow_open_arcs(gh_worker *worker, gh_arcs arcs, gh_flow *flow);

/* The same without a back end, for a caller that brings its own. */
ght_status gh_flow_lay_out(gh_worker *worker, gh_arcs arcs, gh_flow *flow);

/* Raises a vertex's demand to `demand`; GHT_UNLIMITED makes it a sink. */
static inline void gh_flow_demand(gh_flow *flow, uint32_t vertex, int64_t demand) {
  flow->network.demand[vertex] = demand;
  if (flow->is_target[vertex]) return;
  flow->is_target[vertex] = true;
  flow->targets[flow->network.target_count++] = vertex;
}

/* Makes a vertex a sink for good, by merging it away: what each neighbour can still send it joins
 * that neighbour's demand, and its arcs close. A search then stops one level early, and never looks
 * for the arc into the sink. */
void gh_flow_merge_sink(gh_flow *flow, uint32_t sink);

/* Drops all demands and leaves the flow standing. O(targets). */
void gh_flow_clear_demands(gh_flow *flow);

/* Drops all demands of an undirected network, and takes back the flow of its one call since the
 * last reset, for the cost of the vertices on that flow. Cycles may stay; they change no cut. */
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
