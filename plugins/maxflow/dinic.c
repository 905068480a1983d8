#include "ghtree/plugin.h"

#include <string.h>

typedef struct node {
  uint64_t level;
  uint32_t current;
} node;
typedef struct frame {
  uint32_t vertex;
  int64_t given, left;
} frame;
typedef struct dinic {
  const ght_host *host;
  node *nodes;
  frame *stack;
  uint32_t room;
  uint64_t clock;
} dinic;

static ght_status create(const ght_host *host, void **self) {
  dinic *made = *self = host->allocate(host, 1, sizeof(dinic));
  if (!made) return GHT_NO_MEMORY;
  made->host = host;
  return GHT_OK;
}

static void destroy(void *self) {
  dinic *d = self;
  d->host->release(d->host, d->nodes);
  d->host->release(d->host, d->stack);
  d->host->release(d->host, d);
}

static ght_status attach(void *self, const ght_network *network) {
  dinic *d = self;
  if (network->vertex_count <= d->room) return GHT_OK;
  d->host->release(d->host, d->nodes);
  d->host->release(d->host, d->stack);
  d->nodes = d->host->allocate(d->host, network->vertex_count, sizeof(node));
  d->stack = d->host->allocate(d->host, network->vertex_count, sizeof(frame));
  d->room = d->nodes && d->stack ? network->vertex_count : 0;
  return d->room ? GHT_OK : GHT_NO_MEMORY;
}

static bool search(dinic *d, const ght_network *net, ght_flow_call *call, uint64_t effort) {
  const uint64_t base = d->clock + 2;
  uint32_t *queue = call->reached, count = 1;
  uint64_t work = 0, stop = UINT64_MAX;
  queue[0] = call->source;
  d->nodes[call->source] = (node){base, net->first[call->source]};
  for (uint32_t i = 0; i < count && work < stop; i++) {
    const uint32_t v = queue[i];
    if (net->demand[v] == GHT_UNLIMITED) continue;
    for (uint32_t a = net->first[v]; a < net->first[v + 1]; a++, work++) {
      const uint32_t w = net->arcs[a].head;
      if (net->arcs[a].residual == 0 || d->nodes[w].level >= base) continue;
      d->nodes[w] = (node){d->clock = d->nodes[v].level + 1, net->first[w]};
      queue[count++] = w;
      if (net->demand[w] > 0 && stop == UINT64_MAX) stop = effort * (work + 1);
    }
  }
  if (d->clock < base) d->clock = base;
  call->reached_count = count;
  call->work += work;
  return stop != UINT64_MAX;
}

static int64_t block(dinic *d, const ght_network *net, uint32_t source, int64_t limit) {
  frame *top = d->stack;
  *top = (frame){source, limit, limit};
  for (;;) {
    node *at = &d->nodes[top->vertex];
    int64_t *demand = &net->demand[top->vertex];
    const int64_t taken = *demand < top->left ? *demand : top->left;
    top->left -= taken;
    if (*demand != GHT_UNLIMITED) *demand -= taken;
    const uint32_t end = net->first[top->vertex + 1];
    while (top->left > 0 && at->current < end &&
           !(net->arcs[at->current].residual > 0 &&
             d->nodes[net->arcs[at->current].head].level == at->level + 1))
      at->current++;
    if (top->left > 0 && at->current < end) {
      const ght_arc *arc = &net->arcs[at->current];
      const int64_t amount = arc->residual < top->left ? arc->residual : top->left;
      *++top = (frame){arc->head, amount, amount};
      continue;
    }
    const int64_t used = top->given - top->left;
    if (top == d->stack) return used;
    const bool blocked = top->left > 0;
    top--;
    ght_arc *arc = &net->arcs[d->nodes[top->vertex].current];
    arc->residual -= used;
    net->arcs[arc->twin].residual += used;
    top->left -= used;
    d->nodes[top->vertex].current += blocked;
  }
}

static ght_status send(void *self, const ght_network *network, ght_flow_call *call) {
  for (uint64_t effort = 2; call->amount < call->limit && search(self, network, call, effort);
       effort++)
    call->amount += block(self, network, call->source, call->limit - call->amount);
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_maxflow_vtable vtable = {sizeof vtable, send, attach};
  static const ght_plugin plugin = {GHT_PLUGIN_ABI,         sizeof plugin, GHT_MAXFLOW, "dinic",
                                    "local blocking flows", &vtable,       create,      destroy};
  return &plugin;
}
