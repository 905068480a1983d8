#include "forest_index.h"

#include "../adjacency.h"
#include "../vertex_heap.h"

enum { SCANNED = -1, POLL_INTERVAL = 1 << 14 };

typedef struct scanner {
  gh_workspace space;
  const ght_sparsify_call *call;
  gh_adjacency graph;
  gh_vertex_heap heap;
  int64_t *attachment; /* each vertex's weight to the scanned vertices, or SCANNED */
} scanner;

ght_status gh_forest_index_create(const ght_host *host, void **self) {
  return gh_workspace_create(host, sizeof(scanner), self);
}

static void carve(void *self) {
  scanner *s = self;
  gh_adjacency_carve(&s->graph, &s->space, s->call->vertex_count, s->call->edge_count);
  gh_vertex_heap_carve(&s->heap, &s->space, s->call->vertex_count);
  s->attachment = GH_CARVE(&s->space, int64_t, s->call->vertex_count);
}

static void scan(scanner *s, uint32_t v) {
  s->attachment[v] = SCANNED;
  GH_EACH_NEIGHBOUR(next, &s->graph, v) {
    int64_t *attachment = &s->attachment[next->vertex];
    if (*attachment == SCANNED) continue;
    *attachment += s->call->edges[next->edge].weight;
    s->call->weights[next->edge] = *attachment;
    gh_vertex_heap_lower(&s->heap, next->vertex, (uint64_t)(INT64_MAX - *attachment));
  }
}

/* Scanning the most attached vertex first builds all forests at once. */
ght_status gh_forest_index(void *self, const ght_sparsify_call *call) {
  scanner *s = self;
  const uint32_t n = call->vertex_count;
  s->call = call;
  if (!gh_workspace_lay_out(&s->space, carve, s)) return GHT_NO_MEMORY;
  gh_adjacency_fill(&s->graph, n, call->edges, call->edge_count);
  gh_vertex_heap_clear(&s->heap, n);
  memset(s->attachment, 0, n * sizeof *s->attachment);
  for (uint32_t scanned = 1, root = 0; scanned <= n; scanned++) {
    while (s->heap.count == 0 && s->attachment[root] == SCANNED) root++;
    scan(s, s->heap.count > 0 ? gh_vertex_heap_pop(&s->heap) : root);
    if (scanned % POLL_INTERVAL == 0 && s->space.host->cancelled(s->space.host))
      return GHT_CANCELLED;
  }
  return GHT_OK;
}
