/* Blocks that are freed in any order. Small ones are carved from an arena and reused, so thousands
 * of small jobs cost no calls to malloc. A block may go back to another thread's recycler. */
#ifndef GH_BASE_RECYCLER_H
#define GH_BASE_RECYCLER_H

#include "base/arena.h"

enum { GH_RECYCLER_RANKS = 14 };

/* All zeros is an empty recycler. */
typedef struct gh_recycler {
  gh_arena store;
  void *kept[GH_RECYCLER_RANKS]; /* a list for each power of two */
} gh_recycler;

/* NULL if memory ran out. */
void *gh_recycler_take(gh_recycler *recycler, size_t size);
void gh_recycler_give(gh_recycler *recycler, void *block, size_t size);

/* For when every block is back. Recyclers that swapped blocks must be reset together. */
void gh_recycler_reset(gh_recycler *recycler);

#endif
