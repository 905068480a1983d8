/* Fractional packing of Steiner subgraphs by multiplicative weights: Algorithm 2. */
#ifndef GH_GUIDE_PACKING_H
#define GH_GUIDE_PACKING_H

#include "guide/reservoir.h"
#include "host/worker.h"

/* Is told of each subgraph, as indices of edges, with its value before the scaling down. */
typedef void gh_subgraph_fn(void *user, const uint32_t *edges, uint32_t count, double value);

typedef struct gh_packing_task {
  gh_view graph;             /* no loops or zero weights */
  const uint32_t *terminals; /* at least two, distinct, and all in one component */
  uint32_t terminal_count;
  double epsilon; /* between 0 and 1 */

  /* The paper's rule always ends the loop. These may end it sooner. */
  bool stop_when_proven;   /* once value * ratio * (1 + epsilon) >= dual_bound, and it levels off */
  uint64_t most_subgraphs; /* 0 for no limit */

  uint32_t sample_count;
  uint64_t seed;           /* of the samples; the packing itself is deterministic */
  gh_subgraph_fn *observe; /* may be NULL */
  void *observer;
  bool shows_progress; /* if the packing is the whole of a public call */
} gh_packing_task;

typedef struct gh_packing {
  double value;      /* of the feasible packing */
  double dual_bound; /* no packing has a larger value */
  double ratio;      /* the oracle's: the paper's gamma */
  double congestion; /* what the subgraphs' values were divided by to make them feasible */
  uint64_t subgraph_count;

  /* Independent draws from the subgraphs in proportion to their values, in the arena. */
  const gh_sample *samples;
} gh_packing;

/* One query of the Steiner oracle for each subgraph. Memory does not grow with their number. */
ght_status gh_pack(gh_worker *worker, const gh_packing_task *task, gh_packing *packing);

#endif
