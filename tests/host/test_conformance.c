/* The conformance suites: our plugins pass them, and each kind of broken plugin does not. */
#include "plugins/faulty.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct findings {
  char clause[200], input[4000];
  uint32_t groups, answered, announced;
} findings;

static void note(void *user, const ght_check_info *info) {
  findings *found = user;
  found->announced += !info->finished && info->input;
  if (!info->finished) return;
  found->groups++;
  found->answered += info->answered;
  (void)snprintf(found->clause, sizeof found->clause, "%s", info->clause ? info->clause : "");
  (void)snprintf(found->input, sizeof found->input, "%s", info->input ? info->input : "");
}

static void check_listed(void *checked, const ght_plugin_info *info) {
  EXPECT(!info->problem, "%s", info->problem);
  ght_context *context = new_context(NULL);
  findings found = {0};
  MUST(ght_check_plugin(context, info->path, NULL, note, &found, &error));
  EXPECT(found.groups >= 4 && found.answered > 500, "%s was hardly tried", info->path);
  ck_assert_uint_ge(found.announced, found.answered);
  ++*(uint32_t *)checked;
  ght_context_free(context);
}

START_TEST(our_plugins_conform) {
  ght_context *context = new_context(NULL);
  uint32_t checked = 0;
  MUST(ght_list_plugins(context, check_listed, &checked, &error));
  ck_assert_uint_ge(checked, 8);
  ght_context_free(context);
}
END_TEST

static const struct {
  fault which;
  const char *clause;
  long most_vertices; /* of the shrunk input; 0 if a fresh instance does not show the fault */
} faults[] = {
    {OVERSTATES, "the amount is what left the source", 2},
    {STOPS_EARLY, "falls short only if", 2},
    {IGNORES_LIMIT, "at most the limit", 2},
    {MAXIMAL_SIDE, "reached lists exactly", 2},
    {OMITS_A_VERTEX, "reached lists exactly", 2},
    {LISTS_TWICE, "reached lists exactly", 2},
    {LISTS_NO_VERTEX, "reached lists exactly", 2},
    {LEAVES_EXCESS, "a valid flow", 2},
    {FORGETS_TWIN, "a valid flow", 2},
    {KEEPS_DEMAND, "a valid flow", 2},
    {LOWERS_SINK, "changes only", 2},
    {WRONG_WHEN_WORN, "one input after another", 0},
    {GIVES_UP, "answered or declined", 1},
    {DECLINES_ALL, "not declined", 0},
    {LEAKS, "releases every block", 1},
    {HIDES_NO_MEMORY, "a failed allocation", 0},
    {DISCONNECTED, "connects the terminals", 3},
    {TAKES_EVERY_EDGE, "within the declared ratio", 2},
    {REPEATS_AN_EDGE, "once each", 3},
    {IGNORES_RAISES, "within the declared ratio", 2},
    {BOASTS, "within the declared ratio", 5},
    {OVERPACKS, "pack lies between", 3},
    {BIASED, "within epsilon", 2},
    {DROPS_LIGHT_EDGES, "within epsilon", 2},
    {UNSEEDED, "the same answer", 2},
    {NEGATIVE, "at least 0", 2},
};

START_TEST(a_fault_is_named_and_shrunk_and_can_be_replayed) {
  static const char *const sound[] = {NULL, "dinic", "mehlhorn", "identity"};
  ght_context *context = new_context(NULL);
  register_faulty(context, faults[_i].which);
  findings found = {0}, again = {0};
  ght_error why;
  ck_assert_int_eq(ght_check_plugin(context, "faulty", NULL, note, &found, &why), GHT_WRONG);
  ck_assert_msg(strstr(found.clause, faults[_i].clause), "%s", why.message);
  ck_assert_ptr_nonnull(strstr(why.message, found.clause));
  MUST(ght_check_plugin(context, sound[kind_of_fault(faults[_i].which)], found.input, NULL, NULL,
                        &error));
  if (faults[_i].most_vertices > 0) {
    const long vertices = strtol(strchr(found.input + 2, ' '), NULL, 10);
    ck_assert_msg(vertices <= faults[_i].most_vertices, "not small:\n%s", found.input);
    ck_assert_int_eq(ght_check_plugin(context, "faulty", found.input, note, &again, NULL),
                     GHT_WRONG);
    ck_assert_str_eq(again.clause, found.clause);
    ck_assert_str_eq(again.input, found.input);
  }
  ght_context_free(context);
}
END_TEST

START_TEST(the_wrapper_alone_conforms) {
  ght_context *context = new_context("seed", "7", NULL);
  register_faulty(context, NO_FAULT);
  MUST(ght_check_plugin(context, "faulty", NULL, NULL, NULL, &error));
  ght_context_free(context);
}
END_TEST

static const char *const bad_inputs[][2] = {
    {"", "no `p` line"},
    {"a 1 2 3\n", "line 1"},
    {"p max 99999999999999999999 0\n", "line 1"},
    {"p max 1000000000 0\n", "line 1"},
    {"c fine\np max 2 1\na 1 3 1\n", "line 3"},
    {"p max 2 1\na 0 1 1\n", "line 2"},
    {"p max 2 1\na 1 2 -1\n", "line 2"},
    {"p max 2 1\na 1 2 1.5\n", "line 2"},
    {"p max 2 2\na 1 2 4611686018427387904\na 1 2 1\n", "line 3"},
    {"p max 2 2\na 1 2 1\n", "more or fewer"},
    {"p maxflow 2 0\nterminal 1\n", "line 2"},
    {"p maxflow 2 0\nsend 1\n", "line 2"},
    {"p maxflow 2 0\nsend 1 2 3", "line 2"},
    {"p steiner 2 1\na 1 2 1 1\n", "line 2"},
};

START_TEST(a_bad_input_is_refused_with_its_line) {
  ght_context *context = new_context(NULL);
  ght_error why;
  ck_assert_int_eq(ght_check_plugin(context, "dinic", bad_inputs[_i][0], NULL, NULL, &why),
                   GHT_INVALID);
  ck_assert_msg(strstr(why.message, bad_inputs[_i][1]), "%s", why.message);
  ght_context_free(context);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("conformance", &tests);
  tcase_add_test(tests, our_plugins_conform);
  tcase_add_loop_test(tests, a_fault_is_named_and_shrunk_and_can_be_replayed, 0,
                      GH_COUNT_OF(faults));
  tcase_add_test(tests, the_wrapper_alone_conforms);
  tcase_add_loop_test(tests, a_bad_input_is_refused_with_its_line, 0, GH_COUNT_OF(bad_inputs));
  return suite;
}
