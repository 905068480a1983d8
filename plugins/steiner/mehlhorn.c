/* Mehlhorn's 2-approximation, from scratch in each query. One search from all terminals gives each
 * vertex to the cell of the nearest. A minimum spanning tree over the edges between cells weighs
 * what one over the terminals' distances does, which is below twice the optimum. O(m log n). */
#include "../adjacency.h"
#include "../vertex_heap.h"
#include "expansion.h"

#include <math.h>

/* An edge between two cells, with the length of the path through it from terminal to terminal. */
typedef struct crossing {
  double length;
  uint32_t a, b, edge;
} crossing;

typedef struct mehlhorn {
  gh_workspace space;
  const ght_steiner_problem *problem;
  uint64_t *queries;
  gh_adjacency graph;
  gh_vertex_heap heap;
  gh_expansion expansion;
  double *distance;
  uint32_t *cell, *up; /* by vertex: the number of its terminal, and its edge towards it */
  crossing *crossings;
  uint32_t *group, *shortest; /* by cell: disjoint sets, and the best crossing that leaves one */
} mehlhorn;

static void carve(void *self) {
  mehlhorn *m = self;
  const uint32_t n = m->problem->vertex_count, edge_count = m->problem->edge_count;
  gh_adjacency_carve(&m->graph, &m->space, n, edge_count);
  gh_vertex_heap_carve(&m->heap, &m->space, n);
  gh_expansion_carve(&m->expansion, &m->space, edge_count);
  m->distance = GH_CARVE(&m->space, double, n);
  m->cell = GH_CARVE(&m->space, uint32_t, n);
  m->up = GH_CARVE(&m->space, uint32_t, n);
  m->crossings = GH_CARVE(&m->space, crossing, edge_count);
  m->group = GH_CARVE(&m->space, uint32_t, m->problem->terminal_count);
  m->shortest = GH_CARVE(&m->space, uint32_t, m->problem->terminal_count);
}

static ght_status open_problem(void *self, const ght_steiner_problem *problem, double *ratio) {
  mehlhorn *m = self;
  m->problem = problem;
  if (!gh_workspace_lay_out(&m->space, carve, m)) return GHT_NO_MEMORY;
  gh_adjacency_fill(&m->graph, problem->vertex_count, problem->edges, problem->edge_count);
  gh_vertex_heap_clear(&m->heap, problem->vertex_count);
  gh_expansion_open(&m->expansion, problem, m->up);
  *ratio = 2;
  return GHT_OK;
}

static void relax_from(mehlhorn *m, uint32_t v) {
  const double *lengths = m->problem->lengths, from = m->distance[v];
  GH_EACH_NEIGHBOUR(next, &m->graph, v) {
    const double through = from + lengths[next->edge];
    if (through >= m->distance[next->vertex]) continue;
    m->distance[next->vertex] = through;
    m->cell[next->vertex] = m->cell[v];
    m->up[next->vertex] = next->edge;
    gh_vertex_heap_lower(&m->heap, next->vertex, gh_key_of_length(through));
  }
}

/* A component without terminals stays in no cell. */
static void grow_cells(mehlhorn *m) {
  const ght_steiner_problem *problem = m->problem;
  for (uint32_t v = 0; v < problem->vertex_count; v++) {
    m->distance[v] = INFINITY;
    m->cell[v] = m->up[v] = GHT_NONE;
  }
  for (uint32_t i = 0; i < problem->terminal_count; i++) {
    m->distance[problem->terminals[i]] = 0;
    m->cell[problem->terminals[i]] = m->group[i] = i;
  }
  for (uint32_t i = 0; i < problem->terminal_count; i++) relax_from(m, problem->terminals[i]);
  while (m->heap.count > 0) relax_from(m, gh_vertex_heap_pop(&m->heap));
}

static uint32_t list_crossings(const mehlhorn *m) {
  const ght_steiner_problem *problem = m->problem;
  uint32_t count = 0;
  for (uint32_t e = 0; e < problem->edge_count; e++) {
    const uint32_t u = problem->edges[e].u, v = problem->edges[e].v;
    if (m->cell[u] == m->cell[v]) continue;
    const double length = m->distance[u] + problem->lengths[e] + m->distance[v];
    m->crossings[count++] = (crossing){length, m->cell[u], m->cell[v], e};
  }
  return count;
}

static uint32_t group_of(const mehlhorn *m, uint32_t cell) {
  while (m->group[cell] != cell) cell = m->group[cell] = m->group[m->group[cell]];
  return cell;
}

static void offer(const mehlhorn *m, uint32_t group, uint32_t index) {
  const uint32_t best = m->shortest[group];
  if (best == GHT_NONE || m->crossings[index].length < m->crossings[best].length)
    m->shortest[group] = index;
}

/* Finds the shortest crossing out of each group, and drops those inside one. */
static uint32_t find_shortest(const mehlhorn *m, uint32_t count) {
  memset(m->shortest, 0xff, m->problem->terminal_count * sizeof *m->shortest);
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    const crossing *old = &m->crossings[i];
    const crossing now = {old->length, group_of(m, old->a), group_of(m, old->b), old->edge};
    if (now.a == now.b) continue;
    m->crossings[kept] = now;
    offer(m, now.a, kept);
    offer(m, now.b, kept++);
  }
  return kept;
}

/* Boruvka's method, which needs no sorting: each round at least halves the groups. */
static uint32_t span_cells(const mehlhorn *m, uint32_t *links) {
  const uint32_t cells = m->problem->terminal_count;
  uint32_t link_count = 0;
  for (uint32_t count = list_crossings(m); count > 0 && link_count + 1 < cells;) {
    count = find_shortest(m, count);
    for (uint32_t cell = 0; cell < cells; cell++) {
      if (m->shortest[cell] == GHT_NONE) continue;
      const crossing *best = &m->crossings[m->shortest[cell]];
      const uint32_t a = group_of(m, best->a), b = group_of(m, best->b);
      if (a == b) continue;
      m->group[a] = b;
      links[link_count++] = best->edge;
    }
  }
  return link_count;
}

static ght_status query(void *self, uint32_t *edges, uint32_t *count) {
  mehlhorn *m = self;
  ++*m->queries;
  grow_cells(m);
  *count = gh_expand(&m->expansion, edges, span_cells(m, edges));
  return GHT_OK;
}

static ght_status create(const ght_host *host, void **self) {
  const ght_status status = gh_workspace_create(host, sizeof(mehlhorn), self);
  if (status == GHT_OK) ((mehlhorn *)*self)->queries = host->counter(host, "mehlhorn_queries");
  return status;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_steiner_vtable vtable = {sizeof vtable, open_problem, query, NULL, NULL};
  static const ght_plugin plugin = {
      GHT_PLUGIN_ABI,
      sizeof plugin,
      GHT_STEINER,
      "mehlhorn",
      "a Steiner tree within twice the optimum, from scratch each time",
      &vtable,
      create,
      gh_workspace_destroy};
  return &plugin;
}
