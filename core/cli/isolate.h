/* Running plugins in a process of their own, where a crash or a hang costs only that process. */
#ifndef CLI_ISOLATE_H
#define CLI_ISOLATE_H

#include "cli/cli.h"

typedef enum cli_ending { CLI_RETURNED, CLI_CRASHED, CLI_TIMED_OUT } cli_ending;

typedef struct cli_outcome {
  cli_ending ending;
  ght_status status; /* the task's; GHT_PLUGIN_FAILED if it never returned */
  ght_error error;   /* its message, or how it ended */
} cli_outcome;

/* Zeroed memory in which a task can leave its results. The frame frees it. May be NULL. */
void *cli_share(cli_run *cli, size_t size);

/* Adding to `*laps` starts the time limit again. What a task prints goes to standard error. */
typedef ght_status cli_task(cli_run *cli, void *argument, _Atomic uint32_t *laps);

/* Runs `task` in a child, for at most `seconds` a lap. Fails only if the child cannot be started,
 * or after Ctrl-C. The command must not have started threads, so cli->context must be unused. */
ght_status cli_isolate(cli_run *cli, cli_task *task, void *argument, double seconds,
                       cli_outcome *outcome);

/* A plugin that could be used, or a module that could not. */
typedef struct cli_plugin {
  char kind[16]; /* empty if there is a problem */
  char name[256];
  char text[1024]; /* the help, or the problem */
  char path[1024];
} cli_plugin;

/* As ght_list_plugins, but this process loads none of them. */
ght_status cli_list_plugins(cli_run *cli, const cli_plugin **plugins, size_t *count);

#define CLI_COPY(array, text) (void)snprintf((array), sizeof(array), "%s", (text) ? (text) : "")

#endif
