// What the drivers of other codes share. A driver takes a file of "u v w" lines with ids from 0,
// prints its tree in the same form, and then "seconds S", the solve alone, on standard error.
#ifndef GH_TESTS_BENCH_PEER_HH
#define GH_TESTS_BENCH_PEER_HH

#include <algorithm>
#include <chrono>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <vector>

struct PlainEdge {
  int32_t u, v;
  int64_t weight;
};

struct PlainGraph {
  int32_t vertex_count = 0;
  std::vector<PlainEdge> edges;
};

inline PlainGraph read_plain_graph(const char *path) {
  FILE *in = path ? fopen(path, "r") : nullptr;
  if (!in) {
    fprintf(stderr, "give one readable file of 'u v w' lines\n");
    exit(2);
  }
  PlainGraph graph;
  for (char line[256]; fgets(line, sizeof line, in);) {
    PlainEdge edge = {0, 0, 1};
    if (sscanf(line, "%" SCNd32 "%" SCNd32 "%" SCNd64, &edge.u, &edge.v, &edge.weight) < 2)
      continue;
    graph.vertex_count = std::max({graph.vertex_count, edge.u + 1, edge.v + 1});
    if (edge.u != edge.v) graph.edges.push_back(edge);
  }
  fclose(in);
  return graph;
}

inline double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

#endif
