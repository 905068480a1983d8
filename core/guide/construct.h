/* Constructing guide trees: Algorithm 1. */
#ifndef GH_GUIDE_CONSTRUCT_H
#define GH_GUIDE_CONSTRUCT_H

#include "guide/effort.h"
#include "guide/guide_tree.h"

/* An instance of Problem 1.5. */
typedef struct gh_promise {
  gh_view graph;
  uint32_t source;
  gh_vertices terminals; /* without the source */
  int64_t largest_value; /* no lambda(source, t) is above it, and none is far below */
} gh_promise;

/* Trees on the source and the terminals, in the arena: at least one, and at most effort->trees.
 * With the paper's constants, one of them 4-respects a minimum cut for each terminal, with high
 * probability (Theorem 1.9). */
ght_status gh_construct_guide_trees(gh_worker *worker, const gh_promise *problem,
                                    const gh_effort *effort, uint64_t *random,
                                    gh_guide_tree **trees, uint32_t *tree_count);

#endif
