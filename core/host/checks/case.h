/* A case: one small input for a plugin of any kind, which can be run, shrunk, written and read.
 * It is a graph and the steps to take on it. A step that the contract would not allow is skipped,
 * so that whatever is left of a case after a deletion is a case too. */
#ifndef GH_HOST_CHECKS_CASE_H
#define GH_HOST_CHECKS_CASE_H

#include "host/worker.h"

typedef struct gh_link {
  uint32_t u, v;
  int64_t weight; /* a residual from u to v, a length or a weight, by the kind of plugin */
  int64_t back;   /* the residual from v to u; 0 for the other kinds */
} gh_link;

typedef enum gh_action {
  GH_STEP_DEMAND,   /* raise the vertex's demand to the amount */
  GH_STEP_SEND,     /* from the vertex, with the amount as the limit */
  GH_STEP_MERGE,    /* the vertex is a sink, merged into its neighbours' demands */
  GH_STEP_ATTACH,   /* drop all demands, and attach again */
  GH_STEP_TERMINAL, /* the vertex is one */
  GH_STEP_RAISE,    /* add the amount to each length in the last answer, and query again */
  GH_STEP_DIVIDE,   /* all lengths are divided by 2 to the power of the amount */
  GH_STEP_PERCENT,  /* epsilon is the amount in hundredths */
  GH_STEP_SPARSIFY, /* with the amount as the largest cut of interest */
  GH_ACTION_COUNT
} gh_action;

typedef struct gh_step {
  gh_action action;
  uint32_t vertex; /* GHT_NONE for an action that takes none */
  int64_t amount;
} gh_step;

typedef struct gh_case {
  ght_plugin_kind kind;
  uint32_t vertex_count, link_count, step_count;
  gh_link *links; /* no loops */
  gh_step *steps;
} gh_case;

/* Makes an empty case with that much room, in the arena. */
ght_status gh_case_new(gh_worker *worker, ght_plugin_kind kind, uint32_t vertex_count, size_t links,
                       size_t steps, gh_case *made);

/* Leaves out a loop. */
static inline void gh_case_link(gh_case *to, uint32_t u, uint32_t v, int64_t weight, int64_t back) {
  if (u != v) to->links[to->link_count++] = (gh_link){u, v, weight, back};
}

static inline void gh_case_step(gh_case *to, gh_action action, uint32_t vertex, int64_t amount) {
  to->steps[to->step_count++] = (gh_step){action, vertex, amount};
}

/* The amount of the last step with that action, brought within the bounds; `usual` if none. */
int64_t gh_case_setting(const gh_case *input, gh_action action, int64_t usual, int64_t least,
                        int64_t most);

/* The links as edges, in the arena; NULL if memory ran out. */
ght_edge *gh_case_edges(gh_worker *worker, const gh_case *input);

/* Text, in which vertices count from 1, as they do in messages about a case. Both results are in
 * the arena, and the text is NULL if memory ran out. */
char *gh_case_text(gh_worker *worker, const gh_case *input);
ght_status gh_case_parse(gh_worker *worker, const char *text, gh_case *made);

#endif
