#include "glpk_guard.h"

#include <limits.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <string.h>
#include <time.h>

enum { POLL_MILLISECONDS = 20, EXACT_STEPS_BETWEEN_POLLS = 200 };

struct gh_glpk {
  const ght_host *host;
  gh_glpk_task *task;
  void *argument;
  ght_status status;
  char message[256];
  jmp_buf exit;

  /* For a task on a thread of its own, which may not ask the host whether to stop. */
  bool apart;
  atomic_bool cancelled;
  bool finished;
  pthread_mutex_t lock;
  pthread_cond_t finishing;
};

ght_status gh_glpk_fail(gh_glpk *guard, ght_status status, const char *message) {
  (void)snprintf(guard->message, sizeof guard->message, "%s", message);
  return status;
}

void gh_glpk_poll(gh_glpk *guard) {
  if (!(guard->apart ? atomic_load(&guard->cancelled) : guard->host->cancelled(guard->host)))
    return;
  guard->status = GHT_CANCELLED;
  longjmp(guard->exit, 1);
}

/* Swallows all output. An error's first line is its cause; any other line is a chance to stop. */
static int on_output(void *info, const char *text) {
  gh_glpk *guard = info;
  if (!glp_at_error())
    gh_glpk_poll(guard);
  else if (!guard->message[0])
    (void)snprintf(guard->message, sizeof guard->message, "GLPK: %.*s", (int)strcspn(text, "\n"),
                   text);
  return 1;
}

static void on_error(void *info) {
  gh_glpk *guard = info;
  /* GLPK tells a failed allocation from other errors only in words. */
  guard->status = strstr(guard->message, "memory") ? GHT_NO_MEMORY : GHT_PLUGIN_FAILED;
  longjmp(guard->exit, 1);
}

/* False, with nothing done, if this thread has an environment already: it is someone else's. */
static bool run_here(gh_glpk *guard) {
  enum { MADE = 0, TAKEN = 1, NO_MEMORY = 2 };
  const int outcome = glp_init_env();
  if (outcome == TAKEN) return false;
  if (outcome != MADE) {
    guard->status = gh_glpk_fail(guard, outcome == NO_MEMORY ? GHT_NO_MEMORY : GHT_PLUGIN_FAILED,
                                 "GLPK cannot start");
    return true;
  }
  glp_term_hook(on_output, guard);
  glp_error_hook(on_error, guard);
  if (setjmp(guard->exit) == 0) guard->status = guard->task(guard, guard->argument);
  glp_free_env();
  return true;
}

static void *run_and_signal(void *info) {
  gh_glpk *guard = info;
  run_here(guard);
  pthread_mutex_lock(&guard->lock);
  guard->finished = true;
  pthread_cond_signal(&guard->finishing);
  pthread_mutex_unlock(&guard->lock);
  return NULL;
}

static void relay_cancellation(gh_glpk *guard) {
  enum { BILLION = 1000000000 };
  pthread_mutex_lock(&guard->lock);
  while (!guard->finished) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    const long nanoseconds = until.tv_nsec + POLL_MILLISECONDS * 1000000L;
    until = (struct timespec){until.tv_sec + nanoseconds / BILLION, nanoseconds % BILLION};
    if (guard->host->cancelled(guard->host)) atomic_store(&guard->cancelled, true);
    pthread_cond_timedwait(&guard->finishing, &guard->lock, &until);
  }
  pthread_mutex_unlock(&guard->lock);
}

/* A new thread has no environment yet. */
static void run_apart(gh_glpk *guard) {
  guard->apart = true;
  pthread_mutex_init(&guard->lock, NULL);
  pthread_cond_init(&guard->finishing, NULL);
  pthread_t thread;
  if (pthread_create(&thread, NULL, run_and_signal, guard) == 0) {
    relay_cancellation(guard);
    pthread_join(thread, NULL);
  } else {
    guard->status = gh_glpk_fail(guard, GHT_NO_MEMORY, "a thread for GLPK could not start");
  }
  pthread_cond_destroy(&guard->finishing);
  pthread_mutex_destroy(&guard->lock);
}

ght_status gh_glpk_run(const ght_host *host, gh_glpk_task *task, void *argument) {
  /* Without it all threads share one environment, and no lock of ours binds the application. */
  if (!glp_config("TLS"))
    return host->fail(host, GHT_PLUGIN_FAILED,
                      "this GLPK is not reentrant; build it without --disable-reentrant");
  gh_glpk guard = {.host = host, .task = task, .argument = argument};
  if (!run_here(&guard)) run_apart(&guard);
  return guard.status == GHT_OK ? GHT_OK : host->fail(host, guard.status, guard.message);
}

void *gh_glpk_allocate(size_t count, size_t item_size) {
  if (count >= INT_MAX) glp_error("too large a block of memory\n");
  return memset(glp_alloc((int)count + 1, (int)item_size), 0, (count + 1) * item_size);
}

static ght_status expect_optimum(gh_glpk *guard, glp_prob *problem, int code) {
  if (code == 0 && glp_get_status(problem) == GLP_OPT) return GHT_OK;
  (void)snprintf(guard->message, sizeof guard->message,
                 "GLPK found no optimum (return code %d, solution status %d)", code,
                 glp_get_status(problem));
  return GHT_PLUGIN_FAILED;
}

ght_status gh_glpk_simplex(gh_glpk *guard, glp_prob *problem, int method) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.meth = method;
  /* The solver has no callback but its progress lines, which reach on_output. */
  settings.msg_lev = GLP_MSG_ON;
  settings.out_frq = settings.out_dly = POLL_MILLISECONDS;
  return expect_optimum(guard, problem, glp_simplex(problem, &settings));
}

ght_status gh_glpk_exact(gh_glpk *guard, glp_prob *problem) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  /* A jump out of this solver would leak its rationals, which are GMP's and not the environment's.
   * So it runs silently, in slices. */
  settings.msg_lev = GLP_MSG_OFF;
  settings.it_lim = EXACT_STEPS_BETWEEN_POLLS;
  int code;
  while ((code = glp_exact(problem, &settings)) == GLP_EITLIM) gh_glpk_poll(guard);
  return expect_optimum(guard, problem, code);
}
