#include "base/recycler.h"

#include "base/memory.h"

#include <stdlib.h>

enum { SMALLEST = 128 };

/* GH_RECYCLER_RANKS for a block that is too large to keep. */
static size_t rank_of(size_t size) {
  size_t rank = GH_SANITIZED ? GH_RECYCLER_RANKS : 0;
  while (rank < GH_RECYCLER_RANKS && (size_t)SMALLEST << rank < size) rank++;
  return rank;
}

void *gh_recycler_take(gh_recycler *recycler, size_t size) {
  const size_t rank = rank_of(size);
  if (rank == GH_RECYCLER_RANKS) return gh_allocate_large(size);
  void *block = recycler->kept[rank];
  if (!block) return gh_arena_take(&recycler->store, 1, (size_t)SMALLEST << rank);
  recycler->kept[rank] = *(void **)block;
  return block;
}

void gh_recycler_give(gh_recycler *recycler, void *block, size_t size) {
  const size_t rank = rank_of(size);
  if (rank == GH_RECYCLER_RANKS) {
    free(block);
    return;
  }
  *(void **)block = recycler->kept[rank];
  recycler->kept[rank] = block;
}

void gh_recycler_reset(gh_recycler *recycler) {
  gh_arena_release(&recycler->store, (gh_mark){0});
  *recycler = (gh_recycler){.store = recycler->store};
}
