#include "plugins/faulty.h"

#include "host/context.h"

#include <stdlib.h>
#include <string.h>

#undef fail /* libcheck's, which hides the host's */

static fault chosen;
static const gh_plugin *right;

typedef struct wrapper {
  const ght_host *host;
  void *self;
  uint32_t calls;
  ght_steiner_problem problem;
} wrapper;

static ght_status create(const ght_host *host, void **self) {
  wrapper *w = *self = host->allocate(host, 1, sizeof *w);
  if (!w) return chosen == HIDES_NO_MEMORY ? GHT_PLUGIN_FAILED : GHT_NO_MEMORY;
  w->host = host;
  memcpy(&w->self, &host, sizeof w->self);
  const ght_status status =
      right->descriptor.create ? right->descriptor.create(host, &w->self) : GHT_OK;
  if (status != GHT_OK) host->release(host, w);
  return status;
}

/* The leak is one in the host's books alone, so that sanitizers have nothing to find. */
static void destroy(void *self) {
  wrapper *w = self;
  if (right->descriptor.create) right->descriptor.destroy(w->self);
  if (chosen == LEAKS)
    free(w);
  else
    w->host->release(w->host, w);
}

/* ---- Max-flow ------------------------------------------------------------------------------- */

static ght_status attach(void *self, const ght_network *network) {
  return right->vtable.maxflow.attach(((wrapper *)self)->self, network);
}

/* Everything that does not reach a demand: a minimum cut too, but the largest. */
static void list_maximal_side(const wrapper *w, const ght_network *network, ght_flow_call *call) {
  bool *drains = w->host->allocate(w->host, network->vertex_count, sizeof *drains);
  for (bool changed = drains; changed;) {
    changed = false;
    call->reached_count = 0;
    for (uint32_t v = 0; v < network->vertex_count; v++) {
      bool found = network->demand[v] > 0;
      for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++)
        found |= network->arcs[a].residual > 0 && drains[network->arcs[a].head];
      changed |= found != drains[v];
      drains[v] = found;
      if (!found) call->reached[call->reached_count++] = v;
    }
  }
  w->host->release(w->host, drains);
}

static void spoil_side(const wrapper *w, const ght_network *network, ght_flow_call *call) {
  if (chosen == MAXIMAL_SIDE) list_maximal_side(w, network, call);
  if (call->reached_count < 2) return;
  const uint32_t other = call->reached[0] == call->source;
  if (chosen == OMITS_A_VERTEX) call->reached[other] = call->reached[--call->reached_count];
  if (chosen == LISTS_TWICE) call->reached[other] = call->source;
  if (chosen == LISTS_NO_VERTEX) call->reached[other] = network->vertex_count;
}

static void spoil_flow(const ght_network *network, const ght_flow_call *call) {
  for (uint32_t a = network->first[call->source]; a < network->first[call->source + 1]; a++) {
    ght_arc *arc = &network->arcs[a];
    if (arc->residual == 0 || network->demand[arc->head] > 0) continue;
    arc->residual--;
    if (chosen == LEAVES_EXCESS) network->arcs[arc->twin].residual++;
    return;
  }
}

static ght_status send(void *self, const ght_network *network, ght_flow_call *call) {
  wrapper *w = self;
  if (chosen == GIVES_UP) return w->host->fail(w->host, GHT_PLUGIN_FAILED, "not today");
  if (chosen == DECLINES_ALL) return w->host->fail(w->host, GHT_DECLINED, "too hard");
  const int64_t limit = call->limit;
  const uint32_t target =
      network->target_count ? network->targets[network->target_count - 1] : call->source;
  const int64_t demand = network->demand[target];
  if (chosen == IGNORES_LIMIT) call->limit = GHT_UNLIMITED;
  if (chosen == STOPS_EARLY && limit > 5) call->limit = 5;
  GH_TRY(right->vtable.maxflow.send(w->self, network, call));
  if (call->amount == call->limit) call->reached[0] = call->source, call->reached_count = 1;
  call->limit = limit;
  if (call->amount < limit) spoil_side(w, network, call);
  if (chosen == LEAVES_EXCESS || chosen == FORGETS_TWIN) spoil_flow(network, call);
  if (chosen == KEEPS_DEMAND) network->demand[target] = demand;
  if (chosen == LOWERS_SINK && demand == GHT_UNLIMITED) network->demand[target] -= call->amount;
  if (chosen == OVERSTATES && call->amount >= 3 && call->amount < limit) call->amount++;
  if (chosen == WRONG_WHEN_WORN && ++w->calls > 50 && call->amount > 0 && call->amount < limit)
    call->amount--;
  return GHT_OK;
}

