/* An instance of the plugin `decremental`: the structures of Section 4, each over the one before.
 */
#ifndef GH_PLUGINS_STEINER_DECREMENTAL_H
#define GH_PLUGINS_STEINER_DECREMENTAL_H

#include "expansion.h"
#include "helper_graph.h"

typedef struct gh_decremental {
  gh_workspace space;
  const ght_steiner_problem *problem;
  double slack; /* (1 + epsilon)^3 */
  gh_path_forest forest;
  gh_helper_graph helper;
  gh_expansion expansion;
  uint64_t *queries, *repairs, *moves, *green_updates;
} gh_decremental;

#endif
