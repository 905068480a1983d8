// The driver of igraph's igraph_gomory_hu_tree. On an error, igraph ends the process itself.
#include "peer.hh"

#include <igraph/igraph.h>

int main(int argc, char **argv) {
  const PlainGraph plain = read_plain_graph(argc == 2 ? argv[1] : nullptr);
  igraph_vector_int_t ends;
  igraph_vector_t capacity, flows;
  igraph_vector_int_init(&ends, 0);
  igraph_vector_init(&capacity, 0);
  igraph_vector_init(&flows, 0);
  for (const PlainEdge &edge : plain.edges) {
    igraph_vector_int_push_back(&ends, edge.u);
    igraph_vector_int_push_back(&ends, edge.v);
    igraph_vector_push_back(&capacity, double(edge.weight));
  }
  igraph_t graph, tree;
  igraph_create(&graph, &ends, plain.vertex_count, IGRAPH_UNDIRECTED);
  const double start = now();
  igraph_gomory_hu_tree(&graph, &tree, &flows, &capacity);
  const double seconds = now() - start;
  for (igraph_integer_t e = 0; e < igraph_ecount(&tree); e++)
    printf("%" IGRAPH_PRId " %" IGRAPH_PRId " %.0f\n", IGRAPH_FROM(&tree, e), IGRAPH_TO(&tree, e),
           VECTOR(flows)[e]);
  fprintf(stderr, "seconds %.6f\n", seconds);
}
