/* Heap blocks for arrays that algorithms jump about in. A large one is aligned to huge pages and
 * asks the system for them: on graphs that take milliseconds, page faults would otherwise cost as
 * much as the flows. */
#ifndef GH_BASE_PAGES_H
#define GH_BASE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

enum { GH_HUGE_PAGE = 1 << 21 };

/* NULL means failure, even for a count of 0. */
void *gh_pages_allocate(size_t count, size_t item_size, bool zeroed);

/* As realloc. */
void *gh_pages_resize(void *block, size_t count, size_t item_size);

void gh_pages_free(void *block);

#endif
