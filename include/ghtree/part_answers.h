/* ---- Questions to a tree -------------------------------------------------------------------- */

/* In a Gomory-Hu Steiner tree, these concern the cuts that separate terminals. In any other tree,
 * every vertex is a terminal. */

/* The minimum cut value between two terminals; GHT_UNLIMITED if they are the same. The first query
 * builds an index in near-linear time; after that each takes constant time. */
GHT_API ght_status ght_tree_value(const ght_tree *tree, uint32_t u, uint32_t v, int64_t *value,
                                  ght_error *error);

/* The same for `count` pairs, given as u0, v0, u1, v1, ... Faster for each pair than single calls.
 */
GHT_API ght_status ght_tree_values(const ght_tree *tree, const uint32_t *pairs, size_t count,
                                   int64_t *values, ght_error *error);

/* The same between u and every vertex: one row of the all-pairs matrix. A vertex that is no
 * terminal gets -1. O(n). */
GHT_API ght_status ght_tree_row(const ght_tree *tree, uint32_t u, int64_t *values,
                                ght_error *error);

/* The different values, rising, that pairs of terminals have, and how many unordered pairs have
 * each. Both arrays have room for the tree's edges. Near-linear time. */
GHT_API ght_status ght_tree_distribution(const ght_tree *tree, int64_t *values, uint64_t *pairs,
                                         size_t *count, ght_error *error);

/* Marks u's side of a minimum cut between two different terminals. `side` has room for every
 * vertex. O(n). */
GHT_API ght_status ght_tree_side(const ght_tree *tree, uint32_t u, uint32_t v, bool *side,
                                 ght_error *error);

/* The indices, rising, of the graph's edges that cross that cut. `edges` has room for all of the
 * graph's edges. Where both have labels, vertices are matched by label. O(n + m). */
GHT_API ght_status ght_tree_crossing(const ght_tree *tree, const ght_graph *graph, uint32_t u,
                                     uint32_t v, size_t *edges, size_t *count, ght_error *error);

/* The global minimum cut; GHT_INVALID with fewer than two terminals. `side` may be NULL; otherwise
 * it has room for every vertex, and marks the cut's smaller side. O(n). */
GHT_API ght_status ght_tree_min_cut(const ght_tree *tree, int64_t *value, bool *side,
                                    ght_error *error);

/* The lightest cut with an odd number of the terminals in `odd` on each side (Padberg and Rao).
 * They are an even number, at least 2; repeats are ignored. `side` is as above. O(n). */
GHT_API ght_status ght_tree_odd_cut(const ght_tree *tree, const uint32_t *odd, size_t odd_count,
                                    int64_t *value, bool *side, ght_error *error);

/* Reports the cut of each tree edge that weighs less than `threshold`, lightest first, as its
 * smaller side, in no special order. Any two terminals that so light a cut separates are separated
 * by one of these. The side lives for the callback, which returns true to have no more; that is no
 * failure. O(n) in all, however large the sides. */
typedef bool ght_cut_fn(void *user, int64_t weight, const uint32_t *side, size_t side_size);
GHT_API ght_status ght_tree_cuts_below(const ght_tree *tree, int64_t threshold, ght_cut_fn *report,
                                       void *user, ght_error *error);

/* The `least`-edge-connected classes: two terminals share one unless a cut lighter than `least`
 * separates them. Returns how many there are. `class_of` has room for every vertex. Classes are
 * numbered from 0 by their smallest vertices; a vertex that is no terminal gets GHT_NONE.
 * Near-linear time. */
GHT_API uint32_t ght_tree_classes(const ght_tree *tree, int64_t least, uint32_t *class_of);

/* Cuts the vertices into k parts, each with a terminal, by removing the tree's k - 1 lightest edges
 * (Saran and Vazirani; Wu and Leahy). The edges between the parts weigh from half of `*bound` up to
 * `*bound`, which is at most 2 - 2/k times the least possible. `part_of` has room for every vertex,
 * and parts are numbered as classes are. Near-linear time. */
GHT_API ght_status ght_tree_k_cut(const ght_tree *tree, uint32_t k, uint32_t *part_of,
                                  int64_t *bound, ght_error *error);

/* A threshold for the calls above: the smallest weight, from 0 up, that ght_weight_to_double takes
 * to `number` or more. GHT_UNLIMITED if there is none. */
GHT_API int64_t ght_weight_at_least(ght_scale scale, double number);
