#include "base/sort.h"

#include <string.h>

enum { FEW = 40, SMALL_DIGIT = 8, LARGE_DIGIT = 11, MANY = 4096 };

static void insertion_sort(gh_keyed *items, size_t count) {
  for (size_t i = 1; i < count; i++) {
    const gh_keyed moved = items[i];
    size_t at = i;
    for (; at > 0 && items[at - 1].key < moved.key; at--) items[at] = items[at - 1];
    items[at] = moved;
  }
}

static void sort_by_digit(const gh_keyed *from, gh_keyed *to, size_t count, uint32_t shift,
                          uint32_t bits) {
  uint32_t start[1 << LARGE_DIGIT];
  const uint64_t mask = (UINT64_C(1) << bits) - 1;
  memset(start, 0, sizeof start[0] << bits);
  for (size_t i = 0; i < count; i++) start[(uint64_t)from[i].key >> shift & mask]++;
  uint32_t before = 0;
  for (uint64_t digit = mask + 1; digit-- > 0;) {
    const uint32_t size = start[digit];
    start[digit] = before;
    before += size;
  }
  for (size_t i = 0; i < count; i++) to[start[(uint64_t)from[i].key >> shift & mask]++] = from[i];
}

bool gh_sort_falling(gh_arena *arena, gh_keyed *items, size_t count) {
  if (count <= FEW) {
    insertion_sort(items, count);
    return true;
  }
  uint64_t differing = 0; /* only the bits in which keys differ need a pass */
  for (size_t i = 1; i < count; i++) differing |= (uint64_t)(items[i].key ^ items[0].key);
  if (!differing) return true;

  const gh_mark mark = gh_arena_mark(arena);
  gh_keyed *from = items, *to = GH_TAKE(arena, gh_keyed, count);
  if (!to) return false;
  const uint32_t bits = count < MANY ? SMALL_DIGIT : LARGE_DIGIT;
  while (differing) {
    const uint32_t shift = (uint32_t)__builtin_ctzll(differing);
    sort_by_digit(from, to, count, shift, bits);
    differing &= ~(((UINT64_C(1) << bits) - 1) << shift);
    gh_keyed *sorted = to;
    to = from;
    from = sorted;
  }
  if (from != items) memcpy(items, from, count * sizeof *items);
  gh_arena_release(arena, mark);
  return true;
}
