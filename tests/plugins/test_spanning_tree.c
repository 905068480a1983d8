/* The dynamic minimum spanning tree, against Kruskal's algorithm. */
#include "../../plugins/steiner/spanning_tree.h"
#include "base/random.h"
#include "plugins/steiner_case.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

/* The structure, and a plain list of the edges that it should have. */
typedef struct subject {
  gh_workspace space;
  gh_spanning_tree mst;
  uint32_t node_count, room;
  weighted_edge edge[CASE_EDGES];
  bool present[CASE_EDGES];
} subject;

static void carve(void *self) {
  subject *s = self;
  gh_spanning_tree_carve(&s->mst, &s->space, s->node_count, s->room);
}

static void reopen(subject *s, uint32_t node_count, uint32_t room) {
  s->node_count = node_count;
  s->room = room;
  memset(s->present, 0, sizeof s->present);
  EXPECT(gh_workspace_lay_out(&s->space, carve, s), "no memory");
  gh_spanning_tree_open(&s->mst);
}

static void set_edge(subject *s, uint32_t number, weighted_edge edge) {
  s->edge[number] = edge;
  s->present[number] = true;
  gh_spanning_tree_set(&s->mst, number, (gh_link){edge.weight, edge.u, edge.v});
}

static void remove_edge(subject *s, uint32_t number) {
  EXPECT(gh_spanning_tree_remove(&s->mst, number) == s->present[number], "edge %u", number);
  s->present[number] = false;
}

/* All minimum spanning forests have the same weights, so they are compared one by one. */
static void expect_kruskals_tree(subject *s) {
  weighted_edge all[CASE_EDGES], found[CASE_VERTICES];
  uint32_t count = 0;
  for (uint32_t e = 0; e < s->room; e++)
    if (s->present[e]) all[count++] = s->edge[e];
  count = kruskal(all, count);
  gh_spanning_tree_query(&s->mst);
  EXPECT(s->mst.tree_size == count, "%u edges, not %u", s->mst.tree_size, count);
  for (uint32_t i = 0; i < count; i++) {
    EXPECT(s->present[s->mst.tree[i]], "edge %u was removed", s->mst.tree[i]);
    found[i] = s->edge[s->mst.tree[i]];
  }
  EXPECT(kruskal(found, count) == count, "the tree has a cycle");
  for (uint32_t i = 0; i < count; i++) EXPECT(found[i].weight == all[i].weight, "not minimum");
  const double heaviest = count > 0 ? all[count - 1].weight : 0;
  EXPECT(s->mst.heaviest == (count + 1 < s->node_count ? INFINITY : heaviest), "wrong heaviest");
}

static void set_at_random(subject *s, uint32_t number, uint32_t weights, uint64_t *random) {
  const uint32_t u = gh_random_below(random, s->node_count);
  const uint32_t v = gh_random_below(random, s->node_count);
  set_edge(s, number, (weighted_edge){u, v, gh_random_below(random, weights)});
}

START_TEST(edges_come_go_move_and_change) {
  subject s = {.space.host = &plain_host};
  for (uint64_t seed = 0; seed < 200; seed++) {
    uint64_t random = seed;
    const uint32_t nodes = 1 + gh_random_below(&random, 20);
    reopen(&s, nodes, 1 + gh_random_below(&random, 8 * nodes));
    for (uint32_t round = 0; round < 200; round++) {
      expect_kruskals_tree(&s);
      for (uint32_t changes = 1U << gh_random_below(&random, 5); changes > 0; changes--) {
        const uint32_t number = gh_random_below(&random, s.room);
        if (gh_random_below(&random, 3) == 0)
          remove_edge(&s, number);
        else
          set_at_random(&s, number, seed % 2 ? 4 : 1000, &random);
      }
    }
  }
  free(s.space.block);
}
END_TEST

START_TEST(an_adversary_raises_each_tree) {
  subject s = {.space.host = &plain_host};
  uint64_t random = 1;
  reopen(&s, 30, 300);
  for (uint32_t e = 0; e < s.room; e++) set_at_random(&s, e, 1000, &random);
  for (uint32_t round = 0; round < 2000; round++) {
    expect_kruskals_tree(&s);
    for (uint32_t i = 0; i < s.mst.tree_size; i++) {
      weighted_edge edge = s.edge[s.mst.tree[i]];
      edge.weight = 1 + edge.weight * (1 + gh_random_real(&random) / 4);
      set_edge(&s, s.mst.tree[i], edge);
    }
  }
  free(s.space.block);
}
END_TEST

START_TEST(heavy_edges_are_not_sorted_and_their_changes_need_no_pass) {
  subject s = {.space.host = &plain_host};
  uint64_t random = 2;
  reopen(&s, 10, CASE_EDGES);
  for (uint32_t e = 0; e < s.room; e++) set_at_random(&s, e, 1000000, &random);
  expect_kruskals_tree(&s);
  ck_assert_uint_lt(s.mst.order_count + s.mst.unsorted.count, s.room / 4);
  for (uint32_t e = 0; e < s.room; e++)
    if (s.edge[e].weight > s.mst.heaviest)
      set_edge(&s, e, (weighted_edge){s.edge[e].u, s.edge[e].v, 2 * s.edge[e].weight});
  ck_assert(!s.mst.outdated);
  expect_kruskals_tree(&s);
  free(s.space.block);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("spanning tree", &tests);
  tcase_add_test(tests, edges_come_go_move_and_change);
  tcase_add_test(tests, an_adversary_raises_each_tree);
  tcase_add_test(tests, heavy_edges_are_not_sorted_and_their_changes_need_no_pass);
  return suite;
}
