#include "host/flow.h"

#include "base/memory.h"

ght_status gh_flow_lay_out(gh_worker *worker, gh_arcs arcs, gh_flow *flow) {
  gh_arena *arena = &worker->arena;
  const uint32_t n = arcs.vertex_count;
  *flow = (gh_flow){.worker = worker, .serial = ++worker->network_serial};
  flow->targets = GH_TAKE(arena, uint32_t, n);
  flow->is_target = GH_TAKE_ZEROED(arena, bool, n);
  flow->is_merged = GH_TAKE_ZEROED(arena, bool, n);
  flow->call.reached = GH_TAKE(arena, uint32_t, n);
  int64_t *demand = GH_TAKE_ZEROED(arena, int64_t, n);
  if (!flow->targets || !flow->is_target || !flow->is_merged || !flow->call.reached || !demand)
    return gh_worker_no_memory(worker);
  flow->network = (ght_network){n, arcs.arc_count, arcs.first, arcs.arcs, demand, flow->targets, 0};
  return GHT_OK;
}

ght_status gh_flow_open_arcs(gh_worker *worker, gh_arcs arcs, gh_flow *flow) {
  GH_TRY(gh_flow_lay_out(worker, arcs, flow));
  return gh_chosen_instance(worker, GHT_MAXFLOW, &flow->back_end);
}

ght_status gh_flow_open(gh_worker *worker, gh_view graph, gh_flow *flow) {
  gh_arcs arcs;
  if (!gh_arcs_build(&worker->arena, graph, false, &arcs)) return gh_worker_no_memory(worker);
  return gh_flow_open_arcs(worker, arcs, flow);
}

void gh_flow_merge_sink(gh_flow *flow, uint32_t sink) {
  if (flow->is_merged[sink]) return;
  flow->is_merged[sink] = true;
  ght_arc *arcs = flow->network.arcs;
  int64_t *demand = flow->network.demand;
  demand[sink] = 0;
  for (uint32_t a = flow->network.first[sink], end = flow->network.first[sink + 1]; a < end; a++) {
    const uint32_t v = arcs[a].head;
    if (flow->is_merged[v]) continue;
    ght_arc *inward = &arcs[arcs[a].twin];
    gh_flow_demand(flow, v, demand[v] + GH_MIN(inward->residual, GHT_UNLIMITED - demand[v]));
    arcs[a].residual = inward->residual = 0;
  }
}

void gh_flow_clear_demands(gh_flow *flow) {
  for (uint32_t i = 0; i < flow->network.target_count; i++) {
    flow->network.demand[flow->targets[i]] = 0;
    flow->is_target[flow->targets[i]] = false;
  }
  flow->network.target_count = 0;
  flow->serial = ++flow->worker->network_serial;
}

void gh_flow_reset(gh_flow *flow) {
  gh_flow_clear_demands(flow);
  ght_arc *arcs = flow->network.arcs;
  const uint32_t *first = flow->network.first;
  gh_flow_demand(flow, flow->call.source, 0); /* the list of targets serves as the search's queue */
  for (uint32_t i = 0; i < flow->network.target_count; i++) {
    for (uint32_t a = first[flow->targets[i]]; a < first[flow->targets[i] + 1]; a++) {
      ght_arc *twin = &arcs[arcs[a].twin];
      if (arcs[a].residual >= twin->residual) continue;
      arcs[a].residual = twin->residual = (arcs[a].residual + twin->residual) / 2;
      gh_flow_demand(flow, arcs[a].head, 0);
    }
  }
  gh_flow_clear_demands(flow);
}

/* What every caller relies on to stay inside its arrays. It costs no more than the answer did. */
static bool is_readable(const ght_network *network, const ght_flow_call *call) {
  if (call->amount < 0 || call->amount > call->limit) return false;
  if (call->amount == call->limit) return true;
  if (call->amount > GHT_MAX_TOTAL_WEIGHT || call->reached_count > network->vertex_count)
    return false;
  bool has_source = false;
  for (uint32_t i = 0; i < call->reached_count; i++) {
    const uint32_t v = call->reached[i];
    if (v >= network->vertex_count || network->demand[v] != 0) return false;
    has_source |= v == call->source;
  }
  return has_source;
}

ght_status gh_flow_call(gh_worker *worker, gh_instance *back_end, const ght_network *network,
                        uint64_t serial, ght_flow_call *call) {
  const ght_maxflow_vtable *vtable = &back_end->plugin->vtable.maxflow;
  ght_status status = GHT_OK;
  if (back_end->attached != serial && vtable->attach)
    status = vtable->attach(back_end->self, network);
  if (status == GHT_OK) status = vtable->send(back_end->self, network, call);
  back_end->attached = status == GHT_OK ? serial : 0;
  if (status != GHT_OK) return gh_plugin_failure(worker, back_end->plugin, status);
  if (is_readable(network, call)) return GHT_OK;
  return GH_FAIL(&worker->error, GHT_WRONG,
                 "the maxflow plugin '%s' gave an impossible answer: an amount out of range, or a "
                 "cut that lacks the source or holds a demand; try `ghtree plugins check`",
                 back_end->plugin->descriptor.name);
}

ght_status gh_flow_send(gh_flow *flow, uint32_t source, int64_t limit) {
  gh_worker *worker = flow->worker;
  ght_flow_call *call = &flow->call;
  *call = (ght_flow_call){.source = source, .limit = limit, .reached = call->reached};
  if (worker->options->check_flows || worker->options->lockstep)
    GH_TRY(gh_audit_call(flow));
  else
    GH_TRY(gh_flow_call(worker, flow->back_end, &flow->network, flow->serial, call));

  const uint64_t size = (uint64_t)flow->network.vertex_count + flow->network.arc_count / 2;
  gh_flow_counters *counters = &worker->counters.stage[worker->stage];
  counters->flows++;
  counters->short_flows += call->amount < limit;
  counters->flow_size += size;
  counters->flow_work += call->work;
  return gh_tick(worker, call->work ? call->work + 64 : size);
}
