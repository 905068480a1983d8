/* Proving one answer of a max-flow back end in integers. A valid flow that leaves no demand in the
 * source's reach is a maximum flow, so the proof needs no second solver. */
#ifndef GH_HOST_CHECKS_FLOW_PROOF_H
#define GH_HOST_CHECKS_FLOW_PROOF_H

#include "host/worker.h"

/* A call, and a copy of what a back end may change. */
typedef struct gh_flow_copy {
  ght_network network;
  ght_flow_call call; /* not yet answered, with its own `reached` */
} gh_flow_copy;

/* The copy is in the arena. O(n + m). */
ght_status gh_flow_copy_of(gh_worker *worker, const ght_network *network, const ght_flow_call *call,
                           gh_flow_copy *copy);

/* GHT_WRONG unless `after` and `answer` are a right outcome of the call in `before`. Then `*clause`
 * is the part of the contract that is broken, and the worker's error says how. O(n + m). */
ght_status gh_prove_flow(gh_worker *worker, const gh_flow_copy *before, const ght_network *after,
                         const ght_flow_call *answer, const char **clause);

#endif
