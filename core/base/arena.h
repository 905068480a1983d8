/* Working memory that is taken and given back like a stack, and kept for the next use.
 *
 *   const gh_mark mark = gh_arena_mark(arena);
 *   uint32_t *queue = GH_TAKE(arena, uint32_t, n);
 *   ...
 *   gh_arena_release(arena, mark);
 *
 * A function that returns its result in the arena leaves the release to its caller. After a failure
 * nobody need release: whoever set an outer mark does. */
#ifndef GH_BASE_ARENA_H
#define GH_BASE_ARENA_H

#include <stddef.h>
#include <stdint.h>

typedef struct gh_chunk gh_chunk;

/* All zeros is an empty arena. */
typedef struct gh_arena {
  gh_chunk *top;   /* in use, newest first */
  gh_chunk *spare; /* given back, oldest first */
  size_t used;     /* of the top chunk */
} gh_arena;

typedef struct gh_mark {
  gh_chunk *top;
  size_t used;
} gh_mark;

/* NULL means failure, even for a count of 0. */
void *gh_arena_take(gh_arena *arena, size_t count, size_t item_size);
void *gh_arena_take_filled(gh_arena *arena, size_t count, size_t item_size, uint8_t byte);

#define GH_TAKE(arena, type, count) ((type *)gh_arena_take((arena), (count), sizeof(type)))
#define GH_TAKE_ZEROED(arena, type, count)                                                         \
  ((type *)gh_arena_take_filled((arena), (count), sizeof(type), 0))
/* An array of vertex numbers, each GHT_NONE. */
#define GH_TAKE_NONE(arena, count)                                                                 \
  ((uint32_t *)gh_arena_take_filled((arena), (count), sizeof(uint32_t), 0xff))

static inline gh_mark gh_arena_mark(const gh_arena *arena) {
  return (gh_mark){arena->top, arena->used};
}

void gh_arena_release(gh_arena *arena, gh_mark mark);
void gh_arena_free(gh_arena *arena);

#endif
