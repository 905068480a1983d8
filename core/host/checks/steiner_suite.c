/* The conformance suite of Steiner oracles. */
#include "base/memory.h"
#include "base/random.h"
#include "base/sets.h"
#include "host/checks/steiner_bounds.h"
#include "host/checks/trial.h"

#include <math.h>

static const char DECLARES[] = "open declares a finite ratio of at least 1";
static const char LISTS_EDGES[] = "query lists edges, once each";
static const char CONNECTS[] = "the subgraph connects the terminals";
static const char WITHIN_RATIO[] = "the subgraph is within the declared ratio of the shortest";
static const char PACKS[] = "pack lies between half the terminals' minimum cut and all of it";

/* For sums of doubles that were taken in different orders. */
static const double ROUNDING = 1e-6;

/* ---- Running a case ------------------------------------------------------------------------- */

typedef struct session {
  gh_trial *trial;
  ght_steiner_problem problem;
  double *lengths;
  double unit, ratio;
  uint32_t *answer, answer_count;
  uint32_t *sets;
  bool *listed; /* by edge */
} session;

static uint32_t list_terminals(const gh_case *input, uint32_t *terminals) {
  uint32_t count = 0;
  for (const gh_step *step = input->steps; step < input->steps + input->step_count; step++) {
    uint32_t i = 0;
    while (i < count && terminals[i] != step->vertex) i++;
    if (i == count && step->action == GH_STEP_TERMINAL) terminals[count++] = step->vertex;
  }
  return count;
}

/* A link's weight is its length. Capacities, which only `pack` reads, are 1, 2, 3, 1, ... */
static ght_status open_session(gh_trial *trial, const gh_case *input, session *s) {
  gh_arena *arena = &trial->worker->arena;
  const uint32_t n = input->vertex_count, m = input->link_count;
  ght_edge *edges = gh_case_edges(trial->worker, input);
  uint32_t *terminals = GH_TAKE(arena, uint32_t, n);
  *s = (session){trial, .unit = ldexp(1, -(int)gh_case_setting(input, GH_STEP_DIVIDE, 0, 0, 900))};
  s->lengths = GH_TAKE(arena, double, m);
  s->answer = GH_TAKE(arena, uint32_t, m);
  s->sets = GH_TAKE(arena, uint32_t, n);
  s->listed = GH_TAKE(arena, bool, m);
  if (!edges || !terminals || !s->lengths || !s->answer || !s->sets || !s->listed)
    return gh_worker_no_memory(trial->worker);
  for (uint32_t e = 0; e < m; e++) {
    s->lengths[e] = (double)edges[e].weight * s->unit;
    edges[e].weight = 1 + e % 3;
  }
  const double epsilon = (double)gh_case_setting(input, GH_STEP_PERCENT, 10, 1, 99) / 100;
  s->problem = (ght_steiner_problem){n, m, edges, s->lengths, terminals, 0, epsilon};
  s->problem.terminal_count = list_terminals(input, terminals);
  return GHT_OK;
}

/* A terminal that the listed edges do not join to the first, or GHT_NONE. */
static uint32_t terminal_apart(const session *s) {
  const ght_steiner_problem *problem = &s->problem;
  gh_sets_init(s->sets, problem->vertex_count);
  for (uint32_t e = 0; e < problem->edge_count; e++)
    if (s->listed[e]) gh_sets_join(s->sets, problem->edges[e].u, problem->edges[e].v);
  for (uint32_t i = 1; i < problem->terminal_count; i++)
    if (gh_sets_find(s->sets, problem->terminals[i]) !=
        gh_sets_find(s->sets, problem->terminals[0]))
      return problem->terminals[i];
  return GHT_NONE;
}

static void list_all(const session *s, bool listed) {
  for (uint32_t e = 0; e < s->problem.edge_count; e++) s->listed[e] = listed;
}

static ght_status read_answer(const session *s, double *length) {
  const uint32_t m = s->problem.edge_count;
  if (s->answer_count > m)
    return GH_BROKEN(s->trial, LISTS_EDGES, "%u edges are listed, of %u", s->answer_count, m);
  list_all(s, false);
  *length = 0;
  for (uint32_t i = 0; i < s->answer_count; i++) {
    const uint32_t e = s->answer[i];
    if (e >= m || s->listed[e])
      return GH_BROKEN(s->trial, LISTS_EDGES, "the index %u is listed%s", e,
                       e < m ? " twice" : ", which is no edge");
    s->listed[e] = true;
    *length += s->lengths[e];
  }
  return GHT_OK;
}

static ght_status query(session *s) {
  gh_trial *trial = s->trial;
  s->answer_count = 0;
  GH_TRY(gh_trial_called(
      trial, "query",
      trial->plugin->vtable.steiner.query(trial->self, s->answer, &s->answer_count)));
  double length, shortest;
  GH_TRY(read_answer(s, &length));
  const uint32_t apart = terminal_apart(s);
  if (apart != GHT_NONE)
    return GH_BROKEN(trial, CONNECTS, "the listed edges do not join the terminals %u and %u",
                     s->problem.terminals[0] + 1, apart + 1);
  GH_TRY(gh_shortest_steiner_length(trial->worker, &s->problem, &shortest));
  if (length <= s->ratio * shortest * (1 + ROUNDING)) return GHT_OK;
  return GH_BROKEN(trial, WITHIN_RATIO, "its length is %g, the shortest is %g, and the ratio is %g",
                   length / s->unit, shortest / s->unit, s->ratio);
}

