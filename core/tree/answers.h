/* What the questions to a tree share. */
#ifndef GH_TREE_ANSWERS_H
#define GH_TREE_ANSWERS_H

#include "base/sort.h"
#include "tree/tree.h"

/* The tree's edges, heaviest first, with the child as `item` and the parent as `extra`. NULL if
 * memory ran out. */
gh_keyed *gh_tree_falling_edges(gh_arena *arena, const ght_tree *tree);

/* GHT_INVALID, with a message that names it, unless `vertex` is a terminal. */
ght_status gh_tree_check_terminal(const ght_tree *tree, uint32_t vertex, ght_error *error);

/* Sets side[v] to `mark` in the subtree of `child`, and to the opposite elsewhere. */
void gh_tree_mark_subtree(const ght_tree *tree, uint32_t child, bool mark, bool *side);

#endif
