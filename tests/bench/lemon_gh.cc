// The driver of LEMON's GomoryHu.
#include "lemon.hh"

int main(int argc, char **argv) {
  const LemonGraph input(read_plain_graph(argc == 2 ? argv[1] : nullptr));
  const double start = now();
  LemonGraph::Tree tree(input.graph, input.capacity);
  tree.run();
  const double seconds = now() - start;
  for (const PlainEdge &edge : input.edges_of(tree))
    printf("%" PRId32 " %" PRId32 " %" PRId64 "\n", edge.u, edge.v, edge.weight);
  fprintf(stderr, "seconds %.6f\n", seconds);
}
