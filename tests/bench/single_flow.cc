// single_flow [FILE.max...]: times one maximum flow in each back end beside LEMON's Preflow, on
// seeded networks and on the given DIMACS files. `make bench-flows` builds and runs it.
//
// Each side starts from its own graph and ends with a flow, not a preflow: ght_maxflow, which lays
// out its residual network first, against Preflow::run. Runs take turns, and medians are shown.
#include <ghtree/ghtree.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>
#include <numeric>
#include <random>
#include <string>
#include <vector>

namespace {

const char *const BACK_ENDS[] = {"push-relabel", "boykov-kolmogorov", "dinic"};
const int RUNS = 5;
const double ENOUGH_SECONDS = 0.5; // a solver that has had this long gets no more runs

ght_error error;

void must(ght_status status) {
  if (status == GHT_OK) return;
  fprintf(stderr, "single_flow: %s\n", error.message);
  exit(2);
}

// A DIMACS file in the making. Vertex 1 is the source and vertex 2 the sink; 3 is the first other.
struct Network {
  std::mt19937 random{1};
  std::string lines;
  size_t arcs = 0;

  int below(int bound) {
    return int(random() % unsigned(bound));
  }
  void arc(int u, int v, long capacity) {
    lines +=
        "a " + std::to_string(u) + " " + std::to_string(v) + " " + std::to_string(capacity) + "\n";
    arcs++;
  }
  void grid(int width, int first, int heaviest) {
    for (int v = 0; v < width * width; v++)
      for (int w : {v % width ? v - 1 : -1, v - width})
        if (w >= 0)
          arc(first + v, first + w, 1 + below(heaviest)),
              arc(first + w, first + v, 1 + below(heaviest));
  }
  std::string text(int others) const {
    return "p max " + std::to_string(others + 2) + " " + std::to_string(arcs) + "\nn 1 s\nn 2 t\n" +
           lines;
  }
};

// From one side of a square grid to the other.
std::string grid(int width) {
  Network made;
  made.grid(width, 3, 1000);
  for (int row = 0; row < width; row++) {
    made.arc(1, 3 + row * width, 1000000);
    made.arc(2 + (row + 1) * width, 2, 1000000);
  }
  return made.text(width * width);
}

// A grid in which each vertex has an arc from the source or to the sink, as in image segmentation.
std::string segmentation(int width) {
  Network made;
  made.grid(width, 3, 100);
  for (int v = 3; v < 3 + width * width; v++)
    made.below(2) ? made.arc(1, v, made.below(150)) : made.arc(v, 2, made.below(150));
  return made.text(width * width);
}

// Random arcs, with the source and the sink joined to `ends` vertices each.
std::string random_arcs(int n, int degree, int ends) {
  Network made;
  for (int i = 0; i < n * degree; i++) {
    const int u = 3 + i / degree, v = 3 + made.below(n);
    made.arc(u, v, 1 + made.below(1000));
  }
  for (int i = 0; i < ends; i++) {
    made.arc(1, 3 + i, 1000L * degree);
    made.arc(2 + n - i, 2, 1000L * degree);
  }
  return made.text(n);
}

// Each vertex has three arcs into the next layer, as in Washington's random level graphs.
std::string layers(int width, int depth) {
  Network made;
  for (int v = 0; v < width * depth; v++) {
    if (v < width) made.arc(1, 3 + v, 30000);
    if (v / width == depth - 1) made.arc(3 + v, 2, 30000);
    for (int i = 0; i < 3 && v / width < depth - 1; i++) {
      const int w = (v / width + 1) * width + made.below(width);
      made.arc(3 + v, 3 + w, 1 + made.below(10000));
    }
  }
  return made.text(width * depth);
}

struct Lemon {
  using Graph = lemon::StaticDigraph;
  Graph graph;
  Graph::ArcMap<long long> capacity{graph};
  int source, sink;

