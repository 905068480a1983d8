/* The dinic plugin: its instance, and the sequence of phases. dinic.h has the plan. */
#include "dinic.h"

#include <string.h>

enum { POLL_WORK = 1 << 20, CACHED_ARCS = 1 << 18 };

static ght_status create(const ght_host *host, void **self) {
  dinic *d = *self = host->allocate(host, 1, sizeof(dinic));
  if (!d) return GHT_NO_MEMORY;
  d->host = host;
  d->phases = host->counter(host, "dinic.phases");
  return GHT_OK;
}

static void destroy(void *self) {
  dinic *d = self;
  d->host->release(d->host, d->block);
  d->host->release(d->host, d);
}

static ght_status attach(void *self, const ght_network *network) {
  dinic *d = self;
  const size_t n = (network->vertex_count | (size_t)7) + 1; /* keeps every array aligned */
  if (n > d->room) {
    d->host->release(d->host, d->block);
    d->block = d->host->resize(
        d->host, NULL, n, 1 + 3 * sizeof(uint32_t) + sizeof(dinic_entry) + sizeof(dinic_frame));
    d->room = d->block ? n : 0;
    if (!d->block) return GHT_NO_MEMORY;
  }
  d->flags = memset(d->block, 0, n);
  d->entry_of = (uint32_t *)d->block + n / sizeof(uint32_t);
  d->distance = d->entry_of + n;
  d->near = d->distance + n;
  d->entries = (dinic_entry *)(d->near + n);
  d->stack = (dinic_frame *)(d->entries + n);
  d->targets_known = 0;
  d->prefetches = network->arc_count > CACHED_ARCS;
  d->mean_degree = network->arc_count / (network->vertex_count | 1) + 1;
  return GHT_OK;
}

/* On a long, thin search every path meets some nearly full arc, so the number of phases would grow
 * with the length. */
static bool is_long_and_thin(const dinic *d) {
  enum { LONG = 64, THIN = 16 };
  const uint64_t depth = d->entries[d->entry_count - 1].level;
  return depth > LONG && depth * depth > (uint64_t)THIN * d->entry_count;
}

/* The mask of the largest power of two that fits a few times into what can still leave the source.
 */
static int64_t coarse_unit_mask(const dinic *d, uint32_t source) {
  int64_t leaving = 0;
  for (uint32_t a = d->network.first[source]; a < d->network.first[source + 1]; a++)
    leaving += d->network.arcs[a].residual;
  int64_t unit = 1;
  while (unit <= dinic_least(leaving, d->left) / 8) unit *= 2;
  return -unit;
}

static ght_status send(void *self, const ght_network *network, ght_flow_call *call) {
  enum { PLAIN_PHASES = 3 };
  dinic *d = self;
  d->network = *network;
  d->left = call->limit;
  d->work = 0;
  d->detour_credit = 0;
  d->unit_mask = -1;
  while (d->targets_known < network->target_count)
    d->flags[network->targets[d->targets_known++]] |= TARGET;
  bool scaled = false;
  uint64_t polled = 0;
  for (d->phase = 1;; d->phase++) {
    const int64_t crumbs = d->left & ~d->unit_mask;
    d->left -= crumbs;
    dinic_phase(d, call->source);
    const bool unit_spent = d->complete || d->left == 0;
    d->left += crumbs;
    ++*d->phases;
    if (d->left == 0 || (unit_spent && d->unit_mask == -1)) break;
    if (unit_spent) d->unit_mask /= 2;
    if (!scaled && d->phase >= PLAIN_PHASES && is_long_and_thin(d)) { /* scale from here on */
      scaled = true;
      d->unit_mask = coarse_unit_mask(d, call->source);
    }
    if (d->work - polled < POLL_WORK) continue;
    polled = d->work;
    if (d->host->cancelled(d->host)) return GHT_CANCELLED;
  }
  call->amount = call->limit - d->left;
  call->work = d->work;
  if (d->left > 0) call->reached_count = d->entry_count;
  for (uint32_t i = 0; i < call->reached_count; i++) call->reached[i] = d->entries[i].vertex;
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_maxflow_vtable vtable = {sizeof vtable, send, attach};
  static const ght_plugin plugin = {
      GHT_PLUGIN_ABI,
      sizeof plugin,
      GHT_MAXFLOW,
      "dinic",
      "Dinic's blocking flows: local, with detours, from both ends while sinks are few",
      &vtable,
      create,
      destroy};
  return &plugin;
}
