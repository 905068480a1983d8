#include "tree/tree.h"

#include "base/error.h"
#include "base/memory.h"

#include <stdlib.h>

/* One block holds the tree and its arrays, widest type first. */
static ght_tree *allocate_tree(uint32_t n, uint32_t edge_count) {
  const uint64_t bytes = sizeof(ght_tree) + (uint64_t)edge_count * sizeof(ght_edge) +
                         sizeof(void *) + (uint64_t)n * (sizeof(int64_t) + 2 * sizeof(uint32_t));
  const size_t size = (size_t)GH_MIN(bytes, SIZE_MAX);
  ght_tree *tree = gh_allocate_large(size);
  if (!tree) return NULL;
  *tree = (ght_tree){.vertex_count = n, .edge_count = edge_count, .scale = {10, 0}};
  tree->edges = (ght_edge *)(tree + 1);
  tree->weight = (int64_t *)(tree->edges + edge_count);
  tree->index = (_Atomic(void *) *)(tree->weight + n);
  tree->parent = (uint32_t *)((char *)(tree->weight + n) + sizeof *tree->index);
  tree->order = tree->parent + n;
  atomic_init(tree->index, NULL);
  return tree;
}

static void touch(ght_tree *tree, uint32_t *degree, ght_edge edge, uint32_t change) {
  degree[edge.u] += change;
  tree->parent[edge.u] ^= edge.v;
  tree->weight[edge.u] ^= edge.weight;
}

/* Roots the tree by peeling leaves. Each vertex holds the exclusive or of its neighbours and of its
 * weights, so a leaf knows its one edge without adjacency lists. False if some never peel. */
static bool peel(ght_tree *tree, uint32_t *degree, uint32_t root) {
  uint32_t unplaced = tree->vertex_count;
  for (uint32_t start = 0; start < tree->vertex_count; start++) {
    for (uint32_t v = start; v != root && degree[v] == 1; v = tree->parent[v]) {
      degree[v] = 0;
      tree->order[--unplaced] = v;
      touch(tree, degree, (ght_edge){tree->parent[v], v, tree->weight[v]}, UINT32_MAX);
    }
  }
  tree->order[0] = root;
  tree->parent[root] = GHT_NONE;
  tree->weight[root] = GHT_UNLIMITED;
  return unplaced == 1;
}

static bool arrange(ght_tree *tree, gh_view edges, const uint32_t *terminal_of, uint32_t *degree) {
  const uint32_t n = tree->vertex_count;
  if (n == 0) return edges.edge_count == 0;
  uint32_t root = GHT_NONE, terminals = 0;
  for (uint32_t v = 0; v < n; v++) {
    tree->parent[v] = 0;
    tree->weight[v] = 0;
    if ((!terminal_of || terminal_of[v] == v) && terminals++ == 0) root = v;
  }
  if (terminals != edges.edge_count + 1) return false;
  for (uint32_t i = 0; i < edges.edge_count + (terminal_of ? n : 0); i++) {
    const uint32_t v = i - edges.edge_count;
    if (i >= edges.edge_count && terminal_of[v] == v) continue;
    const ght_edge edge =
        i < edges.edge_count ? edges.edges[i] : (ght_edge){v, terminal_of[v], GHT_UNLIMITED};
    touch(tree, degree, edge, 1);
    touch(tree, degree, (ght_edge){edge.v, edge.u, edge.weight}, 1);
  }
  if (!peel(tree, degree, root)) return false;
  uint32_t count = 0;
  for (uint32_t v = 0; v < n; v++)
    if (tree->weight[v] != GHT_UNLIMITED)
      tree->edges[count++] = (ght_edge){v, tree->parent[v], tree->weight[v]};
  return count == edges.edge_count;
}

ght_status gh_tree_new(gh_arena *arena, gh_view edges, const uint32_t *terminal_of, ght_tree **tree,
                       ght_error *error) {
  const gh_mark mark = gh_arena_mark(arena);
  uint32_t *degree = GH_TAKE_ZEROED(arena, uint32_t, edges.vertex_count);
  ght_tree *made = degree ? allocate_tree(edges.vertex_count, edges.edge_count) : NULL;
  if (!made) return gh_no_memory(error);
  const bool spans = arrange(made, edges, terminal_of, degree);
  gh_arena_release(arena, mark);
  if (!spans) {
    ght_tree_free(made);
    return GH_FAIL(error, GHT_WRONG, "the edges do not form a tree on all of the terminals");
  }
  *tree = made;
  return GHT_OK;
}

void ght_tree_free(ght_tree *tree) {
  if (!tree) return;
  gh_labels_release(tree->labels);
  free(atomic_load(tree->index));
  free(tree);
}

ght_status gh_tree_match(const ght_tree *tree, const ght_graph *graph, uint32_t *graph_vertex,
                         ght_status mismatch, ght_error *error) {
  const bool by_label = tree->labels && graph->labels && tree->labels != graph->labels;
  for (uint32_t v = 0; v < tree->vertex_count; v++) {
    graph_vertex[v] = by_label ? ght_graph_find(graph, ght_tree_label(tree, v)) : v;
    char number[GH_NUMBER_SIZE];
    if (graph_vertex[v] >= graph->vertex_count)
      return GH_FAIL(error, mismatch, "the tree has the vertex %s, and the graph does not",
                     gh_labels_name(tree->labels, v, number));
  }
  if (tree->vertex_count == graph->vertex_count) return GHT_OK;
  uint32_t missing = by_label ? 0 : tree->vertex_count;
  while (by_label && ght_tree_find(tree, ght_graph_label(graph, missing)) != GHT_NONE) missing++;
  char number[GH_NUMBER_SIZE];
  return GH_FAIL(error, mismatch, "the graph's vertex %s is missing from the tree",
                 gh_labels_name(graph->labels, missing, number));
}

uint32_t ght_tree_vertex_count(const ght_tree *tree) {
  return tree->vertex_count;
}

size_t ght_tree_edge_count(const ght_tree *tree) {
  return tree->edge_count;
}

const ght_edge *ght_tree_edges(const ght_tree *tree) {
  return tree->edges;
}

uint32_t ght_tree_terminal_of(const ght_tree *tree, uint32_t vertex) {
  if (vertex >= tree->vertex_count) return GHT_NONE;
  return gh_tree_is_terminal(tree, vertex) ? vertex : tree->parent[vertex];
}

ght_scale ght_tree_scale(const ght_tree *tree) {
  return tree->scale;
}

double ght_tree_epsilon(const ght_tree *tree) {
  return tree->epsilon;
}

const char *ght_tree_label(const ght_tree *tree, uint32_t vertex) {
  return gh_labels_text(tree->labels, vertex);
}

uint32_t ght_tree_find(const ght_tree *tree, const char *label) {
  return gh_labels_find(tree->labels, label);
}
