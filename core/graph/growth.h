/* Arrays that grow with a file: its records and its labels. */
#ifndef GH_GRAPH_GROWTH_H
#define GH_GRAPH_GROWTH_H

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* As gh_reserve. Page faults cost more than parsing does, so an array of middling size grows in few
 * steps, into huge pages. Beyond that size realloc moves pages and copies nothing. */
static inline bool gh_reserve_large(void *array, size_t *capacity, size_t needed,
                                    size_t item_size) {
  const size_t size = *capacity * item_size;
  if (size < (size_t)1 << 18 || size > (size_t)1 << 24 || needed > 6 * *capacity)
    return gh_reserve(array, capacity, needed, item_size);
  const size_t grown = size < (size_t)1 << 22 ? 6 * *capacity : GH_MAX(needed, 2 * *capacity);
  void *old, *block = gh_allocate_large(grown * item_size);
  if (!block) return false;
  memcpy(&old, array, sizeof old);
  memcpy(block, old, size);
  free(old);
  memcpy(array, &block, sizeof block);
  *capacity = grown;
  return true;
}

#define GH_RESERVE_LARGE(array, capacity, needed)                                                  \
  ((needed) <= (capacity) ||                                                                       \
   gh_reserve_large(&(array), &(capacity), (needed), sizeof(__typeof__(*(array)))))

#endif
