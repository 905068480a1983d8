#include "base/pages.h"

#include "base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { LARGE = GH_HUGE_PAGE / 16 };

/* It stands just before the block. */
typedef struct header {
  alignas(max_align_t) void *allocation;
  size_t size;
} header;

void *gh_pages_allocate(size_t count, size_t item_size, bool zeroed) {
  size_t size;
  if (__builtin_mul_overflow(count, item_size, &size) || size > (size_t)PTRDIFF_MAX) return NULL;
  const bool large = size >= LARGE && !GH_SANITIZED;
  const size_t span = large ? (size + GH_HUGE_PAGE - 1) / GH_HUGE_PAGE * GH_HUGE_PAGE : size;
  const size_t total = sizeof(header) + span + (large ? GH_HUGE_PAGE : 0);
  char *allocation = gh_allocate(1, total);
  if (!allocation) return NULL;
  char *block = allocation + sizeof(header);
  if (large) block += -(uintptr_t)block % GH_HUGE_PAGE;
#ifdef MADV_HUGEPAGE
  if (large) (void)madvise(block, span, MADV_HUGEPAGE); /* only advice */
#endif
  ((header *)block)[-1] = (header){allocation, size};
  return zeroed ? memset(block, 0, size) : block;
}

void *gh_pages_resize(void *block, size_t count, size_t item_size) {
  void *moved = gh_pages_allocate(count, item_size, false);
  if (!moved || !block) return moved;
  memcpy(moved, block, GH_MIN(count * item_size, ((const header *)block)[-1].size));
  gh_pages_free(block);
  return moved;
}

void gh_pages_free(void *block) {
  if (block) free(((header *)block)[-1].allocation);
}
