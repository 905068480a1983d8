#include "host/steiner.h"

#include "base/sets.h"

#include <math.h>

static const ght_steiner_vtable *vtable_of(const gh_oracle *oracle) {
  return &oracle->instance->plugin->vtable.steiner;
}

static ght_status called(const gh_oracle *oracle, ght_status status) {
  if (status == GHT_OK) return GHT_OK;
  return gh_plugin_failure(oracle->worker, oracle->instance->plugin, status);
}

static ght_status refuse(const gh_oracle *oracle, const char *what) {
  return GH_FAIL(&oracle->worker->error, GHT_WRONG,
                 "the steiner plugin '%s' gave %s; try `ghtree plugins check`",
                 oracle->instance->plugin->descriptor.name, what);
}

ght_status gh_oracle_reopen(gh_oracle *oracle) {
  oracle->ratio = 0;
  GH_TRY(called(oracle,
                vtable_of(oracle)->open(oracle->instance->self, &oracle->problem, &oracle->ratio)));
  if (oracle->ratio >= 1 && isfinite(oracle->ratio)) return GHT_OK;
  return refuse(oracle, "a ratio that is not a finite number of at least 1");
}

static ght_status open_instance(gh_worker *worker, gh_instance *instance,
                                ght_steiner_problem problem, gh_oracle *oracle) {
  *oracle = (gh_oracle){.worker = worker, .instance = instance, .problem = problem};
  oracle->answer = GH_TAKE(&worker->arena, uint32_t, problem.edge_count);
  oracle->sets = GH_TAKE(&worker->arena, uint32_t, problem.vertex_count);
  if (!oracle->answer || !oracle->sets) return gh_worker_no_memory(worker);
  return gh_oracle_reopen(oracle);
}

ght_status gh_oracle_open(gh_worker *worker, ght_steiner_problem problem, gh_oracle *oracle) {
  gh_instance *instance;
  GH_TRY(gh_chosen_instance(worker, GHT_STEINER, &instance));
  return open_instance(worker, instance, problem, oracle);
}

ght_status gh_oracle_open_for_one_query(gh_worker *worker, ght_steiner_problem problem,
                                        gh_oracle *oracle) {
  if (worker->options->steiner) return gh_oracle_open(worker, problem, oracle);
  gh_instance *instance;
  GH_TRY(gh_instance_of(worker, GHT_STEINER, "mehlhorn", &instance));
  return open_instance(worker, instance, problem, oracle);
}

/* Makes a set of each vertex that the check will look at, and of no other. */
static bool start_sets(const gh_oracle *oracle, uint32_t count) {
  const ght_steiner_problem *problem = &oracle->problem;
  if (count > problem->edge_count) return false;
  for (uint32_t i = 0; i < count; i++) {
    if (oracle->answer[i] >= problem->edge_count) return false;
    const ght_edge *edge = &problem->edges[oracle->answer[i]];
    oracle->sets[edge->u] = edge->u;
    oracle->sets[edge->v] = edge->v;
  }
  for (uint32_t i = 0; i < problem->terminal_count; i++)
    oracle->sets[problem->terminals[i]] = problem->terminals[i];
  return true;
}

ght_status gh_oracle_query(gh_oracle *oracle) {
  const ght_steiner_problem *problem = &oracle->problem;
  uint32_t count = 0;
  oracle->answer_count = 0;
  gh_count(&oracle->worker->counters, GH_STEINER_QUERIES, 1);
  GH_TRY(called(oracle, vtable_of(oracle)->query(oracle->instance->self, oracle->answer, &count)));
  if (!start_sets(oracle, count)) return refuse(oracle, "an edge that the graph does not have");
  for (uint32_t i = 0; i < count; i++) {
    const ght_edge *edge = &problem->edges[oracle->answer[i]];
    if (gh_sets_join(oracle->sets, edge->u, edge->v))
      oracle->answer[oracle->answer_count++] = oracle->answer[i];
  }
  const uint32_t root = gh_sets_find(oracle->sets, problem->terminals[0]);
  for (uint32_t i = 1; i < problem->terminal_count; i++)
    if (gh_sets_find(oracle->sets, problem->terminals[i]) != root)
      return refuse(oracle, "a subgraph that does not connect the terminals");
  return gh_tick(oracle->worker, (uint64_t)problem->edge_count + 64);
}

ght_status gh_oracle_raise_answer(gh_oracle *oracle) {
  const ght_steiner_vtable *vtable = vtable_of(oracle);
  gh_count(&oracle->worker->counters, GH_STEINER_RAISES, oracle->answer_count);
  for (uint32_t i = 0; vtable->raise && i < oracle->answer_count; i++)
    GH_TRY(called(oracle, vtable->raise(oracle->instance->self, oracle->answer[i])));
  return GHT_OK;
}

ght_status gh_oracle_optimal_packing(gh_worker *worker, ght_steiner_problem problem,
                                     double *value) {
  gh_oracle oracle = {.worker = worker, .problem = problem};
  GH_TRY(gh_chosen_instance(worker, GHT_STEINER, &oracle.instance));
  if (!vtable_of(&oracle)->pack)
    GH_TRY(gh_instance_of(worker, GHT_STEINER, "lp", &oracle.instance));
  if (!vtable_of(&oracle)->pack)
    return GH_FAIL(&worker->error, GHT_PLUGIN_FAILED, "the steiner plugin 'lp' has no `pack`");
  GH_TRY(gh_oracle_reopen(&oracle));
  *value = -1;
  GH_TRY(called(&oracle, vtable_of(&oracle)->pack(oracle.instance->self, value)));
  return *value > 0 && isfinite(*value) ? GHT_OK : refuse(&oracle, "an impossible packing value");
}
