/* A sparsifier to copy: uniform sampling (Karger, 1994), which drops only very light edges.
 *   cc -shared -fPIC -O2 $(pkg-config --cflags ghtree) sampler.c -o sampler.so */
#include <ghtree/plugin.h>

/* Adds `vertex` to the ordering: returns the vertex outside it that is now attached the most. */
static uint32_t absorb(const ght_sparsify_call *call, uint32_t vertex, int64_t *attached) {
  attached[vertex] = -1;
  for (const ght_edge *edge = call->edges; edge < call->edges + call->edge_count; edge++) {
    if (edge->u == vertex && attached[edge->v] >= 0) attached[edge->v] += edge->weight;
    if (edge->v == vertex && attached[edge->u] >= 0) attached[edge->u] += edge->weight;
  }
  for (uint32_t v = 0; v < call->vertex_count; v++)
    if (attached[v] > attached[vertex]) vertex = v;
  return vertex;
}

/* No cut is lighter than the result: each has a first vertex in the ordering that lies across it,
 * and holds all edges from that vertex to the earlier ones. */
static int64_t bound_on_cuts(const ght_sparsify_call *call, int64_t *attached) {
  int64_t bound = GHT_MAX_TOTAL_WEIGHT;
  for (uint32_t i = 1, vertex = 0; i < call->vertex_count; i++) {
    vertex = absorb(call, vertex, attached);
    if (attached[vertex] < bound) bound = attached[vertex];
  }
  return bound;
}

static ght_status sparsify(void *self, ght_sparsify_call *call) {
  const ght_host *host = self; /* because the descriptor has no `create` */
  int64_t *attached = host->allocate(host, call->vertex_count, sizeof *attached);
  if (!attached) return GHT_NO_MEMORY;
  const int64_t bound = bound_on_cuts(call, attached);
  host->release(host, attached);

  /* The unit is so small that every cut holds about 9 ln(n) / epsilon^2 of them, or more. */
  uint32_t bits = 1;
  while (call->vertex_count >> bits) bits++;
  const int64_t unit = 1 + (int64_t)(call->epsilon * call->epsilon * (double)bound / (6.0 * bits));

  /* Each weight is rounded to whole units, up or down at random, which keeps its mean. */
  uint64_t random = call->seed;
  for (uint32_t e = 0; e < call->edge_count; e++) {
    const int64_t weight = call->edges[e].weight, rest = weight % unit;
    const bool up = (int64_t)(host->random(host, &random) % (uint64_t)unit) < rest;
    call->weights[e] = weight - rest + (up ? unit : 0);
  }
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_sparsifier_vtable vtable = {.size = sizeof vtable, .sparsify = sparsify};
  static const ght_plugin plugin = {.abi = GHT_PLUGIN_ABI,
                                    .size = sizeof plugin,
                                    .kind = GHT_SPARSIFIER,
                                    .name = "sampler",
                                    .help = "uniform sampling",
                                    .vtable = &vtable};
  return &plugin;
}
