/* One minimum cut between two vertices. */
#ifndef GH_CUTS_MAXFLOW_H
#define GH_CUTS_MAXFLOW_H

#include "graph/view.h"
#include "host/worker.h"

/* `side` may be NULL; otherwise it marks the minimal side of `source`. */
ght_status gh_min_cut(gh_worker *worker, gh_view graph, bool directed, uint32_t source,
                      uint32_t sink, int64_t *value, bool *side);

#endif
