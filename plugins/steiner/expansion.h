/* From edges between the cells of a forest that is rooted at the terminals, to a Steiner tree. */
#ifndef GH_PLUGINS_STEINER_EXPANSION_H
#define GH_PLUGINS_STEINER_EXPANSION_H

#include "../workspace.h"

typedef struct gh_expansion {
  const ght_edge *edges;
  const uint32_t *up; /* each vertex's edge to its parent; GHT_NONE at a root */
  bool *taken;        /* by edge; all false between calls */
} gh_expansion;

void gh_expansion_carve(gh_expansion *expansion, gh_workspace *space, uint32_t edge_count);
void gh_expansion_open(gh_expansion *expansion, const ght_steiner_problem *problem,
                       const uint32_t *up);

/* `tree` starts with `link_count` edges that form a spanning tree of the cells. Appends the paths
 * from their ends to the roots, and returns the new count. A path stops at the first edge that is
 * already taken, so the cost is that of the output. Cells are disjoint trees, so the result is a
 * tree whose leaves are terminals, with nothing to prune. */
uint32_t gh_expand(const gh_expansion *expansion, uint32_t *tree, uint32_t link_count);

#endif
