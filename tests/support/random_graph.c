#include "support/support.h"

#include "base/random.h"

#include <stdlib.h>

static int64_t random_weight(uint64_t *random, uint32_t style, uint32_t edge_count) {
  const int64_t share = GHT_MAX_TOTAL_WEIGHT / edge_count;
  switch (style) {
  case 0:
    return 1;
  case 1:
    return gh_random_below(random, 3);
  case 2:
    return 1 + gh_random_below(random, 5);
  case 3:
    return 1 + gh_random_below(random, 1000);
  case 4:
    return INT64_C(1) << gh_random_below(random, 12);
  case 5:
    return share - gh_random_below(random, 3);
  default:
    return gh_random_below(random, 2) ? share : 1;
  }
}

static ght_graph *graph_of(uint32_t vertex_count, ght_edge *edges, uint32_t edge_count) {
  ght_graph *graph;
  MUST(ght_graph_new(vertex_count, edges, edge_count, &graph, &error));
  free(edges);
  return graph;
}

ght_graph *random_graph(uint64_t seed, uint32_t fewest, uint32_t most) {
  const uint32_t n = fewest + gh_random_below(&seed, most - fewest + 1);
  const uint32_t m = n / 2 + gh_random_below(&seed, (1 + gh_random_below(&seed, 4)) * n + 1);
  const uint32_t style = gh_random_below(&seed, 7);
  const uint32_t reach = gh_random_below(&seed, 3) ? n : 4; /* short edges make nested cuts */
  ght_edge *edges = calloc(m + 1, sizeof *edges);
  ck_assert_ptr_nonnull(edges);
  for (uint32_t i = 0; n > 0 && i < m; i++) {
    const uint32_t u = gh_random_below(&seed, n), v = (u + gh_random_below(&seed, reach)) % n;
    edges[i] = (ght_edge){u, v, random_weight(&seed, style, m)};
  }
  return graph_of(n, edges, m);
}

ght_graph *random_connected_graph(uint64_t seed, uint32_t vertex_count, uint32_t edge_count,
                                  int64_t heaviest) {
  ght_edge *edges = calloc((size_t)vertex_count + edge_count, sizeof *edges);
  ck_assert_ptr_nonnull(edges);
  uint32_t count = 0;
  for (; vertex_count > 1 && (count + 1 < vertex_count || count < edge_count); count++) {
    const uint32_t u =
        1 + (count + 1 < vertex_count ? count : gh_random_below(&seed, vertex_count - 1));
    const uint32_t v = gh_random_below(&seed, u);
    edges[count] = (ght_edge){u, v, 1 + (int64_t)(gh_random(&seed) % (uint64_t)heaviest)};
  }
  return graph_of(vertex_count, edges, count);
}
