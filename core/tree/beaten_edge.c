#include "cuts/maxflow.h"
#include "tree/verify.h"

ght_status gh_find_beaten_edge(gh_worker *worker, gh_view graph, const ght_tree *tree,
                               uint32_t *child) {
  *child = GHT_NONE;
  for (uint32_t i = 0; i < tree->edge_count && *child == GHT_NONE; i++) {
    int64_t value;
    GH_TRY(gh_min_cut(worker, graph, false, tree->edges[i].u, tree->edges[i].v, &value, NULL));
    if (value < tree->edges[i].weight) *child = tree->edges[i].u;
  }
  return GHT_OK;
}
