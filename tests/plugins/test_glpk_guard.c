/* The way in and out of GLPK: each test runs once with GLPK unused, and once inside an application
 * that has a problem and hooks of its own. */
#include "../../plugins/glpk_guard.h"
#include "support/support.h"

#include "base/random.h"
#include "host/context.h"

#include <pthread.h>
#include <string.h>
#include <unistd.h>

typedef struct application {
  ght_context *context;
  gh_worker *worker;
  glp_prob *problem; /* NULL if it does not use GLPK */
  uint32_t lines;    /* that its terminal hook has seen */
  FILE *printed;     /* its standard output */
  int real_output;
} application;

static int count_line(void *lines, const char *text) {
  (void)text;
  ++*(uint32_t *)lines;
  return 1;
}

static void start(application *app, bool uses_glpk) {
  *app = (application){new_context(NULL), .printed = tmpfile(), .real_output = dup(STDOUT_FILENO)};
  app->worker = gh_begin(app->context);
  ck_assert_ptr_nonnull(app->printed);
  fflush(stdout);
  dup2(fileno(app->printed), STDOUT_FILENO);
  if (!uses_glpk) return;
  app->problem = glp_create_prob();
  glp_add_rows(app->problem, 7);
  glp_term_hook(count_line, &app->lines);
}

static void expect_undisturbed(application *app) {
  if (app->problem) {
    ck_assert_int_eq(glp_get_num_rows(app->problem), 7);
    glp_printf("only this line\n");
    ck_assert_uint_eq(app->lines, 1);
  }
  ck_assert_int_eq(glp_free_env(), app->problem ? 0 : 1); /* 1: there was no environment */
  fflush(stdout);
  ck_assert_int_eq(lseek(STDOUT_FILENO, 0, SEEK_END), 0);
  dup2(app->real_output, STDOUT_FILENO);
  close(app->real_output);
  fclose(app->printed);
  ght_context_free(app->context);
}

/* Maximises the sum of `size` variables under as many random, dense constraints. */
static glp_prob *packing_problem(int size) {
  glp_prob *problem = glp_create_prob();
  int *columns = gh_glpk_allocate((size_t)size + 1, sizeof *columns);
  double *values = gh_glpk_allocate((size_t)size + 1, sizeof *values);
  uint64_t random = 1;
  glp_set_obj_dir(problem, GLP_MAX);
  glp_add_rows(problem, size);
  glp_add_cols(problem, size);
  for (int i = 1; i <= size; i++) {
    for (int j = 1; j <= size; j++) {
      columns[j] = j;
      values[j] = i == j ? 100.0 * size : 1.0 + gh_random_below(&random, 99);
    }
    glp_set_mat_row(problem, i, size, columns, values);
    glp_set_row_bnds(problem, i, GLP_UP, 0, 300);
    glp_set_col_bnds(problem, i, GLP_LO, 0, 0);
    glp_set_obj_coef(problem, i, 1);
  }
  return problem;
}

static ght_status solve(gh_glpk *guard, void *optimum) {
  glp_prob *problem = packing_problem(1);
  GH_TRY(gh_glpk_simplex(guard, problem, GLP_PRIMAL));
  GH_TRY(gh_glpk_exact(guard, problem));
  *(double *)optimum = glp_get_obj_val(problem);
  return GHT_OK;
}

static ght_status misuse(gh_glpk *guard, void *unused) {
  (void)guard;
  (void)unused;
  glp_add_rows(glp_create_prob(), -1);
  return GHT_OK;
}

static ght_status exhaust_memory(gh_glpk *guard, void *unused) {
  (void)guard;
  (void)unused;
  glp_mem_limit(1);
  gh_glpk_allocate(1 << 20, 8);
  return GHT_OK;
}

/* Has no end, and no way out but the solver's. */
static ght_status solve_for_ever(gh_glpk *guard, void *unused) {
  (void)unused;
  for (glp_prob *problem = packing_problem(400);; glp_std_basis(problem))
    GH_TRY(gh_glpk_simplex(guard, problem, GLP_PRIMAL));
}

START_TEST(errors_become_statuses_and_the_next_task_runs) {
  application app;
  start(&app, _i);
  const ght_host *host = &app.worker->host;
  ck_assert_int_eq(gh_glpk_run(host, misuse, NULL), GHT_PLUGIN_FAILED);
  ck_assert_ptr_nonnull(strstr(app.worker->error.message, "GLPK: glp_add_rows"));
  ck_assert_int_eq(gh_glpk_run(host, exhaust_memory, NULL), GHT_NO_MEMORY);
  double optimum = 0;
  ck_assert_int_eq(gh_glpk_run(host, solve, &optimum), GHT_OK);
  ck_assert_double_eq(optimum, 3);
  expect_undisturbed(&app);
}
END_TEST

static bool stop_on_second_call(void *caller, double done) {
  static uint32_t calls;
  (void)done;
  EXPECT(pthread_equal(*(pthread_t *)caller, pthread_self()), "progress on another thread");
  return ++calls % 2 == 0;
}

START_TEST(a_solve_can_be_cancelled_from_the_callers_thread) {
  application app;
  start(&app, _i);
  pthread_t caller = pthread_self();
  ght_set_progress(app.context, stop_on_second_call, &caller);
  ck_assert_int_eq(gh_glpk_run(&app.worker->host, solve_for_ever, NULL), GHT_CANCELLED);
  expect_undisturbed(&app);
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("glpk guard", &tests);
  tcase_add_loop_test(tests, errors_become_statuses_and_the_next_task_runs, 0, 2);
  tcase_add_loop_test(tests, a_solve_can_be_cancelled_from_the_callers_thread, 0, 2);
  return suite;
}
