/* Heap blocks, with the size multiplication checked. Free them with free(). */
#ifndef GH_BASE_MEMORY_H
#define GH_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

/* NULL means failure, even for a count of 0. */
void *gh_allocate(size_t count, size_t item_size);
void *gh_allocate_zeroed(size_t count, size_t item_size);
void *gh_resize(void *block, size_t count, size_t item_size);
char *gh_copy_text(const char *text);

/* For a block that algorithms jump about in. A large one is aligned to huge pages and asks the
 * system for them: on graphs that take milliseconds, page faults would otherwise cost as much as
 * the flows. */
enum { GH_HUGE_PAGE = 1 << 21 };
void *gh_allocate_large(size_t size);

/* Makes the array at `*array` hold at least `needed` items, growing geometrically. On failure it
 * returns false and the array stands. */
bool gh_reserve(void *array, size_t *capacity, size_t needed, size_t item_size);

#define GH_NEW(type, count) ((type *)gh_allocate((count), sizeof(type)))
#define GH_NEW_ZEROED(type, count) ((type *)gh_allocate_zeroed((count), sizeof(type)))
#define GH_RESERVE(array, capacity, needed)                                                        \
  ((needed) <= (capacity) ||                                                                       \
   gh_reserve(&(array), &(capacity), (needed), sizeof(__typeof__(*(array)))))

/* Under AddressSanitizer each array is a tight block of its own, so that overruns are seen. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define GH_SANITIZED 1
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) && !defined(GH_SANITIZED)
#define GH_SANITIZED 1
#endif
#ifndef GH_SANITIZED
#define GH_SANITIZED 0
#endif

#define GH_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define GH_MIN(a, b) ((a) < (b) ? (a) : (b))
#define GH_MAX(a, b) ((a) > (b) ? (a) : (b))

#endif
