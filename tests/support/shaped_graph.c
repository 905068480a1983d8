#include "support/support.h"

#include "base/random.h"

#include <stdlib.h>

typedef struct sketch {
  uint32_t n, count;
  uint64_t random;
  ght_edge *edges;
} sketch;

enum { EDGES_PER_VERTEX = 5, CLUSTER = 12 };

static void add(sketch *graph, uint32_t u, uint32_t v, int64_t weight) {
  if (u < graph->n && v < graph->n) graph->edges[graph->count++] = (ght_edge){u, v, weight};
}

static uint32_t draw(sketch *graph, uint32_t bound) {
  return gh_random_below(&graph->random, bound);
}

static void add_edges_of(sketch *graph, graph_shape shape, uint32_t v, uint32_t width) {
  switch (shape) {
  case SHAPE_ROADS: /* a thinned grid with weights of every size */
    if ((v + 1) % width && draw(graph, 5)) add(graph, v, v + 1, INT64_C(1) << draw(graph, 14));
    if (draw(graph, 5)) add(graph, v, v + width, INT64_C(1) << draw(graph, 14));
    break;
  case SHAPE_CLUSTERS:
    for (uint32_t i = 0; i < 3; i++)
      add(graph, v, v - v % CLUSTER + draw(graph, CLUSTER), 500 + draw(graph, 500));
    add(graph, v, draw(graph, graph->n), 1 + draw(graph, 20));
    break;
  case SHAPE_RAMP: /* a ladder whose weights rise */
    if (v % 2 == 0) add(graph, v, v + 1, 4 * (int64_t)(v + 1));
    add(graph, v, v + 2, v + 1);
    break;
  case SHAPE_HEAVY_PATH:
    add(graph, v, v + 1, 1 + draw(graph, 100 * graph->n));
    add(graph, v, draw(graph, graph->n), 1 + draw(graph, 100));
    break;
  case SHAPE_THICK_RING: /* all degrees are equal */
    for (uint32_t step = 1; step <= 3; step++) add(graph, v, (v + step) % graph->n, 40 - 11 * step);
    break;
  default: /* hubs, leaves and many ties */
    for (uint32_t i = 1 + draw(graph, 4); i > 0; i--)
      add(graph, v, draw(graph, 1 + draw(graph, v + 1)), 1);
  }
}

ght_graph *shaped_graph(graph_shape shape, uint64_t seed, uint32_t vertex_count) {
  sketch graph = {vertex_count, 0, seed,
                  calloc((size_t)EDGES_PER_VERTEX * vertex_count + 1, sizeof(ght_edge))};
  ck_assert_ptr_nonnull(graph.edges);
  uint32_t width = 1;
  while (width * width < vertex_count) width++;
  for (uint32_t v = 0; v < vertex_count; v++) add_edges_of(&graph, shape, v, width);
  ght_graph *made;
  MUST(ght_graph_new(vertex_count, graph.edges, graph.count, &made, &error));
  free(graph.edges);
  return made;
}
