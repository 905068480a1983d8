/* ---- Steiner trees, packings and sparsifiers ------------------------------------------------ */

/* docs/steiner.md describes the plugins behind these, and their costs. Repeats among terminals are
 * ignored, and an epsilon lies strictly between 0 and 1. */

/* A tree that connects the terminals, from the chosen Steiner plugin, with the weights taken as
 * lengths. `edges` has room for one fewer than the vertices, and receives rising indices of the
 * graph's edges. The tree is at most `*ratio` times as long as the shortest; `epsilon` is the slack
 * that an approximate plugin may add to that. GHT_INVALID unless the terminals, at least one, lie
 * in one component. O(m log n) by default. */
GHT_API ght_status ght_steiner_tree(ght_context *context, const ght_graph *graph,
                                    const uint32_t *terminals, size_t terminal_count,
                                    double epsilon, uint32_t *edges, size_t *edge_count,
                                    double *ratio, ght_error *error);

/* The value of the lightest cut that separates some of the terminals, at least two, from the
 * others. One flow for each terminal, most of them local. */
GHT_API ght_status ght_steiner_cut(ght_context *context, const ght_graph *graph,
                                   const uint32_t *terminals, size_t terminal_count, int64_t *value,
                                   ght_error *error);

/* Is told of one subgraph of a packing, as indices of the graph's edges that live for the callback.
 * The subgraphs divide the packing's value among them in proportion to their shares. */
typedef void ght_subgraph_fn(void *user, const uint32_t *edges, size_t edge_count, double share);

/* Packs subgraphs that connect the terminals, at least two, fractionally into the weights, by
 * multiplicative weights over the chosen Steiner plugin. No packing has a value above
 * `*dual_bound`. Both figures are in the graph's whole units, and are 0 if the terminals are not
 * connected. The options "profile" and "packing-rounds" say when to stop. `report` may be NULL.
 * O(m log m / epsilon^2) queries of the plugin at worst. */
GHT_API ght_status ght_pack(ght_context *context, const ght_graph *graph, const uint32_t *terminals,
                            size_t terminal_count, double epsilon, ght_subgraph_fn *report,
                            void *user, double *value, double *dual_bound, ght_error *error);

/* The largest value that such a packing can have, from the chosen Steiner plugin if it can tell,
 * and otherwise from the plugin "lp". The problem is NP-hard: a large graph gets GHT_DECLINED. */
GHT_API ght_status ght_pack_exact(ght_context *context, const ght_graph *graph,
                                  const uint32_t *terminals, size_t terminal_count, double *value,
                                  ght_error *error);

/* A new weight for each edge, 0 if it is dropped, from the chosen sparsifier. With high
 * probability, each cut of value up to `largest_cut` (above 0; may be GHT_UNLIMITED) keeps it
 * within a factor of 1 +- epsilon, and no heavier cut falls below 1 - epsilon times `largest_cut`.
 * What was connected always stays so. O(m log n). */
GHT_API ght_status ght_sparsify(ght_context *context, const ght_graph *graph, double epsilon,
                                int64_t largest_cut, int64_t *weights, ght_error *error);
