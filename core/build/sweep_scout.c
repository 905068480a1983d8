/* The sweep's scouting round: a pass in which every earlier node is a sink, so every flow is local.
 *
 * The set S that a flow from v reaches is cheaper than any smaller set that holds v. By
 * submodularity, a minimal minimum cut between vertices outside S, or between v and one outside,
 * then holds all of S or none of it. So S can be contracted for the rest of the sweep, and its
 * degree is a better bound to order by than v's. The idea of ordered cuts is Kolmogorov's
 * (arXiv:2208.02000). */
#include "build/sweep.h"

/* A group that holds most of the level says little and costs a scan of it, so few are tolerated. */
enum { MOST_LOPSIDED = 4 };

typedef struct scout_state {
  gh_level *level;
  uint32_t lopsided, grouped;
} scout_state;

static ght_status take_group(gh_pass *pass, const gh_answer *answer) {
  scout_state *scout = pass->client;
  gh_level *level = scout->level;
  const uint32_t leader = pass->order[answer->position].item;
  gh_pass_add_sink(pass, leader);
  if (answer->count < 2) return GHT_OK;
  uint32_t mass = 0;
  for (uint32_t i = 0; i < answer->count; i++) mass += level->nodes[answer->reached[i]].mass;
  if (mass > level->mass / 2) {
    pass->stop = ++scout->lopsided > MOST_LOPSIDED;
    return GHT_OK;
  }
  for (uint32_t i = 0; i < answer->count; i++) {
    level->part[answer->reached[i]] = leader + 1;
    gh_pass_add_sink(pass, answer->reached[i]);
  }
  scout->grouped += answer->count - 1;
  return GHT_OK;
}

ght_status gh_sweep_scout(gh_level *level) {
  gh_pass pass;
  gh_keyed *order;
  GH_TRY(gh_level_pass(level, &pass, &order));
  for (uint32_t i = 0; i < pass.length; i++)
    if (level->nodes[order[i].item].role != GH_OPEN) order[i].extra = GH_TURN_SINK;
  scout_state scout = {.level = level};
  pass.all_become_sinks = true;
  pass.deliver = take_group;
  pass.client = &scout;
  GH_TRY(gh_pass_run(&pass));
  GH_TRACE(level->worker, .kind = "scout", .value = scout.grouped);
  return GHT_OK;
}
