/* The Isolating Cuts Lemma (Lemma 2.1). */
#ifndef GH_CUTS_ISOLATING_H
#define GH_CUTS_ISOLATING_H

#include "graph/view.h"
#include "host/worker.h"

/* ght_isolating_cuts, inside a call. */
ght_status gh_isolating_cuts(gh_worker *worker, gh_view graph, const uint32_t *set_of,
                             uint32_t set_count, uint32_t *cut_of, int64_t *weights);

/* For each of `count` disjoint cuts, the graph with all that is outside the cut contracted to one
 * vertex, its last. local[v] becomes v's number in the graph of its cut. The graphs are in the
 * arena. O(n + m) for all. False if memory ran out. */
bool gh_contract_outsides(gh_arena *arena, gh_view graph, const uint32_t *cut_of, uint32_t count,
                          uint32_t *local, gh_view *inside);

#endif
