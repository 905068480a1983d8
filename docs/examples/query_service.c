/* A query service: builds a graph's cut tree once, then answers each pair of labels on standard
 * input as it arrives. A bad request gets an error line, and the service goes on. A tree never
 * changes, so a server with many threads could share this one without a lock.
 *   cc query_service.c $(pkg-config --cflags --libs ghtree) -o query_service */
#include <ghtree/ghtree.h>

#include <stdio.h>

static ght_status build(const char *path, ght_tree **tree, ght_error *error) {
  ght_context *context = NULL;
  ght_graph *graph = NULL;
  ght_status status = ght_read_graph(NULL, &(ght_input){.name = path}, &graph, error);
  if (status == GHT_OK) status = ght_context_new(&context, error);
  if (status == GHT_OK) status = ght_build(context, graph, tree, error);
  ght_context_free(context); /* the tree needs neither */
  ght_graph_free(graph);
  return status;
}

static void answer(const ght_tree *tree, const char *request) {
  char from[256], to[256], text[GHT_WEIGHT_TEXT_SIZE];
  if (sscanf(request, "%255s %255s", from, to) != 2) {
    puts("error: give two vertices");
    return;
  }
  const uint32_t u = ght_tree_find(tree, from), v = ght_tree_find(tree, to);
  int64_t value;
  ght_error error;
  if (u == GHT_NONE || v == GHT_NONE)
    printf("error: there is no vertex %s\n", u == GHT_NONE ? from : to);
  else if (ght_tree_value(tree, u, v, &value, &error) != GHT_OK)
    printf("error: %s\n", error.message);
  else
    puts(ght_weight_format(ght_tree_scale(tree), value, text));
}

int main(int argc, char **argv) {
  ght_tree *tree = NULL;
  ght_error error = {"usage: query_service GRAPH"};
  if (argc != 2 || build(argv[1], &tree, &error) != GHT_OK) {
    fprintf(stderr, "%s\n", error.message);
    return 1;
  }
  for (char request[1024]; fgets(request, sizeof request, stdin); fflush(stdout))
    answer(tree, request);
  ght_tree_free(tree);
  return 0;
}
