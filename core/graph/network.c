#include "graph/network.h"

#include "graph/prefetch.h"

bool gh_arcs_build(gh_arena *arena, gh_view graph, bool directed, gh_arcs *result) {
  /* Counted two places up, so that filling in the arcs moves each start to its own place. */
  uint32_t *first = GH_TAKE_ZEROED(arena, uint32_t, (size_t)graph.vertex_count + 2);
  if (!first) return false;
  for (uint32_t i = 0; i < graph.edge_count; i++) {
    if (!gh_edge_counts(&graph.edges[i])) continue;
    first[graph.edges[i].u + 2]++;
    first[graph.edges[i].v + 2]++;
  }
  for (uint32_t v = 0; v < graph.vertex_count; v++) first[v + 2] += first[v + 1];
  const uint32_t arc_count = first[graph.vertex_count + 1];
  ght_arc *arcs = GH_TAKE(arena, ght_arc, arc_count);
  if (!arcs) return false;
  for (uint32_t i = 0; i < graph.edge_count; i++) {
    gh_prefetch_through(graph, &graph.edges[i], first + 1, arcs, sizeof *arcs);
    const ght_edge edge = graph.edges[i];
    if (!gh_edge_counts(&edge)) continue;
    const uint32_t forward = first[edge.u + 1]++, backward = first[edge.v + 1]++;
    arcs[forward] = (ght_arc){edge.v, backward, edge.weight};
    arcs[backward] = (ght_arc){edge.u, forward, directed ? 0 : edge.weight};
  }
  *result = (gh_arcs){graph.vertex_count, arc_count, first, arcs};
  return true;
}
