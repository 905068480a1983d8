/* Highest-label push-relabel inside one region, with the gap and global relabelling heuristics of
 * Cherkassky and Goldberg. */
#include "push_relabel.h"

#ifndef RELABEL_COST
#define RELABEL_COST 12
#endif
#ifndef GLOBAL_PERIOD
#define GLOBAL_PERIOD 2
#endif
enum { POLL_WORK = 1 << 20 };

static void activate(push_relabel *pr, uint32_t v, uint32_t label) {
  pr->node[v].next_active = pr->level[label].first_active;
  pr->level[label].first_active = v;
  if (label > pr->highest_active) pr->highest_active = label;
}

/* Labels in use have no gaps, so a new one is at most one above the highest. */
static void enter_level(push_relabel *pr, uint32_t v, uint32_t label) {
  if (label > pr->highest) pr->level[pr->highest = label] = (pr_level){GHT_NONE, GHT_NONE};
  pr_node *node = &pr->node[v];
  pr->label[v] = label;
  node->previous = GHT_NONE;
  node->next = pr->level[label].first;
  if (node->next != GHT_NONE) pr->node[node->next].previous = v;
  pr->level[label].first = v;
}

static void leave_level(push_relabel *pr, uint32_t v) {
  const pr_node *node = &pr->node[v];
  if (node->next != GHT_NONE) pr->node[node->next].previous = node->previous;
  if (node->previous != GHT_NONE)
    pr->node[node->previous].next = node->next;
  else
    pr->level[pr->label[v]].first = node->next;
}

static bool borders_demand(push_relabel *pr, uint32_t v) {
  const ght_network *network = &pr->network;
  if (network->demand[v] > 0) return true;
  for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++, pr->work++)
    if (network->arcs[a].residual > 0 && pr->label[network->arcs[a].head] == SINK) return true;
  return false;
}

static void give_label(push_relabel *pr, uint32_t v, uint32_t label) {
  enter_level(pr, v, label);
  pr->node[v].current = pr->network.first[v];
  if (pr->node[v].excess > 0) activate(pr, v, label);
}

/* Exact labels, by a search back from the demands. It starts at the border, because a sink may
 * have far more arcs than the whole region. */
static void label_by_distance(push_relabel *pr) {
  const uint32_t *first = pr->network.first;
  const ght_arc *arcs = pr->network.arcs;
  uint32_t count = 0;
  pr->highest = pr->highest_active = 0;
  for (uint32_t i = 0; i < pr->border.count; i++)
    if (borders_demand(pr, pr->border.item[i]))
      give_label(pr, pr->queue[count++] = pr->border.item[i], 1);
  for (uint32_t i = 0; i < count && count < pr->region.count; i++) {
    const uint32_t v = pr->queue[i], label = pr->label[v] + 1, end = first[v + 1];
    pr->work += end - first[v];
    for (uint32_t a = first[v]; a < end; a++)
      if (pr->label[arcs[a].head] == CUT_OFF && arcs[arcs[a].twin].residual > 0)
        give_label(pr, pr->queue[count++] = arcs[a].head, label);
  }
}

/* Gives up on every vertex with that label or a higher one. */
static void cut_off_from(push_relabel *pr, uint32_t label) {
  for (; pr->highest >= label; pr->highest--)
    for (uint32_t v = pr->level[pr->highest].first; v != GHT_NONE; v = pr->node[v].next)
      pr->label[v] = CUT_OFF;
  if (pr->highest_active > pr->highest) pr->highest_active = pr->highest;
}

/* False if `v` turns out to have no path to a demand. */
static bool relabel(push_relabel *pr, uint32_t v) {
  pr_node *node = &pr->node[v];
  ++*pr->relabels;
  if (node->next == GHT_NONE && node->previous == GHT_NONE) { /* no path crosses an empty level */
    ++*pr->gaps;
    cut_off_from(pr, pr->label[v]);
    return false;
  }
  leave_level(pr, v);
  const ght_arc *arcs = pr->network.arcs;
  const uint32_t start = pr->network.first[v], end = pr->network.first[v + 1];
  uint32_t lowest = CUT_OFF, best = start;
  for (uint32_t a = start; a < end; a++) {
    const uint32_t label = arcs[a].residual > 0 ? pr->label[arcs[a].head] : OUTSIDE;
    best = label < lowest ? a : best;
    lowest = label < lowest ? label : lowest;
  }
  pr->work += end - start + RELABEL_COST;
  node->current = best;
  pr->label[v] = CUT_OFF;
  if (lowest < CUT_OFF) enter_level(pr, v, lowest + 1);
  return lowest < CUT_OFF;
}

static void absorb(push_relabel *pr, uint32_t v) {
  int64_t *demand = &pr->network.demand[v], *excess = &pr->node[v].excess;
  const int64_t amount = *demand < *excess ? *demand : *excess;
  *demand -= amount;
  *excess -= amount;
  pr->excess -= amount;
}

/* Pushes along the admissible arcs of `v`. True if that leaves it no excess. */
static bool push(push_relabel *pr, uint32_t v) {
  const uint32_t below = pr->label[v] - 1, end = pr->network.first[v + 1];
  if (below == SINK) absorb(pr, v);
  pr_node *node = &pr->node[v];
  ght_arc *arcs = pr->network.arcs;
  int64_t excess = node->excess;
  uint32_t a = node->current;
  for (; excess > 0 && a < end; a++) {
    const uint32_t w = arcs[a].head;
    if (arcs[a].residual == 0 || pr->label[w] != below) continue;
    const int64_t amount = arcs[a].residual < excess ? arcs[a].residual : excess;
    arcs[a].residual -= amount;
    arcs[arcs[a].twin].residual += amount;
    if (below == SINK) {
      pr->excess -= amount;
    } else {
      if (pr->node[w].excess == 0) activate(pr, w, below);
      pr->node[w].excess += amount;
    }
    if ((excess -= amount) == 0) break;
  }
  pr->work += a - node->current + 1;
  node->current = a;
  node->excess = excess;
  return excess == 0;
}

static bool is_cancelled(push_relabel *pr) {
  if (pr->work - pr->polled_work < POLL_WORK) return false;
  pr->polled_work = pr->work;
  return pr->host->cancelled(pr->host);
}

bool pr_drain_region(push_relabel *pr) {
  const uint64_t period =
      GLOBAL_PERIOD * (pr->region_arcs + (uint64_t)RELABEL_COST * pr->region.count);
  label_by_distance(pr);
  uint64_t due = pr->work + period;
  while (pr->highest_active > 0) {
    pr_level *level = &pr->level[pr->highest_active];
    const uint32_t v = level->first_active;
    if (v == GHT_NONE) {
      pr->highest_active--;
      continue;
    }
    level->first_active = pr->node[v].next_active;
    while (!push(pr, v) && relabel(pr, v)) continue;
    if (is_cancelled(pr)) return false;
    if (pr->work < due) continue;
    ++*pr->global_relabels;
    for (uint32_t i = 0; i < pr->region.count; i++) pr->label[pr->region.item[i]] = CUT_OFF;
    label_by_distance(pr);
    due = pr->work + period;
  }
  return true;
}
