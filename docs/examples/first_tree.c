/* Builds the cut tree of a small graph, proves it, and asks it one question.
 *   cc first_tree.c $(pkg-config --cflags --libs ghtree) -o first_tree */
#include <ghtree/ghtree.h>

#include <inttypes.h>
#include <stdio.h>

int main(void) {
  const ght_edge edges[] = {{0, 1, 10}, {0, 2, 8}, {1, 2, 5}, {1, 3, 4}, {2, 3, 2}};
  ght_context *context = NULL;
  ght_graph *graph = NULL;
  ght_tree *tree = NULL;
  ght_error error;
  int64_t value = 0;

  ght_status status = ght_context_new(&context, &error);
  if (status == GHT_OK) status = ght_graph_new(4, edges, 5, &graph, &error);
  if (status == GHT_OK) status = ght_build(context, graph, &tree, &error);
  if (status == GHT_OK) status = ght_verify(context, graph, tree, NULL, &error);
  if (status == GHT_OK) status = ght_tree_value(tree, 0, 3, &value, &error);
  if (status == GHT_OK)
    printf("the minimum cut between 0 and 3 is %" PRId64 "\n", value);
  else
    fprintf(stderr, "%s\n", error.message);

  ght_tree_free(tree);
  ght_graph_free(graph);
  ght_context_free(context);
  return status == GHT_OK ? 0 : 1;
}