/* ---- Steiner -------------------------------------------------------------------------------- */

static ght_status open_problem(void *self, const ght_steiner_problem *problem, double *ratio) {
  wrapper *w = self;
  static double first_lengths[1000];
  w->problem = *problem;
  if (chosen == IGNORES_RAISES)
    w->problem.lengths =
        memcpy(first_lengths, problem->lengths, problem->edge_count * sizeof(double));
  GH_TRY(right->vtable.steiner.open(w->self, &w->problem, ratio));
  if (chosen == BOASTS) *ratio = 1;
  return GHT_OK;
}

static ght_status query(void *self, uint32_t *edges, uint32_t *count) {
  const wrapper *w = self;
  GH_TRY(right->vtable.steiner.query(w->self, edges, count));
  if (chosen == DISCONNECTED && *count > 1) --*count;
  if (chosen == REPEATS_AN_EDGE && *count > 1) edges[0] = edges[1];
  if (chosen == TAKES_EVERY_EDGE)
    for (*count = 0; *count < w->problem.edge_count; ++*count) edges[*count] = *count;
  return GHT_OK;
}

static ght_status raise_edge(void *self, uint32_t edge) {
  const ght_steiner_vtable *vtable = &right->vtable.steiner;
  return vtable->raise && chosen != IGNORES_RAISES ? vtable->raise(((wrapper *)self)->self, edge)
                                                   : GHT_OK;
}

static ght_status pack_all(void *self, double *value) {
  const wrapper *w = self;
  for (uint32_t e = 0; e < w->problem.edge_count; e++) *value += (double)w->problem.edges[e].weight;
  return GHT_OK;
}

/* ---- Sparsifier ----------------------------------------------------------------------------- */

static ght_status sparsify(void *self, ght_sparsify_call *call) {
  wrapper *w = self;
  GH_TRY(right->vtable.sparsifier.sparsify(w->self, call));
  w->calls++;
  for (int64_t *weight = call->weights; weight < call->weights + call->edge_count; weight++) {
    if (chosen == BIASED) *weight -= *weight / 20;
    if (chosen == DROPS_LIGHT_EDGES && *weight == 1) *weight = 0;
    if (chosen == UNSEEDED && *weight > 1000) *weight -= w->calls % 2;
    if (chosen == NEGATIVE) *weight = -*weight;
  }
  return GHT_OK;
}

ght_plugin_kind kind_of_fault(fault which) {
  return which < DISCONNECTED ? GHT_MAXFLOW : which < BIASED ? GHT_STEINER : GHT_SPARSIFIER;
}

void register_faulty(ght_context *context, fault which) {
  static const char *const wrapped[] = {NULL, "push-relabel", "mehlhorn", "identity"};
  static const ght_maxflow_vtable maxflow = {
      .size = sizeof maxflow, .send = send, .attach = attach};
  static const ght_sparsifier_vtable sparsifier = {.size = sizeof sparsifier, .sparsify = sparsify};
  static ght_steiner_vtable steiner = {
      .size = sizeof steiner, .open = open_problem, .query = query, .raise = raise_edge};
  static ght_plugin plugin = {GHT_PLUGIN_ABI, sizeof plugin, .name = "faulty", .create = create,
                              .destroy = destroy};
  const void *const vtables[] = {NULL, &maxflow, &steiner, &sparsifier};
  chosen = which;
  steiner.pack = which == OVERPACKS ? pack_all : NULL;
  plugin.kind = kind_of_fault(which);
  plugin.vtable = vtables[plugin.kind];
  MUST(gh_find_plugin(context, plugin.kind, wrapped[plugin.kind], &right, &error));
  MUST(ght_register_plugin(context, &plugin, &error));
}
