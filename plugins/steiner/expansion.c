#include "expansion.h"

#include "../adjacency.h"

void gh_expansion_carve(gh_expansion *expansion, gh_workspace *space, uint32_t edge_count) {
  expansion->taken = GH_CARVE(space, bool, edge_count);
}

void gh_expansion_open(gh_expansion *expansion, const ght_steiner_problem *problem,
                       const uint32_t *up) {
  expansion->edges = problem->edges;
  expansion->up = up;
  memset(expansion->taken, 0, problem->edge_count * sizeof *expansion->taken);
}

static uint32_t climb(const gh_expansion *expansion, uint32_t v, uint32_t *tree, uint32_t count) {
  for (uint32_t e; (e = expansion->up[v]) != GHT_NONE && !expansion->taken[e];) {
    expansion->taken[e] = true;
    tree[count++] = e;
    v = gh_other_end(&expansion->edges[e], v);
  }
  return count;
}

uint32_t gh_expand(const gh_expansion *expansion, uint32_t *tree, uint32_t link_count) {
  uint32_t count = link_count;
  for (uint32_t i = 0; i < link_count; i++) {
    count = climb(expansion, expansion->edges[tree[i]].u, tree, count);
    count = climb(expansion, expansion->edges[tree[i]].v, tree, count);
  }
  for (uint32_t i = link_count; i < count; i++) expansion->taken[tree[i]] = false;
  return count;
}
