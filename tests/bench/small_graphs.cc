// small_graphs GRAPH...: rebuilds the trees of small plain graphs in a loop, as branch-and-cut
// does, and prints the mean microseconds of ghtree, on one context, and of LEMON.
//
// The graphs take turns, so that neither code's branches are learnt by heart. ghtree's time
// includes making and freeing its graph; LEMON's graph is made once. The totals of the trees must
// agree.
#include "lemon.hh"

#include <deque>
#include <ghtree/ghtree.h>

namespace {

const int32_t ROUNDS = 15;

ght_error error;

void must(ght_status status) {
  if (status == GHT_OK) return;
  fprintf(stderr, "small_graphs: %s\n", error.message);
  exit(2);
}

struct Instance {
  uint32_t vertex_count;
  std::vector<ght_edge> edges;
  LemonGraph lemon;

  explicit Instance(const PlainGraph &plain)
      : vertex_count(uint32_t(plain.vertex_count)), lemon(plain) {
    for (const PlainEdge &edge : plain.edges)
      edges.push_back({uint32_t(edge.u), uint32_t(edge.v), edge.weight});
  }

  int64_t total_by_ghtree(ght_context *context) const {
    ght_graph *graph = nullptr;
    ght_tree *tree = nullptr;
    must(ght_graph_new(vertex_count, edges.data(), edges.size(), &graph, &error));
    must(ght_build(context, graph, &tree, &error));
    int64_t total = 0;
    for (size_t i = 0; i < ght_tree_edge_count(tree); i++) total += ght_tree_edges(tree)[i].weight;
    ght_tree_free(tree);
    ght_graph_free(graph);
    return total;
  }

  int64_t total_by_lemon() const {
    LemonGraph::Tree tree(lemon.graph, lemon.capacity);
    tree.run();
    int64_t total = 0;
    for (const PlainEdge &edge : lemon.edges_of(tree)) total += edge.weight;
    return total;
  }
};

} // namespace

int main(int argc, char **argv) {
  std::deque<Instance> instances;
  for (int32_t i = 1; i < std::max(argc, 2); i++) instances.emplace_back(read_plain_graph(argv[i]));
  ght_context *context = nullptr;
  must(ght_context_new(&context, &error));
  double ours = 1e9, theirs = 1e9;
  for (int32_t round = 0; round < ROUNDS; round++) {
    int64_t difference = 0;
    const double start = now();
    for (const Instance &instance : instances) difference += instance.total_by_ghtree(context);
    const double middle = now();
    for (const Instance &instance : instances) difference -= instance.total_by_lemon();
    theirs = std::min(theirs, now() - middle);
    ours = std::min(ours, middle - start);
    if (difference == 0) continue;
    fprintf(stderr, "small_graphs: ghtree and LEMON differ\n");
    return 1;
  }
  ght_context_free(context);
  printf("%.1f %.1f\n", 1e6 * ours / (argc - 1), 1e6 * theirs / (argc - 1));
}
