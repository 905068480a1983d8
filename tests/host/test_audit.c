/* The options "check-flows" and "lockstep". */
#include "config.h"
#include "plugins/faulty.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#ifdef HAVE_GLPK
#define REFEREE "lp"
#else
#define REFEREE "boykov-kolmogorov"
#endif

static const char *const strategies[] = {"sweep", "gomory-hu", "gusfield", "guide-trees"};

START_TEST(right_back_ends_pass_both_audits) {
  ght_context *context =
      new_context("algorithm", strategies[_i], "check-flows", "yes", "threads", "2", NULL);
  for (uint64_t seed = 0; seed < 200; seed++) {
    MUST(ght_set_option(context, "lockstep", seed % 2 ? "push-relabel" : "", &error));
    ght_graph *graph = random_graph(seed, 0, 10);
    ght_tree *tree;
    MUST(ght_build(context, graph, &tree, &error));
    expect_cut_tree(graph, tree);
    ght_tree_free(tree);
    ght_graph_free(graph);
  }
  const char *culprit;
  ck_assert_ptr_null(ght_lockstep_input(context, &culprit));
  ght_context_free(context);
}
END_TEST

/* Builds trees until one fails, which must be with GHT_WRONG. */
static ght_error first_complaint(ght_context *context) {
  ght_error why;
  ght_status status = GHT_OK;
  for (uint64_t seed = 0; seed < 50 && status == GHT_OK; seed++) {
    ght_graph *graph = random_connected_graph(seed, 80, 160, 4);
    ght_tree *tree;
    status = ght_build(context, graph, &tree, &why);
    if (status == GHT_OK) ght_tree_free(tree);
    ght_graph_free(graph);
  }
  ck_assert_int_eq(status, GHT_WRONG);
  return why;
}

START_TEST(check_flows_catches_a_liar) {
  ght_context *context = new_context("maxflow", "faulty", "check-flows", "yes", NULL);
  if (_i == LOWERS_SINK) /* the sweep merges its sinks away */
    MUST(ght_set_option(context, "algorithm", "gusfield", &error));
  register_faulty(context, (fault)_i);
  const ght_error why = first_complaint(context);
  ck_assert_msg(strstr(why.message, "'faulty' broke the clause"), "%s", why.message);
  ght_context_free(context);
}
END_TEST

static const struct {
  fault which;
  const char *maxflow, *lockstep, *complaint;
} differences[] = {
    {OVERSTATES, "faulty", REFEREE, "differ in a flow's value"},
    {OVERSTATES, REFEREE, "faulty", "differ in a flow's value"},
    {MAXIMAL_SIDE, "faulty", REFEREE, "differ in a flow's side"},
    {LISTS_TWICE, "dinic", "faulty", "differ in a flow's side"},
    {LISTS_NO_VERTEX, "dinic", "faulty", "differ in a flow's side"},
    {LEAVES_EXCESS, "faulty", "dinic", "a valid flow"},
};

START_TEST(lockstep_blames_the_right_one_and_shrinks_the_call) {
  ght_context *context =
      new_context("maxflow", differences[_i].maxflow, "lockstep", differences[_i].lockstep, NULL);
  register_faulty(context, differences[_i].which);
  const ght_error why = first_complaint(context);
  ck_assert_msg(strstr(why.message, differences[_i].complaint), "%s", why.message);
  const char *culprit;
  char *input = gh_copy_text(ght_lockstep_input(context, &culprit));
  ck_assert_str_eq(culprit, "faulty");
  ck_assert_msg(strlen(input) < 60, "not small:\n%s", input);
  ck_assert_int_eq(ght_check_plugin(context, "faulty", input, NULL, NULL, NULL), GHT_WRONG);
  MUST(ght_check_plugin(context, REFEREE, input, NULL, NULL, &error));
  free(input);
  ght_context_free(context);
}
END_TEST

START_TEST(lockstep_says_when_one_call_is_not_enough) {
  ght_context *context = new_context("maxflow", "faulty", "lockstep", "dinic", NULL);
  register_faulty(context, WRONG_WHEN_WORN);
  const ght_error why = first_complaint(context);
  ck_assert_msg(strstr(why.message, "a fresh instance gets that call right"), "%s", why.message);
  ght_context_free(context);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("audit", &tests);
  tcase_add_loop_test(tests, right_back_ends_pass_both_audits, 0, GH_COUNT_OF(strategies));
  tcase_add_loop_test(tests, check_flows_catches_a_liar, OVERSTATES, WRONG_WHEN_WORN + 1);
  tcase_add_loop_test(tests, lockstep_blames_the_right_one_and_shrinks_the_call, 0,
                      GH_COUNT_OF(differences));
  tcase_add_test(tests, lockstep_says_when_one_call_is_not_enough);
  return suite;
}
