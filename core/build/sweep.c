#include "base/sort.h"
#include "build/reduction.h"
#include "host/context.h"
#include "host/flow.h"

static ght_status sweep(gh_worker *worker, const void *settings, const gh_job *job, gh_cuts *cuts) {
  (void)settings;
  gh_keyed *order = GH_TAKE_ZEROED(&worker->arena, gh_keyed, job->vertex_count);
  if (!order) return gh_worker_no_memory(worker);
  for (uint32_t v = 0; v < job->vertex_count; v++) order[v].item = v;
  for (uint32_t i = 0; i < job->edge_count; i++) {
    order[job->edges[i].u].key += job->edges[i].weight;
    order[job->edges[i].v].key += job->edges[i].weight;
  }
  if (!gh_sort_falling(&worker->arena, order, job->terminal_count))
    return gh_worker_no_memory(worker);
  gh_flow flow;
  GH_TRY(gh_flow_open(worker, gh_job_view(job), &flow));
  cuts->cut[0].source = order[0].item;
  GH_TRACE(worker, .kind = "pivot", .vertex = order[0].item);
  gh_flow_demand(&flow, order[0].item, GHT_UNLIMITED);
  for (uint32_t i = 1; i < job->terminal_count; i++) {
    const uint32_t v = order[i].item;
    if (cuts->part[v]) continue;
    GH_TRY(gh_flow_send(&flow, v, order[i].key));
    ght_flow_call *call = &flow.call;
    const bool leaf = call->amount == order[i].key;
    if (leaf) call->reached[0] = v, call->reached_count = 1;
    GH_TRACE(worker, .kind = "cut", .vertex = v, .value = call->amount, .vertices = call->reached,
             .vertex_count = call->reached_count);
    const uint32_t c = gh_cuts_add(cuts, v, call->amount, NULL, 0);
    for (uint32_t k = 0; k < call->reached_count; k++) {
      uint32_t *part = &cuts->part[call->reached[k]];
      if (!*part)
        *part = c;
      else if (!cuts->cut[*part].parent)
        cuts->cut[*part].parent = c;
    }
    gh_flow_demand(&flow, v, leaf ? GHT_UNLIMITED : call->amount);
    gh_steps_done(worker, 1);
  }
  return GHT_OK;
}

const gh_strategy gh_sweep = {.find_cuts = sweep, .stage = GH_STAGE_SWEEP};
