/* What a Steiner oracle is held against, by exhaustion. Each is infinity for too large a problem.
 */
#ifndef GH_HOST_CHECKS_STEINER_BOUNDS_H
#define GH_HOST_CHECKS_STEINER_BOUNDS_H

#include "host/worker.h"

/* The length of the shortest subgraph that connects the terminals, if they are at most 10. */
ght_status gh_shortest_steiner_length(gh_worker *worker, const ght_steiner_problem *problem,
                                      double *length);

/* The least capacity of a cut that parts the terminals, if the vertices are at most 12. */
double gh_lightest_steiner_cut(const ght_steiner_problem *problem);

#endif
