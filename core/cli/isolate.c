#include "cli/isolate.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { FIRST_PAUSE_NS = 200000, LONGEST_PAUSE_NS = 20000000, MOST_PLUGINS = 1024 };

typedef union mapping {
  size_t size;
  max_align_t alignment;
} mapping;

static void *map(size_t size) {
  mapping *made = mmap(NULL, sizeof *made + size, PROT_READ | PROT_WRITE,
                       MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (made == MAP_FAILED) return NULL;
  made->size = sizeof *made + size;
  return made + 1;
}

static void unmap(void *block) {
  mapping *start = (mapping *)block - 1;
  munmap(start, start->size);
}

void *cli_share(cli_run *cli, size_t size) {
  void *block = map(size);
  return block && cli_own(cli, block, unmap) == GHT_OK ? block : NULL;
}

typedef struct mailbox {
  _Atomic uint32_t laps;
  bool returned;
  ght_status status;
  ght_error error;
} mailbox;

static _Noreturn void be_child(cli_run *cli, cli_task *task, void *argument, mailbox *box) {
#ifdef PR_SET_PDEATHSIG
  prctl(PR_SET_PDEATHSIG, SIGKILL); /* a hung plugin must not outlive a killed command */
#endif
  cli_detach();
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  dup2(STDERR_FILENO, STDOUT_FILENO);
  cli->error.message[0] = '\0';
  box->status = task(cli, argument, &box->laps);
  box->error = cli->error;
  box->returned = true;
  fflush(stdout);
  _exit(0);
}

/* False if the child had to be killed. */
static bool await(cli_run *cli, pid_t child, const mailbox *box, double seconds, int *how) {
  uint32_t laps = 0;
  double deadline = cli_now() + seconds;
  for (long pause = FIRST_PAUSE_NS; waitpid(child, how, WNOHANG) == 0;) {
    if (box->laps != laps) {
      laps = box->laps;
      deadline = cli_now() + seconds;
    }
    if (cli_now() > deadline || cli_check(cli) != GHT_OK) {
      kill(child, SIGKILL);
      while (waitpid(child, how, 0) < 0 && errno == EINTR) continue;
      return false;
    }
    nanosleep(&(struct timespec){0, pause}, NULL);
    if (pause < LONGEST_PAUSE_NS) pause += pause / 4;
  }
  return true;
}

static void describe_crash(int how, ght_error *error) {
  if (WIFSIGNALED(how))
    (void)snprintf(error->message, sizeof error->message, "it crashed with signal %d (%s)",
                   WTERMSIG(how), strsignal(WTERMSIG(how)));
  else
    (void)snprintf(error->message, sizeof error->message,
                   "it crashed, ending its process with exit status %d", WEXITSTATUS(how));
}

ght_status cli_isolate(cli_run *cli, cli_task *task, void *argument, double seconds,
                       cli_outcome *outcome) {
  mailbox *box = map(sizeof *box);
  if (!box) return CLI_NO_MEMORY(cli);
  (void)signal(SIGCHLD, SIG_DFL); /* if it came ignored, no child could be waited for */
  fflush(NULL);                   /* or a plugin that calls exit would write the buffers again */
  const pid_t child = fork();
  if (child == 0) be_child(cli, task, argument, box);
  const int cause = errno;
  int how = 0;
  *outcome = (cli_outcome){.ending = CLI_CRASHED, .status = GHT_PLUGIN_FAILED};
  if (child > 0 && !await(cli, child, box, seconds, &how)) {
    outcome->ending = CLI_TIMED_OUT;
    (void)snprintf(outcome->error.message, sizeof outcome->error.message,
                   "it was stopped at the time limit of %g s", seconds);
  } else if (box->returned) {
    *outcome = (cli_outcome){CLI_RETURNED, box->status, box->error};
  } else {
    describe_crash(how, &outcome->error);
  }
  unmap(box);
  if (child < 0) return CLI_FAIL(cli, GHT_NO_MEMORY, "cannot start a process: %s", strerror(cause));
  return cli_check(cli);
}

/* ---- Listing -------------------------------------------------------------------------------- */

typedef struct roster {
  size_t count;
  cli_plugin plugins[MOST_PLUGINS];
} roster;

static void enrol(void *user, const ght_plugin_info *info) {
  roster *list = user;
  if (list->count++ >= MOST_PLUGINS) return;
  cli_plugin *plugin = &list->plugins[list->count - 1];
  CLI_COPY(plugin->kind, info->kind);
  CLI_COPY(plugin->name, info->name);
  CLI_COPY(plugin->text, info->problem ? info->problem : info->help);
  CLI_COPY(plugin->path, info->path);
}

static ght_status list_plugins(cli_run *cli, void *argument, _Atomic uint32_t *laps) {
  (void)laps;
  return ght_list_plugins(cli->context, enrol, argument, &cli->error);
}

ght_status cli_list_plugins(cli_run *cli, const cli_plugin **plugins, size_t *count) {
  enum { SECONDS = 30 };
  roster *list = cli_share(cli, sizeof *list);
  if (!list) return CLI_NO_MEMORY(cli);
  cli_outcome outcome;
  CLI_TRY(cli_isolate(cli, list_plugins, list, SECONDS, &outcome));
  if (list->count > MOST_PLUGINS)
    return CLI_FAIL(cli, GHT_INVALID, "the search path has more than %d modules", MOST_PLUGINS);
  if (outcome.status != GHT_OK)
    return CLI_FAIL(cli, outcome.status, "cannot load the %s%s: %s",
                    list->count ? "module after " : "first module on the search path",
                    list->count ? list->plugins[list->count - 1].path : "", outcome.error.message);
  *plugins = list->plugins;
  *count = list->count;
  return GHT_OK;
}
