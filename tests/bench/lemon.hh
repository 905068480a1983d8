// A plain graph as LEMON wants it.
#ifndef GH_TESTS_BENCH_LEMON_HH
#define GH_TESTS_BENCH_LEMON_HH

#include "peer.hh"

#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>

struct LemonGraph {
  using Graph = lemon::SmartGraph;
  using Tree = lemon::GomoryHu<Graph, Graph::EdgeMap<int64_t>>;
  Graph graph;
  Graph::EdgeMap<int64_t> capacity{graph};

  explicit LemonGraph(const PlainGraph &plain) {
    while (graph.nodeNum() < plain.vertex_count) graph.addNode();
    for (const PlainEdge &edge : plain.edges)
      capacity[graph.addEdge(Graph::nodeFromId(edge.u), Graph::nodeFromId(edge.v))] = edge.weight;
  }

  std::vector<PlainEdge> edges_of(const Tree &tree) const {
    std::vector<PlainEdge> edges;
    for (Graph::NodeIt v(graph); v != lemon::INVALID; ++v)
      if (tree.predNode(v) != lemon::INVALID)
        edges.push_back({Graph::id(v), Graph::id(tree.predNode(v)), tree.predValue(v)});
    return edges;
  }
};

#endif
