/* ---- Questions to a tree -------------------------------------------------------------------- */

/* The minimum cut value between two terminals; GHT_UNLIMITED if they are the same. The first query
 * builds an index in near-linear time; after that each takes constant time. */
GHT_API ght_status ght_tree_value(const ght_tree *tree, uint32_t u, uint32_t v, int64_t *value,
                                  ght_error *error);

/* The same for `count` pairs, given as u0, v0, u1, v1, ... Faster for each pair than single calls.
 */
GHT_API ght_status ght_tree_values(const ght_tree *tree, const uint32_t *pairs, size_t count,
                                   int64_t *values, ght_error *error);

/* Marks u's side of a minimum cut between two different terminals. `side` has room for every
 * vertex. O(n). */
GHT_API ght_status ght_tree_side(const ght_tree *tree, uint32_t u, uint32_t v, bool *side,
                                 ght_error *error);

/* The indices, rising, of the graph's edges that cross that cut. `edges` has room for all of the
 * graph's edges. Where both have labels, vertices are matched by label. O(n + m). */
GHT_API ght_status ght_tree_crossing(const ght_tree *tree, const ght_graph *graph, uint32_t u,
                                     uint32_t v, size_t *edges, size_t *count, ght_error *error);
