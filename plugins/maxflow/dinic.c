#include "ghtree/plugin.h"

#include <string.h>

#define SINK UINT32_MAX
typedef struct node {
  uint32_t level;
  uint32_t current;
  uint32_t parent_arc;
  uint32_t parent;
} node;
typedef struct frame {
  uint32_t vertex, arc;
  int64_t asked, missing;
} frame;
typedef struct dinic {
  const ght_host *host;
  node *nodes;
  frame *stack;
  uint32_t room;
  uint32_t clock;
  uint64_t *phases, *pulls;
} dinic;
#define DEAD (UINT32_MAX)
#define FRESH (UINT32_MAX - 1)

static ght_status create(const ght_host *host, void **self) {
  dinic *made = *self = host->allocate(host, 1, sizeof(dinic));
  if (!made) return GHT_NO_MEMORY;
  made->host = host;
  made->phases = host->counter(host, "dinic.phases");
  made->pulls = host->counter(host, "dinic.pull");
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
  d->clock = 0;
  if (network->vertex_count <= d->room) {
    memset(d->nodes, 0, network->vertex_count * sizeof(node));
    return GHT_OK;
  }
  d->host->release(d->host, d->nodes);
  d->host->release(d->host, d->stack);
  d->nodes = d->host->allocate(d->host, network->vertex_count, sizeof(node));
  d->stack = d->host->allocate(d->host, network->vertex_count, sizeof(frame));
  d->room = d->nodes && d->stack ? network->vertex_count : 0;
  return d->room ? GHT_OK : GHT_NO_MEMORY;
}

static inline int64_t least(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static int64_t pull(dinic *d, const ght_network *net, uint32_t source, uint32_t vertex,
                    int64_t wanted) {
  node *nodes = d->nodes;
  ght_arc *arcs = net->arcs;
  frame *top = d->stack;
  uint64_t work = 0;
  *top = (frame){vertex, 0, wanted, wanted};
  for (;;) {
    if (top->vertex == source) top->missing = 0;
    node *at = &nodes[top->vertex];
    if (top->missing > 0) {
      uint32_t from = at->parent;
      bool found = arcs[at->parent_arc].residual > 0 && nodes[from].current != DEAD;
      if (!found) {
        const uint32_t end = net->first[top->vertex + 1];
        uint32_t a = at->current == FRESH ? net->first[top->vertex] : at->current;
        for (; a < end; a++, work++) {
          from = arcs[a].head;
          if (nodes[from].level == at->level - 1 && nodes[from].current != DEAD &&
              arcs[arcs[a].twin].residual > 0)
            break;
        }
        found = a < end;
        at->current = found ? a + 1 : DEAD;
        if (found) at->parent = from, at->parent_arc = arcs[a].twin;
      }
      if (found) {
        const int64_t amount = least(arcs[at->parent_arc].residual, top->missing);
        *++top = (frame){from, at->parent_arc, amount, amount};
        work++;
        continue;
      }
    }
    const int64_t got = top->asked - top->missing;
    if (top == d->stack) {
      *d->pulls += work;
      return got;
    }
    ght_arc *arc = &arcs[top->arc];
    arc->residual -= got;
    arcs[arc->twin].residual += got;
    (--top)->missing -= got;
  }
}

static bool phase(dinic *d, const ght_network *net, ght_flow_call *call, double patience) {
  const uint32_t base = d->clock + 2, source = call->source;
  node *nodes = d->nodes;
  ght_arc *arcs = net->arcs;
  const uint32_t *first = net->first;
  uint32_t *queue = call->reached, count = 1, level = base;
  uint64_t work = 0, stop = UINT64_MAX;
  int64_t left = call->limit - call->amount;
  queue[0] = source;
  nodes[source] = (node){base, FRESH, 0, source};
  ++*d->phases;
  for (uint32_t i = 0; i < count && work < stop && left > 0; i++) {
    const uint32_t v = queue[i];
    node *at = &nodes[v];
    if (stop != UINT64_MAX && 1 && (nodes[at->parent].current == DEAD)) {
      at->current = DEAD;
      continue;
    }
    level = at->level + 1;
    const uint32_t end = first[v + 1];
    uint32_t a = first[v];
    for (; a < end; a++) {
      ght_arc *arc = &arcs[a];
      const uint32_t w = arc->head;
      if (arc->residual == 0 || nodes[w].level - base < SINK - base) continue;
      int64_t demand = nodes[w].level == SINK ? GHT_UNLIMITED : net->demand[w];
      if (demand > 0) {
        const int64_t asked = least(least(demand, left), arc->residual);
        const int64_t got = v == source ? asked : pull(d, net, source, v, asked);
        arc->residual -= got;
        arcs[arc->twin].residual += got;
        left -= got;
        if (demand == GHT_UNLIMITED)
          nodes[w].level = SINK;
        else
          net->demand[w] -= got;
        if (got > 0) stop = (uint64_t)((double)(work + end - first[v]) * patience + 32);
        if (got < asked || left == 0) break;
        if (demand == GHT_UNLIMITED || arc->residual == 0) continue;
      }
      nodes[w] = (node){level, FRESH, a, v};
      queue[count++] = w;
    }
    work += a - first[v] + 1;
  }
  d->clock = level;
  call->reached_count = count;
  call->work += work;
  call->amount = call->limit - left;
  return stop != UINT64_MAX && left > 0;
}

static ght_status send(void *self, const ght_network *network, ght_flow_call *call) {
  for (double patience = 2; phase(self, network, call, patience);) patience += 0.5;
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_maxflow_vtable vtable = {sizeof vtable, send, attach};
  static const ght_plugin plugin = {GHT_PLUGIN_ABI,         sizeof plugin, GHT_MAXFLOW, "dinic",
                                    "local blocking flows", &vtable,       create,      destroy};
  return &plugin;
}
