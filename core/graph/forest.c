#include "graph/forest.h"

#include "graph/prefetch.h"

#include <string.h>

static bool list_neighbours(gh_arena *arena, gh_view graph, uint32_t **starts, uint32_t **heads) {
  uint32_t *first = *starts = GH_TAKE_ZEROED(arena, uint32_t, (size_t)graph.vertex_count + 2);
  uint32_t *head = *heads = GH_TAKE(arena, uint32_t, 2 * (size_t)graph.edge_count);
  if (!first || !head) return false;
  for (const ght_edge *edge = graph.edges; edge < graph.edges + graph.edge_count; edge++) {
    first[edge->u + 2] += gh_edge_counts(edge);
    first[edge->v + 2] += gh_edge_counts(edge);
  }
  for (uint32_t v = 0; v < graph.vertex_count; v++) first[v + 2] += first[v + 1];
  for (const ght_edge *edge = graph.edges; edge < graph.edges + graph.edge_count; edge++) {
    gh_prefetch_through(graph, edge, first + 1, head, sizeof *head);
    if (!gh_edge_counts(edge)) continue;
    head[first[edge->u + 1]++] = edge->v;
    head[first[edge->v + 1]++] = edge->u;
  }
  return true;
}

static uint32_t grow_tree(const gh_forest *grown, const uint32_t *first, const uint32_t *head,
                          uint32_t root, uint32_t placed) {
  enum { AHEAD = 8 };
  grown->place[root] = placed;
  grown->vertex[placed] = root;
  grown->parent[placed] = GHT_NONE;
  for (uint32_t at = placed++; at < placed; at++) {
    if (at + 2 * AHEAD < placed) __builtin_prefetch(&first[grown->vertex[at + 2 * AHEAD]]);
    if (at + AHEAD < placed) __builtin_prefetch(&head[first[grown->vertex[at + AHEAD]]]);
    const uint32_t v = grown->vertex[at], end = first[v + 1];
    for (uint32_t i = first[v]; i < end; i++) {
      if (grown->place[head[i]] != GHT_NONE) continue;
      grown->place[head[i]] = placed;
      grown->vertex[placed] = head[i];
      grown->parent[placed++] = at;
    }
  }
  return placed;
}

/* Each subtree gets a range of places, which its root's children share out in turn. */
static void order_by_subtree(const gh_forest *forest, uint32_t n, uint32_t *next, uint32_t *moved) {
  for (uint32_t at = n; at-- > 0;)
    if (forest->parent[at] != GHT_NONE) next[forest->parent[at]] += next[at] + 1;
  for (uint32_t at = 0; at < n; at++) {
    const uint32_t parent = forest->parent[at];
    moved[at] = parent == GHT_NONE ? at : next[parent];
    if (parent != GHT_NONE) next[parent] += next[at] + 1;
    next[at] = moved[at] + 1;
  }
  for (uint32_t at = 0; at < n; at++)
    next[moved[at]] = forest->parent[at] == GHT_NONE ? GHT_NONE : moved[forest->parent[at]];
  memcpy(forest->parent, next, n * sizeof *next);
  for (uint32_t v = 0; v < n; v++) forest->vertex[forest->place[v] = moved[forest->place[v]]] = v;
}

bool gh_forest_grow(gh_arena *arena, gh_view graph, gh_forest *forest) {
  const uint32_t n = graph.vertex_count;
  *forest =
      (gh_forest){GH_TAKE_NONE(arena, n), GH_TAKE(arena, uint32_t, n), GH_TAKE(arena, uint32_t, n)};
  const gh_mark mark = gh_arena_mark(arena);
  uint32_t *first, *head;
  if (!forest->place || !forest->vertex || !forest->parent ||
      !list_neighbours(arena, graph, &first, &head))
    return false;
  for (uint32_t root = 0, placed = 0; root < n; root++)
    if (forest->place[root] == GHT_NONE) placed = grow_tree(forest, first, head, root, placed);
  gh_arena_release(arena, mark);
  uint32_t *next = GH_TAKE_ZEROED(arena, uint32_t, n), *moved = GH_TAKE(arena, uint32_t, n);
  if (!next || !moved) return false;
  order_by_subtree(forest, n, next, moved);
  gh_arena_release(arena, mark);
  return true;
}
