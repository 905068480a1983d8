#include "guide/packing.h"

#include "base/memory.h"
#include "host/context.h"
#include "host/steiner.h"

#include <math.h>

/* The paper's lengths start at delta / w(e), and delta = (2m)^(-1/epsilon) can underflow. Only
 * their proportions matter, so they are stored divided by a unit whose logarithm is kept. The unit
 * grows whenever the volume passes LARGEST_VOLUME. A length that would then vanish is held at
 * SMALLEST_LENGTH: the dual bound holds for any lengths, and feasibility rests on the loads. */
static const double LARGEST_VOLUME = 0x1p256, SMALLEST_LENGTH = 0x1p-512;

enum { PROGRESS_STEPS = 1000 };

typedef struct milestone {
  double total, congestion;
} milestone;

typedef struct packer {
  const gh_packing_task *task;
  gh_packing *packing;
  gh_oracle oracle;
  gh_reservoir reservoir;
  double *length;         /* l(e), in units */
  double *load;           /* f(e): the values of the subgraphs that hold e, added up */
  double log_unit;        /* at first ln(delta) */
  double volume;          /* D(l), the sum of w(e) l(e), in units */
  double total;           /* the packing's value before it is scaled down */
  milestone older, newer; /* from the last two rounds whose numbers were powers of 2 */
  uint64_t steps_shown;
} packer;

static double log_delta(const gh_packing_task *task) {
  return -log(2.0 * task->graph.edge_count) / task->epsilon;
}

/* Lines 1 and 2. */
static ght_status start(gh_worker *worker, packer *p) {
  const gh_packing_task *task = p->task;
  const gh_view graph = task->graph;
  p->length = GH_TAKE(&worker->arena, double, graph.edge_count);
  p->load = GH_TAKE_ZEROED(&worker->arena, double, graph.edge_count);
  if (!p->length || !p->load) return gh_worker_no_memory(worker);
  for (uint32_t e = 0; e < graph.edge_count; e++) p->length[e] = 1 / (double)graph.edges[e].weight;
  p->log_unit = log_delta(task);
  p->volume = graph.edge_count;
  const ght_steiner_problem problem = {graph.vertex_count, graph.edge_count, graph.edges,
                                       p->length,          task->terminals,  task->terminal_count,
                                       task->epsilon};
  return gh_oracle_open(worker, problem, &p->oracle);
}

static ght_status rescale(packer *p) {
  const gh_view graph = p->task->graph;
  p->log_unit += log(LARGEST_VOLUME);
  p->volume = 0;
  for (uint32_t e = 0; e < graph.edge_count; e++) {
    p->length[e] = GH_MAX(p->length[e] / LARGEST_VOLUME, SMALLEST_LENGTH);
    p->volume += (double)graph.edges[e].weight * p->length[e];
  }
  return gh_oracle_reopen(&p->oracle);
}

/* Lines 4 to 7: one augmentation. */
static ght_status augment(packer *p) {
  const gh_packing_task *task = p->task;
  const ght_edge *edges = task->graph.edges;
  gh_packing *packing = p->packing;
  GH_TRY(gh_oracle_query(&p->oracle));
  const uint32_t *subgraph = p->oracle.answer, count = p->oracle.answer_count;

  double value = INFINITY, length = 0;
  for (uint32_t i = 0; i < count; i++) {
    value = GH_MIN(value, (double)edges[subgraph[i]].weight);
    length += p->length[subgraph[i]];
  }
  /* No Steiner subgraph is shorter than length / ratio, so the lengths, divided by that, solve the
   * dual LP. */
  packing->dual_bound = GH_MIN(packing->dual_bound, p->oracle.ratio * p->volume / length);

  p->total += value;
  packing->subgraph_count++;
  gh_reservoir_offer(&p->reservoir, subgraph, count, value);
  if (task->observe) task->observe(task->observer, subgraph, count, value);

  for (uint32_t i = 0; i < count; i++) {
    const uint32_t e = subgraph[i];
    const double weight = (double)edges[e].weight;
    p->length[e] *= 1 + task->epsilon * value / weight;
    p->load[e] += value;
    packing->congestion = GH_MAX(packing->congestion, p->load[e] / weight);
  }
  p->volume += task->epsilon * value * length;

  /* Line 8 divides by log_{1+epsilon}((1+epsilon)/delta), which bounds the congestion. The
   * congestion itself gives at least that value, and is right after any number of rounds. */
  packing->value = p->total / packing->congestion;
  if ((packing->subgraph_count & (packing->subgraph_count - 1)) == 0) {
    p->older = p->newer;
    p->newer = (milestone){p->total, packing->congestion};
  }
  return p->volume > LARGEST_VOLUME ? rescale(p) : gh_oracle_raise_answer(&p->oracle);
}

/* How far ln D(l) has come on its way from ln(delta m) to 0, where line 3 ends the loop. */
static double share_done(const packer *p) {
  return 1 - (p->log_unit + log(p->volume)) / (log_delta(p->task) + log(p->task->graph.edge_count));
}

static bool is_proven(const packer *p) {
  return p->packing->value * p->oracle.ratio * (1 + p->task->epsilon) >= p->packing->dual_bound;
}

/* The first rounds overload the bottlenecks, and the later ones show the rate that the value is
 * heading for. One long answer of a lax oracle can prove its ratio well before it is near that. */
static bool has_levelled_off(const packer *p) {
  const double added_congestion = p->packing->congestion - p->older.congestion;
  return p->packing->value * (1 + p->task->epsilon) * added_congestion >= p->total - p->older.total;
}

static bool is_finished(const packer *p) {
  const gh_packing_task *task = p->task;
  const gh_packing *packing = p->packing;
  if (packing->subgraph_count == task->most_subgraphs) return true;
  if (task->stop_when_proven && is_proven(p) && has_levelled_off(p)) return true;
  return p->log_unit + log(p->volume) >= 0; /* line 3 */
}

static void show_progress(gh_worker *worker, packer *p) {
  const uint64_t steps = (uint64_t)(PROGRESS_STEPS * GH_MAX(0, share_done(p)));
  if (steps <= p->steps_shown) return;
  gh_steps_done(worker, steps - p->steps_shown);
  p->steps_shown = steps;
}

ght_status gh_pack(gh_worker *worker, const gh_packing_task *task, gh_packing *packing) {
  packer p = {.task = task, .packing = packing};
  if (!gh_reservoir_open(&worker->arena, task->graph, task->sample_count, task->seed, &p.reservoir))
    return gh_worker_no_memory(worker);
  *packing = (gh_packing){.dual_bound = INFINITY, .samples = p.reservoir.samples};
  const gh_mark mark = gh_arena_mark(&worker->arena);
  if (task->shows_progress) gh_expect_steps(worker, PROGRESS_STEPS);
  GH_TRY(start(worker, &p));
  do {
    GH_TRY(augment(&p));
    if (task->shows_progress) show_progress(worker, &p);
  } while (!is_finished(&p));
  packing->ratio = p.oracle.ratio;
  gh_arena_release(&worker->arena, mark);

  gh_count(&worker->counters, GH_PACKINGS, 1);
  gh_count(&worker->counters, GH_PACKING_SUBGRAPHS, (double)packing->subgraph_count);
  gh_count(&worker->counters, GH_PACKING_VALUE, packing->value);
  gh_count(&worker->counters, GH_PACKING_DUAL, packing->dual_bound);
  return GHT_OK;
}
