/* Steiner oracles, through their vtable. One is open at a time on a worker. */
#ifndef GH_HOST_STEINER_H
#define GH_HOST_STEINER_H

#include "host/worker.h"

/* The plugin holds on to `problem`, so an open oracle must not be moved. */
typedef struct gh_oracle {
  gh_worker *worker;
  gh_instance *instance;
  ght_steiner_problem problem;
  double ratio; /* as the plugin declared it */

  /* The last answer: the edges of a forest in which the terminals are connected. */
  uint32_t *answer;
  uint32_t answer_count;

  uint32_t *sets; /* by vertex */
} gh_oracle;

/* Opens the plugin that the options choose, on a problem that meets the conditions of plugin.h. The
 * oracle lives in the worker's arena. */
ght_status gh_oracle_open(gh_worker *worker, ght_steiner_problem problem, gh_oracle *oracle);

/* The same, but if the options name no plugin it is `mehlhorn`: for one query, a structure that is
 * kept up gains no time, and has a worse ratio. */
ght_status gh_oracle_open_for_one_query(gh_worker *worker, ght_steiner_problem problem,
                                        gh_oracle *oracle);

/* Starts afresh, after the lengths have changed in any way. */
ght_status gh_oracle_reopen(gh_oracle *oracle);

/* Asks for a short Steiner subgraph, and drops the edges that close its cycles. GHT_WRONG if the
 * answer is unsafe to read or leaves a terminal out; that check costs what the answer did. */
ght_status gh_oracle_query(gh_oracle *oracle);

/* Reports that the lengths of all edges of the last answer have risen. */
ght_status gh_oracle_raise_answer(gh_oracle *oracle);

/* The value of a maximum packing, from the chosen plugin if it has `pack`, and else from `lp`. */
ght_status gh_oracle_optimal_packing(gh_worker *worker, ght_steiner_problem problem, double *value);

#endif
