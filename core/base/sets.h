/* Disjoint sets over an array of parents, in which a root is its own parent. */
#ifndef GH_BASE_SETS_H
#define GH_BASE_SETS_H

#include <stdbool.h>
#include <stdint.h>

static inline void gh_sets_init(uint32_t *parent, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) parent[i] = i;
}

static inline uint32_t gh_sets_find(uint32_t *parent, uint32_t item) {
  while (parent[item] != item) item = parent[item] = parent[parent[item]];
  return item;
}

/* False if they were in one set already. A set's root is its smallest item. */
static inline bool gh_sets_join(uint32_t *parent, uint32_t a, uint32_t b) {
  a = gh_sets_find(parent, a);
  b = gh_sets_find(parent, b);
  if (a < b)
    parent[b] = a;
  else
    parent[a] = b;
  return a != b;
}

#endif
