/* Nagamochi and Ibaraki's forests. Take an edge of weight w as w parallel units, and peel off one
 * maximal spanning forest after another. The units of an edge then lie in consecutive forests, and
 * the ends of a unit in forest i are joined by i edge-disjoint paths. */
#ifndef GH_PLUGINS_SPARSIFIER_FOREST_INDEX_H
#define GH_PLUGINS_SPARSIFIER_FOREST_INDEX_H

#include "ghtree/plugin.h"

/* The `create` of a plugin that uses them; its `destroy` is gh_workspace_destroy. */
ght_status gh_forest_index_create(const ght_host *host, void **self);

/* Sets each of call->weights to the number of the last forest that holds a unit of that edge,
 * counting from 1. O(m log n), whatever the weights. */
ght_status gh_forest_index(void *self, const ght_sparsify_call *call);

#endif
