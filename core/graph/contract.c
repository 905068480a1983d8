#include "graph/contract.h"

#include "base/memory.h"
#include "base/sets.h"

bool gh_simplify(gh_arena *arena, uint32_t vertex_count, ght_edge *edges, uint32_t *edge_count) {
  const gh_mark mark = gh_arena_mark(arena);
  uint32_t *start = GH_TAKE_ZEROED(arena, uint32_t, (size_t)vertex_count + 1);
  uint32_t *seen_at = GH_TAKE_ZEROED(arena, uint32_t, vertex_count); /* an index plus one */
  ght_edge *sorted = GH_TAKE(arena, ght_edge, *edge_count);
  if (!start || !seen_at || !sorted) return false;

  for (uint32_t i = 0; i < *edge_count; i++)
    if (gh_edge_counts(&edges[i])) start[GH_MIN(edges[i].u, edges[i].v) + 1]++;
  for (uint32_t v = 0; v < vertex_count; v++) start[v + 1] += start[v];
  const uint32_t total = start[vertex_count];
  for (uint32_t i = 0; i < *edge_count; i++) {
    if (!gh_edge_counts(&edges[i])) continue;
    const uint32_t low = GH_MIN(edges[i].u, edges[i].v), high = GH_MAX(edges[i].u, edges[i].v);
    sorted[start[low]++] = (ght_edge){low, high, edges[i].weight};
  }

  uint32_t kept = 0;
  for (uint32_t i = 0; i < total; i++) {
    const uint32_t seen = seen_at[sorted[i].v];
    if (seen && edges[seen - 1].u == sorted[i].u) {
      edges[seen - 1].weight += sorted[i].weight;
    } else {
      edges[kept++] = sorted[i];
      seen_at[sorted[i].v] = kept;
    }
  }
  *edge_count = kept;
  gh_arena_release(arena, mark);
  return true;
}

bool gh_contract(gh_arena *arena, gh_view graph, const uint32_t *image, uint32_t image_count,
                 gh_view *result) {
  ght_edge *edges = GH_TAKE(arena, ght_edge, graph.edge_count);
  if (!edges) return false;
  uint32_t count = 0;
  for (uint32_t i = 0; i < graph.edge_count; i++) {
    const ght_edge edge = {image[graph.edges[i].u], image[graph.edges[i].v], graph.edges[i].weight};
    if (edge.u != edge.v && edge.u != GHT_NONE && edge.v != GHT_NONE) edges[count++] = edge;
  }
  if (!gh_simplify(arena, image_count, edges, &count)) return false;
  *result = (gh_view){image_count, count, edges};
  return true;
}

uint32_t gh_components(gh_view graph, uint32_t *component) {
  gh_sets_init(component, graph.vertex_count);
  for (uint32_t i = 0; i < graph.edge_count; i++)
    if (gh_edge_counts(&graph.edges[i]))
      gh_sets_join(component, graph.edges[i].u, graph.edges[i].v);
  uint32_t count = 0; /* a parent is smaller than its child, so it already has its number */
  for (uint32_t v = 0; v < graph.vertex_count; v++)
    component[v] = component[v] == v ? count++ : component[component[v]];
  return count;
}
