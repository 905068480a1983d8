/* From labels to vertices. */
#include "cli/frame/frame.h"

#include <stdlib.h>
#include <string.h>

/* One of `graph` and `tree` is given. A near miss among numbers means nothing. */
static ght_status no_such_vertex(cli_run *cli, const ght_graph *graph, const ght_tree *tree,
                                 const char *label) {
  const uint32_t count = graph ? ght_graph_vertex_count(graph) : ght_tree_vertex_count(tree);
  const size_t length = strlen(label);
  const bool numeric = strspn(label, "0123456789") == length;
  cli_guess guess = {0};
  for (uint32_t v = 0; v < count && !numeric; v++)
    cli_offer(&guess, label, length, graph ? ght_graph_label(graph, v) : ght_tree_label(tree, v));
  cli_describe(cli, "the %s has no vertex '%s'", graph ? "graph" : "tree", label);
  if (guess.word) cli_describe(cli, "%s; did you mean '%s'?", cli->error.message, guess.word);
  return GHT_INVALID;
}

ght_status cli_graph_vertex(cli_run *cli, const ght_graph *graph, const char *label,
                            uint32_t *vertex) {
  *vertex = ght_graph_find(graph, label);
  return *vertex == GHT_NONE ? no_such_vertex(cli, graph, NULL, label) : GHT_OK;
}

ght_status cli_tree_vertex(cli_run *cli, const ght_tree *tree, const char *label,
                           uint32_t *vertex) {
  *vertex = ght_tree_find(tree, label);
  if (*vertex == GHT_NONE) return no_such_vertex(cli, NULL, tree, label);
  if (ght_tree_terminal_of(tree, *vertex) == *vertex) return GHT_OK;
  return CLI_FAIL(cli, GHT_INVALID,
                  "'%s' is not a terminal of this tree; build it with '%s' among the terminals",
                  label, label);
}

/* One of `graph` and `tree` is given. */
static ght_status read_vertices(cli_run *cli, const char *path, const ght_graph *graph,
                                const ght_tree *tree, const uint32_t **vertices, size_t *count) {
  ght_input input;
  uint32_t *list;
  CLI_TRY(cli_input(cli, path, &input));
  CLI_TRY(graph ? ght_read_graph_vertices(cli->reader, &input, graph, &list, count, &cli->error)
                : ght_read_tree_vertices(cli->reader, &input, tree, &list, count, &cli->error));
  *vertices = list;
  return cli_own(cli, list, free);
}

ght_status cli_graph_vertices(cli_run *cli, const char *path, const ght_graph *graph,
                              const uint32_t **vertices, size_t *count) {
  return read_vertices(cli, path, graph, NULL, vertices, count);
}

ght_status cli_tree_vertices(cli_run *cli, const char *path, const ght_tree *tree,
                             const uint32_t **vertices, size_t *count) {
  return read_vertices(cli, path, NULL, tree, vertices, count);
}

ght_status cli_terminals(cli_run *cli, const ght_graph *graph, const uint32_t **terminals,
                         size_t *count) {
  const char *path = cli_value(cli, "terminals");
  if (!path) {
    *terminals = ght_graph_terminals(graph, count);
    return GHT_OK;
  }
  CLI_TRY(cli_graph_vertices(cli, path, graph, terminals, count));
  return *count ? GHT_OK : CLI_FAIL(cli, GHT_INVALID, "%s lists no terminals", path);
}
