/* The conformance suite of sparsifiers. */
#include "base/memory.h"
#include "base/random.h"
#include "host/checks/trial.h"

#include <inttypes.h>
#include <string.h>

static const char WEIGHS[] = "each edge gets a weight of at least 0, and all at most 2^62";
static const char REPEATS[] = "the same call gives the same answer";
static const char KEEPS_CUTS[] = "with high probability, cuts keep their value within epsilon";

/* A sparsifier may be unlucky, so it is wrong only if most of these seeds spoil a cut. */
enum { SEEDS = 5 };

/* Up to this many vertices every cut is weighed, and beyond it a sample. */
enum { MOST_FOR_ALL_CUTS = 10, RANDOM_CUTS = 16 };

/* ---- Running a case ------------------------------------------------------------------------- */

typedef struct session {
  gh_trial *trial;
  ght_sparsify_call call; /* `weights` holds the answer that is being judged */
  int64_t *again;
  bool *side;
} session;

static ght_status sparsify(const session *s, int64_t *weights) {
  ght_sparsify_call call = s->call;
  call.weights = weights;
  for (uint32_t e = 0; e < call.edge_count; e++) weights[e] = INT64_MIN;
  gh_trial *trial = s->trial;
  GH_TRY(gh_trial_called(trial, "sparsify",
                         trial->plugin->vtable.sparsifier.sparsify(trial->self, &call)));
  int64_t room = 2 * GHT_MAX_TOTAL_WEIGHT;
  for (uint32_t e = 0; e < s->call.edge_count; room -= weights[e++]) {
    const ght_edge edge = s->call.edges[e];
    if (weights[e] == INT64_MIN)
      return GH_BROKEN(trial, WEIGHS, "the edge from %u to %u got none", edge.u + 1, edge.v + 1);
    if (weights[e] < 0 || weights[e] > room)
      return GH_BROKEN(trial, WEIGHS, "the edge from %u to %u got %" PRId64, edge.u + 1, edge.v + 1,
                       weights[e]);
  }
  return GHT_OK;
}

static void describe_side(const session *s, char *text, size_t size) {
  size_t used = 0;
  for (uint32_t v = 0; v < s->call.vertex_count && used < size; v++) {
    if (!s->side[v]) continue;
    if (size - used < 20) {
      (void)snprintf(text + used, size - used, " ...");
      return;
    }
    used += (size_t)snprintf(text + used, size - used, "%s%u", used ? " " : "", v + 1);
  }
}

/* Whether the cut of `side` keeps its value; if not, the worker's error says so. */
static bool keeps_cut(const session *s) {
  const ght_sparsify_call *call = &s->call;
  int64_t before = 0;
  double after = 0;
  for (uint32_t e = 0; e < call->edge_count; e++) {
    if (s->side[call->edges[e].u] == s->side[call->edges[e].v]) continue;
    before += call->edges[e].weight;
    after += (double)call->weights[e];
  }
  const double slack = call->epsilon + 1e-9;
  if (after >= (1 - slack) * (double)GH_MIN(before, call->largest_cut) &&
      (before > call->largest_cut || after <= (1 + slack) * (double)before))
    return true;
  char side[100] = "";
  describe_side(s, side, sizeof side);
  gh_describe(&s->trial->worker->error,
              "with epsilon %g and seed %" PRIu64 ", the cut around {%s} went from %" PRId64
              " to %.0f",
              call->epsilon, call->seed, side, before, after);
  return false;
}

static bool keeps_all_cuts(const session *s) {
  const uint32_t n = s->call.vertex_count;
  for (uint32_t set = 1; set < (1U << n) / 2; set++) {
    for (uint32_t v = 0; v < n; v++) s->side[v] = set >> v & 1;
    if (!keeps_cut(s)) return false;
  }
  return true;
}

/* Each vertex alone; the first few vertices, which is where cases plant their light cuts; and
 * random halves. */
static bool keeps_sampled_cuts(const session *s) {
  const uint32_t n = s->call.vertex_count;
  uint64_t random = 0;
  for (uint32_t cut = 0; cut < 2 * n + RANDOM_CUTS; cut++) {
    for (uint32_t v = 0; v < n; v++)
      s->side[v] = cut < n ? v == cut : cut < 2 * n ? v < cut - n : gh_random_below(&random, 2);
    if (!keeps_cut(s)) return false;
  }
  return true;
}

