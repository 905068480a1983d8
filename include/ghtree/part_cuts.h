/* ---- Many cuts at once ---------------------------------------------------------------------- */

/* For each of `set_count` disjoint sets of vertices, the cheapest cut that holds the set and no
 * vertex of another, and of those the smallest. The cuts are disjoint. `set_of` gives each vertex
 * its set or GHT_NONE; likewise `cut_of` receives the cut that holds it, and `weights` receives one
 * weight for each set. An empty set has an empty cut. At most ceil(lg set_count) + 1 flows (Li and
 * Panigrahi, 2020; Abboud, Krauthgamer and Trabelsi, 2021). */
GHT_API ght_status ght_isolating_cuts(ght_context *context, const ght_graph *graph,
                                      const uint32_t *set_of, uint32_t set_count, uint32_t *cut_of,
                                      int64_t *weights, ght_error *error);

/* Marks the vertices that a cut of weight at most `threshold` separates from `source`. `within` has
 * room for every vertex. The search takes polylog(n) flows in expectation (Li and Panigrahi, 2021).
 * Its answer is then proved, with one local flow for each vertex that is not marked. */
GHT_API ght_status ght_cut_threshold(ght_context *context, const ght_graph *graph, uint32_t source,
                                     int64_t threshold, bool *within, ght_error *error);
