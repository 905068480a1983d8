/* Heap blocks that are freed in any order. Small ones are kept for reuse, so that a context that
 * builds many small trees stops calling malloc. A block may go back to another thread's recycler.
 */
#ifndef GH_BASE_RECYCLER_H
#define GH_BASE_RECYCLER_H

#include <stddef.h>

enum { GH_RECYCLER_CLASSES = 12 };

/* All zeros is an empty recycler. */
typedef struct gh_recycler {
  void *kept[GH_RECYCLER_CLASSES]; /* a list for each power of two */
  size_t kept_bytes;
} gh_recycler;

/* NULL if memory ran out. */
void *gh_recycler_take(gh_recycler *recycler, size_t size);
void gh_recycler_give(gh_recycler *recycler, void *block, size_t size);
void gh_recycler_free(gh_recycler *recycler);

#endif
