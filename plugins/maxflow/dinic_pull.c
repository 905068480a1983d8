/* The blocking flow of a phase. It runs backwards, from a demand to the source, because most of a
 * level graph leads to no demand while all of it leads back to the source. */
#include "dinic.h"

/* A pull that has taken this many steps for each level is splitting into crumbs, each of which
 * walks the whole way. A new phase does better. */
enum { MOST_STEPS_PER_LEVEL = 64, SPARE_LEVELS = 16 };

static void push(ght_arc *arcs, uint32_t arc, int64_t amount) {
  arcs[arc].residual -= amount;
  arcs[arcs[arc].twin].residual += amount;
}

static void spend(dinic *d, uint64_t work) {
  d->work += work;
  d->detour_credit -= (int64_t)work;
}

static bool find_parent_below(dinic *d, dinic_entry *at, uint32_t level) {
  const ght_arc *arcs = d->network.arcs;
  const uint32_t first = d->network.first[at->vertex], end = d->network.first[at->vertex + 1];
  const uint32_t start = first + at->tried;
  for (uint32_t a = start; a < end; a++) {
    if (!(d->flags[arcs[a].head] & SEEN)) continue;
    const uint32_t other = d->entry_of[arcs[a].head];
    const dinic_entry *from = &d->entries[other];
    if (from->level >= level || from->stage == BLOCKED || !dinic_room(d, arcs[a].twin)) continue;
    at->parent = other;
    at->arc = arcs[a].twin;
    at->tried = a + 1 - first;
    spend(d, a - start);
    return true;
  }
  spend(d, end - start);
  at->tried = 0;
  return false;
}

/* Textbook Dinic takes predecessors from the level below only, and so needs a phase for each length
 * of path. Detours through other levels save most of those phases on meshes and roads. They are
 * paid for by the search, so they cannot outgrow it where a new phase would be cheap. */
static bool find_parent(dinic *d, dinic_entry *at, dinic_stage *stage) {
  if (*stage == LOWER_LEVEL) {
    if (at->level > 1 && find_parent_below(d, at, at->level)) return true;
    *stage = SAME_LEVEL;
  }
  const uint32_t degree = d->network.first[at->vertex + 1] - d->network.first[at->vertex];
  for (; *stage != BLOCKED && d->detour_credit > degree; ++*stage)
    if (find_parent_below(d, at, *stage == SAME_LEVEL ? at->level + 1 : UINT32_MAX)) return true;
  return false;
}

/* Brings up to `wanted` to an entry. A frame asks its parent for all that it still misses, and
 * keeps what it gets, so no path is walked again for each of its bottlenecks. */
static int64_t pull(dinic *d, uint32_t entry, int64_t wanted) {
  if (entry == 0) return wanted;
  dinic_entry *entries = d->entries;
  ght_arc *arcs = d->network.arcs;
  const uint64_t most_steps =
      MOST_STEPS_PER_LEVEL * ((uint64_t)entries[entry].level + SPARE_LEVELS);
  uint64_t steps = 0;
  dinic_frame *top = d->stack;
  *top = (dinic_frame){entry, entries[entry].stage, wanted, wanted};
  entries[entry].stage = BLOCKED;
  for (;;) {
    dinic_entry *at = &entries[top->entry];
    if (top->missing > 0 && ((dinic_room(d, at->arc) && entries[at->parent].stage != BLOCKED) ||
                             (steps < most_steps && find_parent(d, at, &top->stage)))) {
      const int64_t amount = dinic_least(dinic_room(d, at->arc), top->missing);
      steps++;
      if (at->parent == 0) {
        push(arcs, at->arc, amount);
        top->missing -= amount;
      } else {
        *++top = (dinic_frame){at->parent, entries[at->parent].stage, amount, amount};
        entries[at->parent].stage = BLOCKED;
      }
      continue;
    }
    const int64_t got = top->asked - top->missing;
    if (top->missing == 0) at->stage = top->stage;
    if (top == d->stack) {
      spend(d, steps);
      return got;
    }
    (--top)->missing -= got;
    if (got > 0) push(arcs, entries[top->entry].arc, got);
  }
}

void dinic_enrol_sink(dinic *d, uint32_t sink) {
  const ght_arc *arcs = d->network.arcs;
  uint8_t *flags = d->flags;
  uint32_t *outlet = d->outlet;
  flags[sink] |= SINK;
  for (uint32_t a = d->network.first[sink], end = d->network.first[sink + 1]; a < end; a++) {
    const uint32_t w = arcs[a].head;
    if (flags[w] & SINK) continue;
    flags[w] |= OUTLET;
    outlet[w] = arcs[a].twin;
  }
}

/* Goes round the vertex's arcs from where it last stopped. No flow leaves a sink, so an outlet that
 * is full stays full. */
static int64_t drain_outlets(dinic *d, uint32_t entry, int64_t most) {
  ght_arc *arcs = d->network.arcs;
  const uint32_t v = d->entries[entry].vertex;
  const uint32_t first = d->network.first[v], end = d->network.first[v + 1];
  uint32_t a = d->outlet[v], untried = end - first;
  int64_t sent = 0;
  while (sent < most && d->entries[entry].stage != BLOCKED) {
    if (d->flags[arcs[a].head] & SINK && dinic_room(d, a)) {
      const int64_t got = pull(d, entry, dinic_least(most - sent, dinic_room(d, a)));
      push(arcs, a, got);
      sent += got;
    } else if (--untried > 0) {
      a = a + 1 == end ? first : a + 1;
    } else {
      if (d->unit_mask == -1) d->flags[v] &= (uint8_t)~OUTLET;
      break;
    }
  }
  d->work += end - first - untried;
  d->outlet[v] = a;
  return sent;
}

int64_t dinic_drain(dinic *d, uint32_t entry, int64_t most) {
  const uint32_t v = d->entries[entry].vertex;
  int64_t sent = 0;
  if (d->flags[v] & DEMAND) {
    int64_t *demand = &d->network.demand[v];
    if (*demand & d->unit_mask) sent = pull(d, entry, dinic_least(most, *demand & d->unit_mask));
    if (*demand == GHT_UNLIMITED) { /* the host has raised it since it was listed */
      dinic_enrol_sink(d, v);
      return sent;
    }
    *demand -= sent;
  }
  return d->flags[v] & OUTLET ? sent + drain_outlets(d, entry, most - sent) : sent;
}