  explicit Lemon(const ght_graph *from)
      : source(int(ght_graph_source(from))), sink(int(ght_graph_sink(from))) {
    std::vector<ght_edge> edges(ght_graph_edges(from),
                                ght_graph_edges(from) + ght_graph_edge_count(from));
    std::stable_sort(edges.begin(), edges.end(), [](ght_edge a, ght_edge b) { return a.u < b.u; });
    std::vector<std::pair<int, int>> ends;
    ends.reserve(edges.size());
    for (ght_edge edge : edges) ends.emplace_back(edge.u, edge.v);
    graph.build(int(ght_graph_vertex_count(from)), ends.begin(), ends.end());
    for (size_t i = 0; i < edges.size(); i++) capacity[graph.arc(int(i))] = edges[i].weight;
  }
  int64_t solve() const {
    lemon::Preflow<Graph, Graph::ArcMap<long long>> preflow(graph, capacity, graph.node(source),
                                                            graph.node(sink));
    preflow.run();
    return preflow.flowValue();
  }
};

int64_t solve(const ght_graph *graph, const char *back_end) {
  ght_context *context;
  int64_t value;
  must(ght_context_new(&context, &error));
  must(ght_set_option(context, "maxflow", back_end, &error));
  must(ght_maxflow(context, graph, ght_graph_source(graph), ght_graph_sink(graph), &value, nullptr,
                   &error));
  ght_context_free(context);
  return value;
}

void race(const char *name, const ght_graph *graph) {
  const Lemon lemon(graph);
  std::vector<std::vector<double>> seconds(1 + std::size(BACK_ENDS));
  int64_t expected = 0;
  for (int run = 0; run < RUNS; run++) {
    for (size_t i = 0; i < seconds.size(); i++) {
      if (std::accumulate(seconds[i].begin(), seconds[i].end(), 0.0) > ENOUGH_SECONDS) continue;
      const auto start = std::chrono::steady_clock::now();
      const int64_t value = i == 0 ? expected = lemon.solve() : solve(graph, BACK_ENDS[i - 1]);
      seconds[i].push_back(
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      if (value == expected) continue;
      fprintf(stderr, "single_flow: %s and LEMON differ on %s\n", BACK_ENDS[i - 1], name);
      exit(1);
    }
  }
  printf("%-22s %8u %8zu", name, ght_graph_vertex_count(graph), ght_graph_edge_count(graph));
  for (auto &times : seconds) std::sort(times.begin(), times.end());
  const double base = seconds[0][seconds[0].size() / 2];
  printf(" %9.1f", 1000 * base);
  for (size_t i = 1; i < seconds.size(); i++)
    printf(" %18.2f", base / seconds[i][seconds[i].size() / 2]);
  printf("\n");
}

void race(const ght_input &input) {
  ght_reader *reader;
  ght_graph *graph;
  must(ght_reader_new(&reader, &error));
  ght_reader_set_purpose(reader, GHT_FOR_FLOWS);
  must(ght_read_graph(reader, &input, &graph, &error));
  const std::string path = input.name;
  if (ght_graph_directed(graph) && ght_graph_source(graph) != GHT_NONE &&
      ght_graph_sink(graph) != GHT_NONE)
    race(path.substr(path.rfind('/') + 1).c_str(), graph);
  else
    fprintf(stderr, "single_flow: %s is no DIMACS max-flow file\n", input.name);
  ght_graph_free(graph);
  ght_reader_free(reader);
}

void race(const char *name, const std::string &text) {
  race(ght_input{name, nullptr, text.data(), text.size()});
}

} // namespace

int main(int argc, char **argv) {
  printf("Each back end's speed as a multiple of LEMON's:\n%-22s %8s %8s %9s", "network",
         "vertices", "arcs", "LEMON, ms");
  for (const char *back_end : BACK_ENDS) printf(" %18s", back_end);
  printf("\n");
  for (int i = 1; i < argc; i++) race(ght_input{argv[i], nullptr, nullptr, 0});
  race("grid", grid(200));
  race("segmentation", segmentation(250));
  race("layers", layers(128, 256));
  race("random, one end", random_arcs(50000, 5, 1));
  race("random, many ends", random_arcs(50000, 5, 5000));
  race("random, dense", random_arcs(2000, 200, 100));
}
