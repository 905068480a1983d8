/* A four-way heap of vertices, smallest key first, in which a key can be lowered. */
#ifndef GH_PLUGINS_VERTEX_HEAP_H
#define GH_PLUGINS_VERTEX_HEAP_H

#include "workspace.h"

#include <string.h>

typedef struct gh_vertex_heap {
  uint64_t *key;    /* by place; the three after the last are UINT64_MAX during a pop */
  uint32_t *vertex; /* by place */
  uint32_t *place;  /* by vertex; GHT_NONE outside the heap */
  uint32_t count;
} gh_vertex_heap;

static inline void gh_vertex_heap_carve(gh_vertex_heap *heap, gh_workspace *space, uint32_t n) {
  heap->key = GH_CARVE(space, uint64_t, n + 3);
  heap->vertex = GH_CARVE(space, uint32_t, n);
  heap->place = GH_CARVE(space, uint32_t, n);
}

static inline void gh_vertex_heap_clear(gh_vertex_heap *heap, uint32_t n) {
  memset(heap->place, 0xff, n * sizeof *heap->place);
  heap->count = 0;
}

/* Doubles above 0, and +0, are ordered as their bits are. */
static inline uint64_t gh_key_of_length(double length) {
  uint64_t key;
  memcpy(&key, &length, sizeof key);
  return key;
}

static inline void gh_vertex_heap_put(const gh_vertex_heap *heap, uint32_t at, uint32_t v,
                                      uint64_t key) {
  heap->key[at] = key;
  heap->vertex[at] = v;
  heap->place[v] = at;
}

/* Adds v, or lowers its key. */
static inline void gh_vertex_heap_lower(gh_vertex_heap *heap, uint32_t v, uint64_t key) {
  uint32_t at = heap->place[v] == GHT_NONE ? heap->count++ : heap->place[v];
  for (; at > 0 && key < heap->key[(at - 1) / 4]; at = (at - 1) / 4)
    gh_vertex_heap_put(heap, at, heap->vertex[(at - 1) / 4], heap->key[(at - 1) / 4]);
  gh_vertex_heap_put(heap, at, v, key);
}

static inline uint32_t gh_vertex_heap_pop(gh_vertex_heap *heap) {
  uint64_t *key = heap->key;
  const uint32_t count = --heap->count, top = heap->vertex[0], moved = heap->vertex[count];
  const uint64_t moved_key = key[count];
  /* The padding lets the least of four children be found without a branch. */
  key[count] = key[count + 1] = key[count + 2] = UINT64_MAX;
  uint32_t at = 0;
  for (uint32_t child = 1; child < count; child = 4 * at + 1) {
    const uint32_t a = child + (key[child + 1] < key[child]);
    const uint32_t b = child + 2 + (key[child + 3] < key[child + 2]);
    const uint32_t least = a + (b - a) * (key[b] < key[a]);
    if (key[least] >= moved_key) break;
    gh_vertex_heap_put(heap, at, heap->vertex[least], key[least]);
    at = least;
  }
  gh_vertex_heap_put(heap, at, moved, moved_key);
  heap->place[top] = GHT_NONE;
  return top;
}

#endif
