#include "tree/index.h"

#include "base/sets.h"
#include "tree/answers.h"

#include <stdlib.h>

/* A table of this many entries stays in the cache, whatever the size of the tree. */
enum { SMALL_TABLE = 1 << 16 };

static uint32_t level_count(uint32_t block_count) {
  return gh_top_bit((block_count - 1) | 1) + 1;
}

/* One heap block, with the smallest blocks of terminals that keep the table small or linear. */
static gh_index *allocate_index(const ght_tree *tree) {
  const uint32_t terminals = tree->edge_count + 1;
  gh_index shape = {.block_count = terminals};
  while ((uint64_t)shape.block_count * level_count(shape.block_count) >
         GH_MAX(terminals, SMALL_TABLE))
    shape.block_count = (tree->edge_count >> ++shape.shift) + 1;
  const uint64_t entries = (uint64_t)shape.block_count * level_count(shape.block_count);
  const uint64_t size = sizeof shape + (uint64_t)tree->vertex_count * sizeof(gh_place) +
                        (uint64_t)terminals * (sizeof(int64_t) + sizeof(uint32_t)) +
                        entries * sizeof(uint32_t);
  gh_index *index = size == (size_t)size ? gh_allocate_large((size_t)size) : NULL;
  if (!index) return NULL;
  *index = shape;
  index->weight = (int64_t *)(index + 1);
  index->places = (gh_place *)(index->weight + terminals);
  index->gap = (uint32_t *)(index->places + tree->vertex_count);
  index->table = index->gap + terminals;
  return index;
}

/* Fills in the weights and gaps, and returns the terminals by position; NULL if memory ran out. A
 * row is a linked list that starts at the root of its set. */
static uint32_t *lay_out(gh_arena *arena, const ght_tree *tree, gh_index *index) {
  const uint32_t n = tree->vertex_count;
  const gh_keyed *edges = gh_tree_falling_edges(arena, tree);
  uint32_t *sets = GH_TAKE(arena, uint32_t, n), *last = GH_TAKE(arena, uint32_t, n);
  struct link {
    uint32_t next, rank;
  } *links = GH_TAKE_ZEROED(arena, struct link, n);
  if (!edges || !sets || !last || !links) return NULL;
  gh_sets_init(sets, n);
  gh_sets_init(last, n);
  index->weight[0] = GHT_UNLIMITED;
  for (uint32_t i = 0; i < tree->edge_count; i++) {
    const uint32_t a = gh_sets_find(sets, edges[i].item), b = gh_sets_find(sets, edges[i].extra);
    const uint32_t front = GH_MIN(a, b), back = GH_MAX(a, b);
    gh_sets_join(sets, front, back);
    links[last[front]] = (struct link){back, i + 1};
    last[front] = last[back];
    index->weight[i + 1] = edges[i].key;
  }
  uint32_t *row = sets;
  for (uint32_t i = 0, v = tree->order[0]; i <= tree->edge_count; i++, v = links[v].next) {
    row[i] = v;
    index->gap[i] = links[v].rank;
  }
  return row;
}

/* Places the terminals at the positions from `start` up to `end`. Returns their largest gap. */
static uint32_t fill_block(gh_index *index, const uint32_t *row, uint32_t start, uint32_t end) {
  uint32_t largest = 0;
  for (uint32_t i = start; i < end; i++) {
    index->places[row[i]] = (gh_place){i, {largest, 0}};
    largest = GH_MAX(largest, index->gap[i]);
  }
  largest = 0;
  for (uint32_t i = end; i-- > start;)
    index->places[row[i]].reach[1] = largest = GH_MAX(largest, index->gap[i]);
  return largest;
}

static void fill_level(uint32_t *level, const uint32_t *largest, uint32_t count, uint32_t run) {
  level[count - 1] = 0; /* in case it has no partner */
  for (uint32_t middle = run; middle < count; middle += 2 * run) {
    level[middle - 1] = level[middle] = 0;
    for (uint32_t i = middle - 1; i > middle - run; i--)
      level[i - 1] = GH_MAX(level[i], largest[i]);
    for (uint32_t i = middle; i + 1 < GH_MIN(middle + run, count); i++)
      level[i + 1] = GH_MAX(level[i], largest[i]);
  }
}

static bool fill_index(gh_arena *arena, const ght_tree *tree, gh_index *index) {
  const uint32_t blocks = index->block_count;
  const uint32_t *row = lay_out(arena, tree, index);
  uint32_t *largest = GH_TAKE(arena, uint32_t, blocks);
  if (!row || !largest) return false;
  for (uint32_t v = 0; v < tree->vertex_count; v++) index->places[v].position = GHT_NONE;
  for (uint32_t i = 0; i < blocks; i++)
    largest[i] = fill_block(index, row, i << index->shift,
                            GH_MIN((i + 1) << index->shift, tree->edge_count + 1));
  for (uint32_t l = 0; l < level_count(blocks); l++)
    fill_level(index->table + (size_t)l * blocks, largest, blocks, UINT32_C(1) << l);
  return true;
}

/* Threads that find no index each make one, and all use the first that is finished. */
const gh_index *gh_tree_index(const ght_tree *tree) {
  void *standing = atomic_load_explicit(tree->index, memory_order_acquire);
  if (standing) return standing;
  gh_arena arena = {0};
  gh_index *made = allocate_index(tree);
  const bool filled = made && fill_index(&arena, tree, made);
  gh_arena_free(&arena);
  if (filled && atomic_compare_exchange_strong(tree->index, &standing, made)) return made;
  free(made);
  return standing;
}