static ght_status judge(session *s) {
  ght_sparsify_call *call = &s->call;
  uint32_t kept = 0, spoilt = 0;
  for (call->seed = 1; 2 * kept < SEEDS; call->seed++) {
    GH_TRY(sparsify(s, call->weights));
    if (call->seed == 1) {
      GH_TRY(sparsify(s, s->again));
      if (memcmp(call->weights, s->again, call->edge_count * sizeof *s->again) != 0)
        return GH_BROKEN(s->trial, REPEATS, "two calls with seed 1 gave different weights");
    }
    if (call->vertex_count <= MOST_FOR_ALL_CUTS ? keeps_all_cuts(s) : keeps_sampled_cuts(s))
      kept++;
    else if (2 * ++spoilt > SEEDS)
      return GH_BROKEN(s->trial, KEEPS_CUTS, "%u of %u seeds spoil a cut: %s", spoilt,
                       spoilt + kept, s->trial->worker->error.message);
  }
  return GHT_OK;
}

static ght_status run(gh_trial *trial, const gh_case *input) {
  gh_arena *arena = &trial->worker->arena;
  ght_edge *edges = gh_case_edges(trial->worker, input);
  session s = {trial, {.vertex_count = input->vertex_count, .edges = edges}, NULL, NULL};
  s.call.weights = GH_TAKE(arena, int64_t, input->link_count);
  s.again = GH_TAKE(arena, int64_t, input->link_count);
  s.side = GH_TAKE(arena, bool, input->vertex_count);
  if (!edges || !s.call.weights || !s.again || !s.side) return gh_worker_no_memory(trial->worker);
  for (uint32_t e = 0; e < input->link_count; e++)
    if (edges[e].weight > 0) edges[s.call.edge_count++] = edges[e];
  s.call.epsilon = (double)gh_case_setting(input, GH_STEP_PERCENT, 10, 1, 99) / 100;
  s.call.largest_cut = gh_case_setting(input, GH_STEP_SPARSIFY, GHT_UNLIMITED, 1, GHT_UNLIMITED);
  return judge(&s);
}

/* ---- Making cases --------------------------------------------------------------------------- */

/* Two heavy clusters, and a few edges of weight 1 between them, which a sampler must not miss. */
static ght_status make_graph(gh_worker *worker, uint32_t n, uint64_t *random, uint32_t edge_count,
                             int64_t heaviest, gh_case *made) {
  static const int64_t percents[] = {2, 10, 50, 90};
  GH_TRY(gh_case_new(worker, GHT_SPARSIFIER, n, edge_count, 2, made));
  const uint32_t split = gh_random_below(random, n);
  uint32_t bridges = gh_random_below(random, 4);
  for (uint32_t i = 0; i < edge_count; i++) {
    const uint32_t u = gh_random_below(random, n), v = gh_random_below(random, n);
    if ((u < split) == (v < split)) {
      gh_case_link(made, u, v, 1 + (int64_t)(gh_random(random) % (uint64_t)heaviest), 0);
    } else if (bridges > 0) {
      gh_case_link(made, u, v, 1, 0);
      bridges--;
    }
  }
  const int64_t share = heaviest / 2 * (edge_count / n) + 1;
  const int64_t largest = 1 + (int64_t)(gh_random(random) % (uint64_t)(2 * share));
  gh_case_step(made, GH_STEP_PERCENT, GHT_NONE,
               percents[gh_random_below(random, GH_COUNT_OF(percents))]);
  gh_case_step(made, GH_STEP_SPARSIFY, GHT_NONE,
               gh_random_below(random, 2) ? largest : GHT_UNLIMITED);
  return GHT_OK;
}

static ght_status small_graph(gh_worker *worker, uint32_t n, uint64_t *random, gh_case *made) {
  const uint32_t edge_count = gh_random_below(random, 5 * n);
  return make_graph(worker, n, random, edge_count, INT64_C(1) << gh_random_below(random, 12), made);
}

static ght_status heavy_graph(gh_worker *worker, uint32_t n, uint64_t *random, gh_case *made) {
  const int64_t most = GHT_MAX_TOTAL_WEIGHT / (INT64_C(5) * n);
  return make_graph(worker, n, random, 5 * n, most >> gh_random_below(random, 32), made);
}

static ght_status dense_graph(gh_worker *worker, uint32_t n, uint64_t *random, gh_case *made) {
  return make_graph(worker, n, random, 200 * n, INT64_C(1) << gh_random_below(random, 8), made);
}

static const gh_case_group groups[] = {
    {"every cut of small graphs", 400, 1, MOST_FOR_ALL_CUTS, small_graph},
    {"weights up to 2^61", 100, 2, 8, heavy_graph},
    {"dense graphs", 24, 4, 50, dense_graph},
    {0},
};

const gh_suite gh_sparsifier_suite = {run, groups};
