/* Sorting by weight. */
#ifndef GH_BASE_SORT_H
#define GH_BASE_SORT_H

#include "base/arena.h"

#include <stdbool.h>

/* A weight of at least 0, with two numbers that travel with it. */
typedef struct gh_keyed {
  int64_t key;
  uint32_t item;
  uint32_t extra;
} gh_keyed;

/* Largest key first; equal keys keep their order. Linear time. False if memory ran out. */
bool gh_sort_falling(gh_arena *arena, gh_keyed *items, size_t count);

#endif
