/* The cost of a value query, against a random read from an array of one value for each vertex.
 *
 * Both loops read the same pairs and write one value for each. The trees have random weights, and
 * are their own cut trees. Each figure is the best of several interleaved rounds. */
#include "base/memory.h"
#include "base/random.h"
#include "ghtree/ghtree.h"

#include <stdlib.h>
#include <time.h>

enum { PAIRS = 1 << 20, ROUNDS = 9 };

static ght_error error = {"out of memory"};

static void need(bool fine) {
  if (fine) return;
  fprintf(stderr, "queries: %s\n", error.message);
  exit(EXIT_FAILURE);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static ght_tree *random_tree(uint32_t n, bool path, uint64_t *random) {
  ght_edge *edges = GH_NEW(ght_edge, n);
  need(edges);
  for (uint32_t v = 1; v < n; v++)
    edges[v - 1] = (ght_edge){v, path ? v - 1 : gh_random_below(random, v),
                              1 + gh_random_below(random, 1000000000)};
  ght_context *context;
  ght_graph *graph;
  ght_tree *tree;
  need(!ght_context_new(&context, &error));
  need(!ght_graph_new(n, edges, n - 1, &graph, &error));
  need(!ght_build(context, graph, &tree, &error));
  ght_graph_free(graph);
  ght_context_free(context);
  free(edges);
  return tree;
}

__attribute__((noinline)) static void read_array(const int64_t *array, const uint32_t *pairs,
                                                 int64_t *values) {
  for (size_t i = 0; i < PAIRS; i++) values[i] = array[pairs[2 * i]];
}

static void measure(uint32_t n, bool path, uint32_t *pairs, int64_t *values) {
  uint64_t random = n;
  ght_tree *tree = random_tree(n, path, &random);
  int64_t *array = gh_allocate_large(n * sizeof *array); /* on the same pages as the index */
  need(array);
  for (size_t i = 0; i < 2 * (size_t)PAIRS; i++) pairs[i] = gh_random_below(&random, n);
  const double start = now();
  need(!ght_tree_value(tree, 0, 1, values, &error));
  const double set_up = now() - start;
  need(!ght_tree_row(tree, 0, array, &error));

  double read = 1e18, batch = 1e18, single = 1e18;
  for (uint32_t round = 0; round < ROUNDS; round++) {
    const double t0 = now();
    read_array(array, pairs, values);
    const double t1 = now();
    need(!ght_tree_values(tree, pairs, PAIRS, values, &error));
    const double t2 = now();
    for (size_t i = 0; i < PAIRS; i++)
      need(!ght_tree_value(tree, pairs[2 * i], pairs[2 * i + 1], &values[i], &error));
    const double t3 = now();
    read = GH_MIN(read, t1 - t0);
    batch = GH_MIN(batch, t2 - t1);
    single = GH_MIN(single, t3 - t2);
  }
  printf("%-6s %9u %10.3f %8.2f %9.2f %10.2f %11.1f\n", path ? "path" : "bushy", n, set_up / 1e6,
         read / PAIRS, batch / PAIRS, single / PAIRS, batch / read);
  free(array);
  ght_tree_free(tree);
}

int main(void) {
  uint32_t *pairs = GH_NEW(uint32_t, 2 * (size_t)PAIRS);
  int64_t *values = GH_NEW(int64_t, PAIRS);
  need(pairs && values);
  puts("shape   vertices  set-up ms  read ns  batch ns  single ns  batch/read");
  for (uint32_t n = 10; n <= 1000000; n *= 10) {
    measure(n, false, pairs, values);
    measure(n, true, pairs, values);
  }
  free(pairs);
  free(values);
  return EXIT_SUCCESS;
}
