/* Single-source terminal minimum cuts, without the promise (Problem A.1). */
#ifndef GH_GUIDE_SINGLE_SOURCE_H
#define GH_GUIDE_SINGLE_SOURCE_H

#include "cuts/round.h"

/* Sets lambda[t] for each terminal of a connected graph that has no loops or zero weights. With
 * certification each value is exact, or the call fails. Without, none is too low, and each is exact
 * with a probability that depends on the profile. */
ght_status gh_single_source_values(gh_worker *worker, gh_view graph, uint32_t source,
                                   gh_vertices terminals, uint64_t *random, int64_t *lambda);

#endif
