#include "host/checks/flow_proof.h"

#include <inttypes.h>
#include <string.h>

static const char KEEPS_INPUT[] = "send changes only residuals, finite demands and the answer";
static const char VALID_FLOW[] = "send leaves a valid flow";
static const char TRUE_AMOUNT[] = "the amount is what left the source, at most the limit";
static const char MAXIMUM[] = "send falls short only if no demand is in reach";
static const char MINIMAL_SIDE[] = "reached lists exactly what the source still reaches";

typedef struct proof {
  gh_worker *worker;
  const ght_network *before, *after;
  const ght_flow_call *asked, *answer;
  const char **clause;
} proof;

#define BROKEN(p, which, ...)                                                                      \
  (*(p)->clause = (which), GH_FAIL(&(p)->worker->error, GHT_WRONG, __VA_ARGS__))

ght_status gh_flow_copy_of(gh_worker *worker, const ght_network *network, const ght_flow_call *call,
                           gh_flow_copy *copy) {
  ght_arc *arcs = GH_TAKE(&worker->arena, ght_arc, network->arc_count);
  int64_t *demand = GH_TAKE(&worker->arena, int64_t, network->vertex_count);
  uint32_t *reached = GH_TAKE(&worker->arena, uint32_t, network->vertex_count);
  if (!arcs || !demand || !reached) return gh_worker_no_memory(worker);
  copy->network = *network;
  copy->network.arcs = memcpy(arcs, network->arcs, network->arc_count * sizeof *arcs);
  copy->network.demand = memcpy(demand, network->demand, network->vertex_count * sizeof *demand);
  copy->call = (ght_flow_call){.source = call->source, .limit = call->limit, .reached = reached};
  return GHT_OK;
}

/* Checks the arcs that leave `v`, and adds up the new flow on them. */
static ght_status check_arcs(const proof *p, uint32_t v, int64_t *sent) {
  *sent = 0;
  for (uint32_t a = p->before->first[v]; a < p->before->first[v + 1]; a++) {
    const ght_arc was = p->before->arcs[a], now = p->after->arcs[a];
    if (now.head != was.head || now.twin != was.twin)
      return BROKEN(p, KEEPS_INPUT, "the arc from %u to %u has a new head or twin", v + 1,
                    was.head + 1);
    if (now.residual == was.residual) continue; /* if its twin changed, the twin's turn shows it */
    const int64_t both = was.residual + p->before->arcs[was.twin].residual;
    const int64_t back = p->after->arcs[was.twin].residual;
    if (now.residual < 0 || back < 0 || now.residual != both - back)
      return BROKEN(p, VALID_FLOW,
                    "between %u and %u the residuals are now %" PRId64 " and %" PRId64
                    ", but they must be at least 0 and add up to %" PRId64,
                    v + 1, was.head + 1, now.residual, back, both);
    *sent += was.residual - now.residual;
  }
  return GHT_OK;
}

static ght_status check_balance(const proof *p, uint32_t v, int64_t sent) {
  const int64_t was = p->before->demand[v], now = p->after->demand[v];
  if (was == GHT_UNLIMITED && now != was)
    return BROKEN(p, KEEPS_INPUT, "the unlimited demand of vertex %u has fallen", v + 1);
  if (now < 0 || now > was)
    return BROKEN(p, VALID_FLOW, "the demand of vertex %u went from %" PRId64 " to %" PRId64, v + 1,
                  was, now);
  if (v == p->asked->source || (was == GHT_UNLIMITED ? sent <= 0 : sent == now - was))
    return GHT_OK;
  return BROKEN(p, VALID_FLOW,
                "vertex %u has a net inflow of %" PRId64 ", but its demand fell by %" PRId64, v + 1,
                -sent, was - now);
}

static ght_status check_flow(const proof *p) {
  int64_t sent, from_source = 0;
  for (uint32_t v = 0; v < p->before->vertex_count; v++) {
    GH_TRY(check_arcs(p, v, &sent));
    GH_TRY(check_balance(p, v, sent));
    if (v == p->asked->source) from_source = sent;
  }
  if (from_source != p->answer->amount)
    return BROKEN(p, TRUE_AMOUNT,
                  "the amount is given as %" PRId64 ", but %" PRId64 " left vertex %u",
                  p->answer->amount, from_source, p->asked->source + 1);
  if (from_source <= p->asked->limit) return GHT_OK;
  return BROKEN(p, TRUE_AMOUNT, "%" PRId64 " was sent under a limit of %" PRId64, from_source,
                p->asked->limit);
}

enum { UNREACHED, REACHED, LISTED };

static ght_status find_reach(const proof *p, uint8_t *state) {
  uint32_t *queue = p->asked->reached, count = 0;
  state[queue[count++] = p->asked->source] = REACHED;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t v = queue[i];
    if (p->after->demand[v] > 0)
      return BROKEN(p, MAXIMUM,
                    "only %" PRId64 " was sent, but vertex %u still reaches the demand at %u",
                    p->answer->amount, p->asked->source + 1, v + 1);
    for (uint32_t a = p->before->first[v]; a < p->before->first[v + 1]; a++) {
      const ght_arc *arc = &p->after->arcs[a];
      if (arc->residual > 0 && !state[arc->head]) state[queue[count++] = arc->head] = REACHED;
    }
  }
  return GHT_OK;
}

static ght_status check_side(const proof *p) {
  const uint32_t n = p->before->vertex_count;
  uint8_t *state = GH_TAKE_ZEROED(&p->worker->arena, uint8_t, n);
  if (!state) return gh_worker_no_memory(p->worker);
  GH_TRY(find_reach(p, state));
  if (p->answer->reached_count > n)
    return BROKEN(p, MINIMAL_SIDE, "%u vertices are listed, of %u", p->answer->reached_count, n);
  for (uint32_t i = 0; i < p->answer->reached_count; i++) {
    const uint32_t v = p->answer->reached[i];
    if (v >= n) return BROKEN(p, MINIMAL_SIDE, "the index %u is listed, which is no vertex", v);
    if (state[v] != REACHED)
      return BROKEN(p, MINIMAL_SIDE, "vertex %u is listed %s", v + 1,
                    state[v] == LISTED ? "twice" : "but not reached, so the side is not minimal");
    state[v] = LISTED;
  }
  for (uint32_t v = 0; v < n; v++)
    if (state[v] == REACHED)
      return BROKEN(p, MINIMAL_SIDE, "vertex %u is reached but not listed", v + 1);
  return GHT_OK;
}

ght_status gh_prove_flow(gh_worker *worker, const gh_flow_copy *before, const ght_network *after,
                         const ght_flow_call *answer, const char **clause) {
  const proof p = {worker, &before->network, after, &before->call, answer, clause};
  if (answer->source != p.asked->source || answer->limit != p.asked->limit)
    return BROKEN(&p, KEEPS_INPUT, "the call's source or limit was changed");
  GH_TRY(check_flow(&p));
  return answer->amount < answer->limit ? check_side(&p) : GHT_OK;
}
