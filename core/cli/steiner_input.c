#include "cli/steiner_input.h"

ght_status cli_epsilon(cli_run *cli, double *epsilon) {
  *epsilon = 0.1;
  return cli_real(cli, "epsilon", 0.001, 0.999, epsilon);
}

ght_status cli_terminals_or_all(cli_run *cli, const ght_graph *graph, const uint32_t **terminals,
                                size_t *count) {
  CLI_TRY(cli_terminals(cli, graph, terminals, count));
  if (*count > 0 || cli_value(cli, "terminals")) return GHT_OK;
  *count = ght_graph_vertex_count(graph);
  uint32_t *all = CLI_NEW(cli, uint32_t, *count);
  if (!all) return CLI_NO_MEMORY(cli);
  for (uint32_t v = 0; v < *count; v++) all[v] = v;
  *terminals = all;
  cli_note(cli, "every vertex is a terminal; --terminals FILE chooses some");
  return GHT_OK;
}
