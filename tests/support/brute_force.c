#include "support/support.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

int64_t cut_weight(gh_view graph, uint32_t set) {
  int64_t weight = 0;
  for (uint32_t i = 0; i < graph.edge_count; i++)
    if (((set >> graph.edges[i].u) ^ (set >> graph.edges[i].v)) & 1)
      weight += graph.edges[i].weight;
  return weight;
}

int64_t brute_force_cut(gh_view graph, uint32_t inside, uint32_t outside, uint32_t *side) {
  const uint32_t free_vertices = ((1U << graph.vertex_count) - 1) & ~inside & ~outside;
  int64_t best = GHT_UNLIMITED;
  uint32_t common = 0, chosen = 0;
  do {
    const int64_t weight = cut_weight(graph, inside | chosen);
    if (weight < best) common = inside | chosen;
    if (weight == best) common &= inside | chosen;
    best = GH_MIN(best, weight);
    chosen = (chosen - free_vertices) & free_vertices;
  } while (chosen);
  if (side) *side = common;
  return best;
}

/* The vertices that stay with the child of tree edge `removed`. */
static uint32_t side_of_edge(const ght_tree *tree, size_t removed) {
  const ght_edge *edges = ght_tree_edges(tree);
  uint32_t terminals = 1U << edges[removed].u, side = 0;
  for (size_t round = 0; round < ght_tree_edge_count(tree); round++)
    for (size_t i = 0; i < ght_tree_edge_count(tree); i++)
      if (terminals >> edges[i].v & 1) terminals |= 1U << edges[i].u;
  for (uint32_t v = 0; v < ght_tree_vertex_count(tree); v++)
    side |= (terminals >> ght_tree_terminal_of(tree, v) & 1) << v;
  return side;
}

void expect_cut_tree(const ght_graph *graph, const ght_tree *tree) {
  const gh_view view = gh_graph_view(graph);
  const uint32_t n = view.vertex_count;
  EXPECT(ght_tree_vertex_count(tree) == n, "the tree has another number of vertices");
  int64_t *weights = calloc((size_t)1 << n, sizeof *weights);
  ck_assert_ptr_nonnull(weights);
  for (uint32_t set = 0; set < 1U << n; set++) weights[set] = cut_weight(view, set);

  const ght_edge *edges = ght_tree_edges(tree);
  uint32_t sides[32] = {0};
  for (size_t i = 0; i < ght_tree_edge_count(tree); i++) {
    sides[i] = side_of_edge(tree, i);
    EXPECT(weights[sides[i]] == edges[i].weight, "edge %zu does not weigh what its cut does", i);
  }
  for (uint32_t u = 0; u < n; u++) {
    for (uint32_t v = 0; v < u; v++) {
      if (ght_tree_terminal_of(tree, u) != u || ght_tree_terminal_of(tree, v) != v) continue;
      int64_t best = GHT_UNLIMITED, on_path = GHT_UNLIMITED;
      for (uint32_t set = 0; set < 1U << n; set++)
        if ((set >> u & 1) > (set >> v & 1)) best = GH_MIN(best, weights[set]);
      for (size_t i = 0; i < ght_tree_edge_count(tree); i++)
        if (((sides[i] >> u) ^ (sides[i] >> v)) & 1) on_path = GH_MIN(on_path, edges[i].weight);
      EXPECT(best == on_path, "%u-%u is %" PRId64 ", the tree says %" PRId64, u, v, best, on_path);
    }
  }
  free(weights);
}

static int64_t augment(size_t n, int64_t *residual, uint32_t *from, uint32_t source,
                       uint32_t sink) {
  uint32_t *queue = from + n, count = 1;
  for (size_t v = 0; v < n; v++) from[v] = GHT_NONE;
  queue[0] = from[source] = source;
  for (uint32_t i = 0; i < count; i++) {
    for (uint32_t w = 0; w < n; w++) {
      if (from[w] != GHT_NONE || residual[queue[i] * n + w] == 0) continue;
      from[w] = queue[i];
      queue[count++] = w;
    }
  }
  if (from[sink] == GHT_NONE) return 0;
  int64_t amount = GHT_UNLIMITED;
  for (uint32_t v = sink; v != source; v = from[v])
    amount = GH_MIN(amount, residual[from[v] * n + v]);
  for (uint32_t v = sink; v != source; v = from[v]) {
    residual[from[v] * n + v] -= amount;
    residual[v * n + from[v]] += amount;
  }
  return amount;
}

int64_t reference_max_flow(gh_view graph, uint32_t source, uint32_t sink) {
  const size_t n = graph.vertex_count;
  int64_t *residual = calloc(n * n, sizeof *residual);
  uint32_t *from = calloc(2 * n, sizeof *from);
  ck_assert(residual && from);
  for (uint32_t i = 0; i < graph.edge_count; i++) {
    residual[graph.edges[i].u * n + graph.edges[i].v] += graph.edges[i].weight;
    residual[graph.edges[i].v * n + graph.edges[i].u] += graph.edges[i].weight;
  }
  int64_t total = 0;
  for (int64_t amount; (amount = augment(n, residual, from, source, sink)) > 0;) total += amount;
  free(residual);
  free(from);
  return total;
}
