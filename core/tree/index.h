/* The lightest edge on a tree path, in constant time and O(n) memory.
 *
 * Rank the edges from 1, heaviest first, and merge along them in that order, each time setting two
 * rows of terminals end to end and writing the edge's rank in the gap between them. The lightest
 * edge between two terminals is the one that merged them: the largest rank between their positions.
 *
 * The row is cut into blocks. A terminal knows the largest rank towards either end of its block,
 * and a disjoint sparse table covers the whole blocks in between. That kind of table is read the
 * same way whichever terminal comes first and however near they are, so a query between two blocks
 * has no branch to mispredict. Rank 0 stands for no edge. */
#ifndef GH_TREE_INDEX_H
#define GH_TREE_INDEX_H

#include "base/memory.h"
#include "tree/tree.h"

typedef struct gh_place {
  uint32_t position; /* GHT_NONE for a vertex that is no terminal */
  uint32_t reach[2]; /* the largest rank back to the block's start, and on to the next block's */
} gh_place;

typedef struct gh_index {
  int64_t *weight;  /* by rank */
  gh_place *places; /* by vertex */
  uint32_t *gap;    /* the rank between each position and the next */

  /* Level l pairs up runs of 2^l blocks. Each block's entry is the largest rank in the blocks that
   * lie between it and the middle of its pair of runs. */
  uint32_t *table;
  uint32_t block_count;
  uint32_t shift; /* a block has 2^shift positions, at most 32 */
} gh_index;

/* Makes the index of a tree that has a vertex, if it has none yet. Any number of threads may call
 * it at once. NULL if memory ran out. */
const gh_index *gh_tree_index(const ght_tree *tree);

static inline uint32_t gh_top_bit(uint32_t bits) {
  return 31U ^ (uint32_t)__builtin_clz(bits);
}

/* The rank of the lightest edge between two terminals. */
static inline uint32_t gh_index_rank(const gh_index *index, const gh_place *u, const gh_place *v) {
  const uint32_t a = u->position >> index->shift, b = v->position >> index->shift;
  if (__builtin_expect(index->shift > 0 && a == b, 0)) {
    uint32_t rank = 0;
    for (uint32_t i = GH_MIN(u->position, v->position); i < GH_MAX(u->position, v->position); i++)
      rank = GH_MAX(rank, index->gap[i]);
    return rank;
  }
  /* A terminal that is a block of its own, paired with itself, reads only zeros. */
  const uint32_t *level = index->table + (size_t)gh_top_bit((a ^ b) | 1) * index->block_count;
  const uint32_t from_u = GH_MAX(u->reach[a < b], level[a]);
  const uint32_t from_v = GH_MAX(v->reach[b < a], level[b]);
  return GH_MAX(from_u, from_v);
}

#endif
