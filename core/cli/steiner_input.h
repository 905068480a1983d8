/* What `steiner`, `pack` and `sparsify` share. */
#ifndef CLI_STEINER_INPUT_H
#define CLI_STEINER_INPUT_H

#include "cli/cli.h"

/* The value of --epsilon, or 0.1. */
ght_status cli_epsilon(cli_run *cli, double *epsilon);

/* Those of cli_terminals, or all vertices, with a note, if neither flag nor file names any. */
ght_status cli_terminals_or_all(cli_run *cli, const ght_graph *graph, const uint32_t **terminals,
                                size_t *count);

#endif
