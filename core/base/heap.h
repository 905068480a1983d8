/* A binary heap, largest key first, in an array that the caller supplies. */
#ifndef GH_BASE_HEAP_H
#define GH_BASE_HEAP_H

#include "base/sort.h"

typedef struct gh_heap {
  gh_keyed *items;
  size_t count;
} gh_heap;

static inline void gh_heap_push(gh_heap *heap, gh_keyed item) {
  size_t at = heap->count++;
  for (; at > 0 && heap->items[(at - 1) / 2].key < item.key; at = (at - 1) / 2)
    heap->items[at] = heap->items[(at - 1) / 2];
  heap->items[at] = item;
}

static inline gh_keyed gh_heap_pop(gh_heap *heap) {
  const gh_keyed top = heap->items[0], moved = heap->items[--heap->count];
  size_t at = 0;
  for (size_t child = 1; child < heap->count; at = child, child = 2 * at + 1) {
    child += child + 1 < heap->count && heap->items[child + 1].key > heap->items[child].key;
    if (heap->items[child].key <= moved.key) break;
    heap->items[at] = heap->items[child];
  }
  heap->items[at] = moved;
  return top;
}

#endif
