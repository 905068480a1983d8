#include "base/recycler.h"

#include "base/memory.h"

#include <stdlib.h>

enum { SMALLEST = 256, MOST_KEPT = 1 << 21 };

static size_t rank_of(size_t size) {
  size_t rank = 0;
  while (rank < GH_RECYCLER_CLASSES && (size_t)SMALLEST << rank < size) rank++;
  return rank;
}

void *gh_recycler_take(gh_recycler *recycler, size_t size) {
  const size_t rank = rank_of(size);
  if (rank == GH_RECYCLER_CLASSES) return gh_allocate_large(size);
  void *block = recycler->kept[rank];
  if (!block) return gh_allocate(1, (size_t)SMALLEST << rank);
  recycler->kept[rank] = *(void **)block;
  recycler->kept_bytes -= (size_t)SMALLEST << rank;
  return block;
}

void gh_recycler_give(gh_recycler *recycler, void *block, size_t size) {
  const size_t rank = rank_of(size);
  if (rank == GH_RECYCLER_CLASSES || recycler->kept_bytes >= MOST_KEPT) {
    free(block);
    return;
  }
  *(void **)block = recycler->kept[rank];
  recycler->kept[rank] = block;
  recycler->kept_bytes += (size_t)SMALLEST << rank;
}

void gh_recycler_free(gh_recycler *recycler) {
  for (size_t rank = 0; rank < GH_RECYCLER_CLASSES; rank++) {
    while (recycler->kept[rank]) {
      void *block = recycler->kept[rank];
      recycler->kept[rank] = *(void **)block;
      free(block);
    }
  }
  recycler->kept_bytes = 0;
}
