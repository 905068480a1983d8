/* A (1 + epsilon) shortest-path forest from the terminals, under rising lengths. Deterministic.
 *
 * It is Dijkstra's search, which can be paused, and partly undone. A vertex is hung, or loose.
 * Since lengths only rise, at all times a hung vertex's label is a lower bound on its distance from
 * the terminals, and the horizon is one for every loose vertex. A forest edge is stale once it has
 * grown by more than 1 + epsilon since it was hung. With no stale edge, each hung vertex's path to
 * its root is at most 1 + epsilon times its label. */
#ifndef GH_PLUGINS_STEINER_PATH_FOREST_H
#define GH_PLUGINS_STEINER_PATH_FOREST_H

#include "../adjacency.h"
#include "../vertex_heap.h"

typedef struct gh_path_forest {
  const ght_steiner_problem *problem;
  gh_adjacency graph;
  gh_vertex_heap heap; /* the loose vertices next to hung ones */

  /* By vertex. A loose one's label and edge are its best offer, which may have lapsed. */
  uint32_t *cell; /* the number of the terminal at its root; GHT_NONE if it is loose */
  double *label;
  uint32_t *up;     /* its edge towards the root; GHT_NONE at a root */
  uint32_t *parent; /* the other end of that edge */
  double *limit;    /* the length beyond which that edge is stale; infinity once it is */

  uint32_t *stale, stale_count; /* the lower ends of the stale edges */

  /* The vertices that were cut or hung. The caller empties the list before each cut. */
  uint32_t *moved, moved_count;
} gh_path_forest;

void gh_path_forest_carve(gh_path_forest *forest, gh_workspace *space,
                          const ght_steiner_problem *problem);

/* Hangs the terminals alone, and lists them as moved. O(n + m). */
void gh_path_forest_open(gh_path_forest *forest);

/* Notes that an edge's length has risen. O(1). */
void gh_path_forest_raise(gh_path_forest *forest, uint32_t edge);

/* Loosens the subtrees below the stale edges, as Ramalingam and Reps do. */
void gh_path_forest_cut(gh_path_forest *forest);

/* Hangs the nearest loose vertices, until the horizon is at `radius` or `most` have been hung.
 * Like a cut, it takes O(log n) for each edge at the vertices that move. */
void gh_path_forest_grow(gh_path_forest *forest, double radius, uint32_t most);

/* Infinity once all that the terminals reach is hung. */
double gh_path_forest_horizon(const gh_path_forest *forest);

#endif
