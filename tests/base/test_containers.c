#include "support/support.h"

#include "base/heap.h"
#include "base/memory.h"
#include "base/random.h"

#include <stdlib.h>
#include <string.h>

static int by_falling_key(const void *left, const void *right) {
  const gh_keyed *a = left, *b = right;
  if (a->key != b->key) return a->key < b->key ? 1 : -1;
  return (a->item > b->item) - (a->item < b->item);
}

START_TEST(sort_and_heap_agree_with_qsort) {
  static const uint32_t sizes[] = {0, 1, 40, 41, 700, 5000};
  static gh_keyed items[5000], expected[5000], store[5000];
  gh_arena arena = {0};
  for (uint64_t seed = 0; seed < 120; seed++) {
    uint64_t random = seed;
    const uint32_t count = sizes[seed % GH_COUNT_OF(sizes)];
    const uint64_t mask = gh_random(&random) >> (1 + gh_random_below(&random, 63)) << seed % 2 >> 1;
    gh_heap heap = {store, 0};
    for (uint32_t i = 0; i < count; i++) {
      expected[i] = items[i] = (gh_keyed){(int64_t)(gh_random(&random) & mask), i, ~i};
      gh_heap_push(&heap, items[i]);
    }
    qsort(expected, count, sizeof *expected, by_falling_key);
    ck_assert(gh_sort_falling(&arena, items, count));
    ck_assert(memcmp(items, expected, count * sizeof *items) == 0);
    for (uint32_t i = 0; i < count; i++)
      EXPECT(gh_heap_pop(&heap).key == expected[i].key, "the heap is out of order");
  }
  gh_arena_free(&arena);
}
END_TEST

START_TEST(a_release_leaves_older_arrays_whole) {
  gh_arena arena = {0};
  uint8_t *kept[24];
  for (uint8_t i = 0; i < 24; i++) {
    kept[i] = gh_arena_take_filled(&arena, (size_t)1 << i, 1, i);
    const gh_mark mark = gh_arena_mark(&arena);
    ck_assert(kept[i] && gh_arena_take_filled(&arena, (size_t)1 << (23 - i), 1, 0xff));
    gh_arena_release(&arena, mark);
  }
  for (uint8_t i = 0; i < 24; i++) ck_assert(kept[i][0] == i && kept[i][((size_t)1 << i) - 1] == i);
  ck_assert_ptr_null(gh_arena_take(&arena, SIZE_MAX / 2, 4));
  ck_assert_ptr_null(gh_allocate(SIZE_MAX / 2, 4));
  gh_arena_free(&arena);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("containers", &tests);
  tcase_add_test(tests, sort_and_heap_agree_with_qsort);
  tcase_add_test(tests, a_release_leaves_older_arrays_whole);
  return suite;
}
