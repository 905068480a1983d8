/* Seeded Steiner problems, and slow but plain answers that share no code with the plugins. */
#ifndef GH_TESTS_PLUGINS_STEINER_CASE_H
#define GH_TESTS_PLUGINS_STEINER_CASE_H

#include "ghtree/plugin.h"

enum { CASE_VERTICES = 400, CASE_EDGES = 1200 };

/* `problem` points into the case, so a case must not be moved. */
typedef struct steiner_case {
  ght_steiner_problem problem;
  ght_edge edges[CASE_EDGES];
  double lengths[CASE_EDGES];
  uint32_t terminals[CASE_VERTICES];
  uint64_t random;
} steiner_case;

/* A host on malloc, whose counters are thrown away. */
extern const ght_host plain_host;

/* A problem on n vertices, at least 2, with up to `most_terminals`. Between them the seeds give
 * long paths, ties, lengths of 0 and of many magnitudes, parallel edges, and a component without
 * terminals. The weights are the first lengths, which are whole. */
void make_case(steiner_case *c, uint64_t seed, uint32_t n, uint32_t most_terminals);

/* Raises a length: mostly by less than the problem's epsilon, sometimes by far more. */
void raise_at_random(steiner_case *c, uint32_t edge);

/* Asserts that the edges are one tree that holds all terminals, and whose leaves are terminals.
 * Returns its length. */
double expect_steiner_tree(const ght_steiner_problem *problem, const uint32_t *tree, size_t count);

/* The least minimum spanning tree over all sets of other vertices, of which there are at most 16.
 */
double shortest_by_exhaustion(const ght_steiner_problem *problem);

/* Each vertex's distance from the nearest of `sources`, by Bellman and Ford. */
void find_distances(const ght_steiner_problem *problem, const uint32_t *sources, uint32_t count,
                    double *distance);

typedef struct weighted_edge {
  uint32_t u, v;
  double weight;
} weighted_edge;

/* Kruskal's algorithm. Moves a minimum spanning forest to the front, by rising weight, and returns
 * its size. */
uint32_t kruskal(weighted_edge *edges, uint32_t count);
double total_weight(const weighted_edge *edges, uint32_t count);

/* a <= b, but for rounding. */
static inline bool at_most(double a, double b) {
  return a <= b * (1 + 1e-9);
}

#endif
