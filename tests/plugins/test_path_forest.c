/* The (1 + epsilon) shortest-path forest, against Bellman and Ford. */
#include "../../plugins/steiner/path_forest.h"
#include "base/random.h"
#include "plugins/steiner_case.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

typedef struct subject {
  gh_workspace space;
  gh_path_forest forest;
  steiner_case c;
} subject;

static void carve(void *self) {
  subject *s = self;
  gh_path_forest_carve(&s->forest, &s->space, &s->c.problem);
}

static void reopen(subject *s) {
  EXPECT(gh_workspace_lay_out(&s->space, carve, s), "no memory");
  gh_path_forest_open(&s->forest);
}

/* The length of a hung vertex's path, which must stay in its cell and end at that cell's root. */
static double path_length(const subject *s, uint32_t v) {
  const uint32_t cell = s->forest.cell[v];
  double length = 0;
  for (uint32_t hops = 0; v != s->c.terminals[cell]; hops++) {
    const uint32_t e = s->forest.up[v];
    EXPECT(e != GHT_NONE && hops < s->c.problem.vertex_count, "%u has no path to its root", v);
    EXPECT(s->c.edges[e].u == v || s->c.edges[e].v == v, "%u hangs by another's edge", v);
    length += s->c.lengths[e];
    v = gh_other_end(&s->c.edges[e], v);
    EXPECT(s->forest.cell[v] == cell, "a path leaves its cell at %u", v);
  }
  return length;
}

static void expect_invariants(const subject *s) {
  const ght_steiner_problem *problem = &s->c.problem;
  const gh_path_forest *forest = &s->forest;
  double distance[CASE_VERTICES];
  find_distances(problem, problem->terminals, problem->terminal_count, distance);
  for (uint32_t v = 0; v < problem->vertex_count; v++) {
    if (forest->cell[v] == GHT_NONE) {
      EXPECT(at_most(gh_path_forest_horizon(forest), distance[v]), "%u is inside the horizon", v);
      continue;
    }
    const double length = path_length(s, v);
    EXPECT(at_most(forest->label[v], distance[v]), "the label of %u is too high", v);
    EXPECT(forest->stale_count > 0 || at_most(length, (1 + problem->epsilon) * forest->label[v]),
           "the path of %u is too long", v);
  }
}

/* Cuts, grows by some amount, and expects each vertex that has changed to be listed. */
static void mend(subject *s) {
  gh_path_forest *forest = &s->forest;
  const uint32_t n = s->c.problem.vertex_count;
  uint32_t cell[CASE_VERTICES];
  double label[CASE_VERTICES];
  bool listed[CASE_VERTICES] = {0};
  memcpy(cell, forest->cell, n * sizeof *cell);
  memcpy(label, forest->label, n * sizeof *label);
  forest->moved_count = 0;
  gh_path_forest_cut(forest);
  EXPECT(forest->stale_count == 0, "a stale edge is left");
  const uint32_t cut = forest->moved_count, most = gh_random_below(&s->c.random, 2 * n);
  const double radius = gh_path_forest_horizon(forest) * 4 * gh_random_real(&s->c.random) + 1;
  gh_path_forest_grow(forest, radius, most);
  EXPECT(forest->moved_count - cut <= most, "too many were hung");
  EXPECT(forest->moved_count - cut == most || !(gh_path_forest_horizon(forest) < radius),
         "it stopped early");
  for (uint32_t i = 0; i < forest->moved_count; i++) listed[forest->moved[i]] = true;
  for (uint32_t v = 0; v < n; v++)
    EXPECT(listed[v] || (cell[v] == forest->cell[v] &&
                         (cell[v] == GHT_NONE || label[v] == forest->label[v])),
           "%u moved unseen", v);
}

START_TEST(the_first_labels_are_the_distances) {
  subject s = {.space.host = &plain_host};
  for (uint64_t seed = 0; seed < 200; seed++) {
    double distance[CASE_VERTICES];
    make_case(&s.c, seed, 2 + (uint32_t)seed, 8);
    reopen(&s);
    gh_path_forest_grow(&s.forest, INFINITY, UINT32_MAX);
    find_distances(&s.c.problem, s.c.terminals, s.c.problem.terminal_count, distance);
    for (uint32_t v = 0; v < s.c.problem.vertex_count; v++)
      EXPECT(s.forest.cell[v] == GHT_NONE ? isinf(distance[v]) : s.forest.label[v] == distance[v],
             "seed %ju, vertex %u", (uintmax_t)seed, v);
    expect_invariants(&s);
  }
  free(s.space.block);
}
END_TEST

START_TEST(an_adversary_raises_its_paths) {
  subject s = {.space.host = &plain_host};
  for (uint64_t seed = 0; seed < 60; seed++) {
    make_case(&s.c, seed, 5 + (uint32_t)seed, 6);
    reopen(&s);
    for (uint32_t round = 0; round < 300; round++) {
      uint32_t v = gh_random_below(&s.c.random, s.c.problem.vertex_count);
      for (uint32_t e; (e = s.forest.up[v]) != GHT_NONE;) { /* a loose vertex's offer rises too */
        raise_at_random(&s.c, e);
        gh_path_forest_raise(&s.forest, e);
        if (s.forest.cell[v] == GHT_NONE) break;
        v = gh_other_end(&s.c.edges[e], v);
      }
      if (gh_random_below(&s.c.random, 2)) mend(&s);
      expect_invariants(&s);
    }
  }
  free(s.space.block);
}
END_TEST

START_TEST(only_the_subtree_below_a_stale_edge_moves) {
  subject s = {.space.host = &plain_host};
  s.c.problem = (ght_steiner_problem){100, 99, s.c.edges, s.c.lengths, s.c.terminals, 1, 0.1};
  for (uint32_t e = 0; e < 99; e++) {
    s.c.edges[e] = (ght_edge){e, e + 1, 1};
    s.c.lengths[e] = 1;
  }
  reopen(&s);
  gh_path_forest_grow(&s.forest, INFINITY, UINT32_MAX);
  s.forest.moved_count = 0;
  s.c.lengths[10] = 1.09;
  s.c.lengths[94] = 1.11;
  gh_path_forest_raise(&s.forest, 10);
  gh_path_forest_raise(&s.forest, 94);
  gh_path_forest_cut(&s.forest);
  ck_assert_uint_eq(s.forest.moved_count, 5);
  gh_path_forest_grow(&s.forest, INFINITY, UINT32_MAX);
  ck_assert_uint_eq(s.forest.moved_count, 10);
  expect_invariants(&s);
  free(s.space.block);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("path forest", &tests);
  tcase_add_test(tests, the_first_labels_are_the_distances);
  tcase_add_test(tests, an_adversary_raises_its_paths);
  tcase_add_test(tests, only_the_subtree_below_a_stale_edge_moves);
  return suite;
}