/* Raising what has just been returned is what a packing does, and the worst case for an oracle. */
static ght_status raise_answer(session *s, int64_t amount) {
  gh_trial *trial = s->trial;
  const ght_steiner_vtable *vtable = &trial->plugin->vtable.steiner;
  for (uint32_t i = 0; i < s->answer_count; i++)
    s->lengths[s->answer[i]] += (double)amount * s->unit;
  for (uint32_t i = 0; vtable->raise && amount > 0 && i < s->answer_count; i++)
    GH_TRY(gh_trial_called(trial, "raise", vtable->raise(trial->self, s->answer[i])));
  return query(s);
}

static ght_status pack(const session *s) {
  gh_trial *trial = s->trial;
  const double cut = gh_lightest_steiner_cut(&s->problem);
  if (!trial->plugin->vtable.steiner.pack || isinf(cut)) return GHT_OK;
  double value = 0;
  GH_TRY(gh_trial_called(trial, "pack", trial->plugin->vtable.steiner.pack(trial->self, &value)));
  if (value >= cut / 2 * (1 - ROUNDING) && value <= cut * (1 + ROUNDING)) return GHT_OK;
  return GH_BROKEN(trial, PACKS, "the value is %g, and the cut weighs %g", value, cut);
}

static ght_status run(gh_trial *trial, const gh_case *input) {
  session s;
  GH_TRY(open_session(trial, input, &s));
  list_all(&s, true);
  if (s.problem.terminal_count == 0 || terminal_apart(&s) != GHT_NONE) return GHT_OK;
  GH_TRY(gh_trial_called(trial, "open",
                         trial->plugin->vtable.steiner.open(trial->self, &s.problem, &s.ratio)));
  if (!(s.ratio >= 1 && isfinite(s.ratio)))
    return GH_BROKEN(trial, DECLARES, "the ratio is %g", s.ratio);
  GH_TRY(query(&s));
  for (uint32_t i = 0; i < input->step_count; i++)
    if (input->steps[i].action == GH_STEP_RAISE) GH_TRY(raise_answer(&s, input->steps[i].amount));
  return pack(&s);
}

/* ---- Making cases --------------------------------------------------------------------------- */

enum { MOST_TERMINALS = 6, RAISES = 10 };

static int64_t some_length(uint64_t *random, uint32_t style) {
  if (style == 0) return gh_random_below(random, 3);
  return style == 1 ? 1 + gh_random_below(random, 20) : INT64_C(1) << gh_random_below(random, 12);
}

/* The terminals lie in a tree on the first vertices, with chords. The rest is another component. */
static ght_status static_problem(gh_worker *worker, uint32_t n, uint64_t *random, gh_case *made) {
  GH_TRY(gh_case_new(worker, GHT_STEINER, n, (size_t)3 * n, MOST_TERMINALS + RAISES + 2, made));
  const uint32_t joined = n - gh_random_below(random, 1 + n / 3),
                 style = gh_random_below(random, 3);
  for (uint32_t v = 1; v < n; v++) {
    const uint32_t start = v < joined ? 0 : joined;
    for (uint32_t i = 1 + gh_random_below(random, 3); i > 0 && v > start; i--) {
      const uint32_t u = start + gh_random_below(random, v - start);
      gh_case_link(made, u, v, some_length(random, style), 0);
    }
  }
  for (uint32_t i = 1 + gh_random_below(random, MOST_TERMINALS); i > 0; i--)
    gh_case_step(made, GH_STEP_TERMINAL, gh_random_below(random, joined), 0);
  gh_case_step(made, GH_STEP_PERCENT, GHT_NONE, gh_random_below(random, 2) ? 5 : 30);
  return GHT_OK;
}

static ght_status rising_problem(gh_worker *worker, uint32_t n, uint64_t *random, gh_case *made) {
  GH_TRY(static_problem(worker, n, random, made));
  const uint32_t growth = gh_random_below(random, 3);
  for (uint32_t i = 0; i < RAISES; i++)
    gh_case_step(made, GH_STEP_RAISE, GHT_NONE,
                 (1 + (int64_t)gh_random_below(random, 4)) << growth * i);
  return GHT_OK;
}

static ght_status tiny_problem(gh_worker *worker, uint32_t n, uint64_t *random, gh_case *made) {
  GH_TRY(rising_problem(worker, n, random, made));
  gh_case_step(made, GH_STEP_DIVIDE, GHT_NONE, 10 + gh_random_below(random, 300));
  return GHT_OK;
}

static const gh_case_group groups[] = {
    {"fixed lengths", 600, 1, 12, static_problem},
    {"rising lengths", 150, 2, 12, rising_problem},
    {"lengths far below 1", 50, 2, 10, tiny_problem},
    {"larger graphs", 10, 15, 40, rising_problem},
    {0},
};

const gh_suite gh_steiner_suite = {run, groups};
