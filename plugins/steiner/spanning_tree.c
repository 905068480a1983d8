#include "spanning_tree.h"

#include <math.h>

/* Entries are not removed when their edge changes: they are checked when they are next met. */
enum { PRESENT = 1, IN_ORDER = 2, IN_HEAVY = 4, IN_TREE = 8 };

/* The first widening of a query makes about one in this many heavy edges light. */
enum { FIRST_SAMPLES = 32 };

void gh_spanning_tree_carve(gh_spanning_tree *mst, gh_workspace *space, uint32_t node_count,
                            uint32_t link_room) {
  mst->node_count = node_count;
  mst->link_room = link_room;
  mst->links = GH_CARVE(space, gh_link, link_room);
  mst->flags = GH_CARVE(space, uint8_t, link_room);
  mst->order = GH_CARVE(space, gh_sorted_link, link_room);
  mst->merged = GH_CARVE(space, gh_sorted_link, link_room);
  gh_vertex_heap_carve(&mst->unsorted, space, link_room);
  mst->heavy = GH_CARVE(space, uint32_t, link_room);
  mst->sets = GH_CARVE(space, uint32_t, node_count);
  mst->tree = GH_CARVE(space, uint32_t, node_count);
}

void gh_spanning_tree_open(gh_spanning_tree *mst) {
  memset(mst->flags, 0, mst->link_room * sizeof *mst->flags);
  gh_vertex_heap_clear(&mst->unsorted, mst->link_room);
  mst->order_count = mst->heavy_count = mst->tree_size = 0;
  mst->threshold = -1;
  mst->outdated = true;
}

/* A key in the heap may be too low, never too high. */
static void make_light(gh_spanning_tree *mst, uint32_t number) {
  const uint64_t key = gh_key_of_length(mst->links[number].weight);
  const uint32_t place = mst->unsorted.place[number];
  if (place == GHT_NONE || key < mst->unsorted.key[place])
    gh_vertex_heap_lower(&mst->unsorted, number, key);
}

bool gh_spanning_tree_remove(gh_spanning_tree *mst, uint32_t number) {
  const uint8_t flags = mst->flags[number];
  mst->flags[number] = flags & IN_HEAVY;
  if (flags & IN_TREE) mst->outdated = true;
  return flags & PRESENT;
}

void gh_spanning_tree_set(gh_spanning_tree *mst, uint32_t number, gh_link link) {
  uint8_t *flags = &mst->flags[number];
  gh_spanning_tree_remove(mst, number);
  mst->links[number] = link;
  *flags |= PRESENT;
  if (!mst->outdated && link.weight < mst->heaviest) mst->outdated = true;
  if (link.weight <= mst->threshold) {
    make_light(mst, number);
  } else if (!(*flags & IN_HEAVY)) {
    *flags |= IN_HEAVY;
    mst->heavy[mst->heavy_count++] = number;
  }
}

/* Takes off the list of heavy edges what is absent, or has become light. If `promote`, that was
 * through a rise of the threshold, and the heap does not have it yet. */
static void sift_heavy(gh_spanning_tree *mst, bool promote) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < mst->heavy_count; i++) {
    const uint32_t number = mst->heavy[i];
    if (mst->flags[number] & PRESENT && mst->links[number].weight > mst->threshold) {
      mst->heavy[kept++] = number;
      continue;
    }
    mst->flags[number] &= (uint8_t)~IN_HEAVY;
    if (promote) make_light(mst, number);
  }
  mst->heavy_count = kept;
}

static double lightest_sample(const gh_spanning_tree *mst, uint32_t samples) {
  double weight = INFINITY;
  for (uint64_t i = 0; i < samples; i++)
    weight = fmin(weight, mst->links[mst->heavy[i * mst->heavy_count / samples]].weight);
  return weight;
}

static double heaviest_of_all(const gh_spanning_tree *mst) {
  double weight = 0;
  for (uint32_t i = 0; i < mst->heavy_count; i++)
    weight = fmax(weight, mst->links[mst->heavy[i]].weight);
  return weight;
}

/* Raises the threshold to the lightest of some heavy edges; with no samples, above all. */
static void widen(gh_spanning_tree *mst, uint32_t samples) {
  sift_heavy(mst, false);
  if (mst->heavy_count == 0) return;
  mst->threshold = samples > 0 ? lightest_sample(mst, samples) : heaviest_of_all(mst);
  sift_heavy(mst, true);
}

/* The lightest unsorted edge if it weighs less than `bound`, and otherwise GHT_NONE. */
static inline uint32_t pop_unsorted(gh_spanning_tree *mst, double bound) {
  gh_vertex_heap *heap = &mst->unsorted;
  while (heap->count > 0 && heap->key[0] < gh_key_of_length(bound)) {
    const uint64_t key = heap->key[0];
    const uint32_t number = gh_vertex_heap_pop(heap);
    const gh_link *link = &mst->links[number];
    if (!(mst->flags[number] & PRESENT) || link->weight > mst->threshold) continue;
    if (key == gh_key_of_length(link->weight)) return number;
    make_light(mst, number);
  }
  return GHT_NONE;
}

static uint32_t find(uint32_t *sets, uint32_t node) {
  while (sets[node] != node) node = sets[node] = sets[sets[node]];
  return node;
}

/* Kruskal's step. */
static inline void try_link(gh_spanning_tree *mst, const gh_sorted_link *next) {
  const uint32_t a = find(mst->sets, next->link.a), b = find(mst->sets, next->link.b);
  if (a == b) return;
  mst->sets[a > b ? a : b] = a > b ? b : a;
  mst->flags[next->number] |= IN_TREE;
  mst->tree[mst->tree_size++] = next->number;
  mst->heaviest = next->link.weight;
}

/* Drops the old tree, and from the order what has changed. */
static void start_pass(gh_spanning_tree *mst) {
  while (mst->tree_size > 0) mst->flags[mst->tree[--mst->tree_size]] &= (uint8_t)~IN_TREE;
  for (uint32_t node = 0; node < mst->node_count; node++) mst->sets[node] = node;
  mst->heaviest = 0;
  gh_sorted_link *order = mst->order, *kept = order;
  for (const gh_sorted_link *old = order; old < order + mst->order_count; old++)
    if (mst->flags[old->number] & IN_ORDER) *kept++ = *old;
  mst->order_count = (uint32_t)(kept - order);
}

void gh_spanning_tree_query(gh_spanning_tree *mst) {
  if (!mst->outdated) return;
  start_pass(mst);
  gh_sorted_link *const order = mst->order, *next = mst->merged;
  const gh_sorted_link *old = order, *const end = order + mst->order_count;
  for (uint32_t samples = FIRST_SAMPLES; mst->tree_size + 1 < mst->node_count;) {
    const uint32_t number = pop_unsorted(mst, old < end ? old->link.weight : INFINITY);
    if (number != GHT_NONE) {
      mst->flags[number] |= IN_ORDER;
      *next = (gh_sorted_link){mst->links[number], number};
      try_link(mst, next++);
    } else if (old < end) {
      try_link(mst, old);
      *next++ = *old++;
    } else if (mst->heavy_count > 0) {
      widen(mst, samples);
      samples /= 2;
    } else {
      mst->heaviest = INFINITY; /* any new edge may join two parts */
      break;
    }
  }
  while (old < end) *next++ = *old++;
  mst->order_count = (uint32_t)(next - mst->merged);
  mst->order = mst->merged;
  mst->merged = order;
  mst->outdated = false;
}
