/* ---- Labels and decimals -------------------------------------------------------------------- */

/* A vertex's label in its file, as UTF-8; NULL for a graph that was made from numbers. */
GHT_API const char *ght_graph_label(const ght_graph *graph, uint32_t vertex);
GHT_API const char *ght_tree_label(const ght_tree *tree, uint32_t vertex);

/* The vertex with that label, or GHT_NONE. */
GHT_API uint32_t ght_graph_find(const ght_graph *graph, const char *label);
GHT_API uint32_t ght_tree_find(const ght_tree *tree, const char *label);

/* Writes what `weight` stands for as an exact decimal, under any locale, and returns `text`. */
#define GHT_WEIGHT_TEXT_SIZE 1200
GHT_API const char *ght_weight_format(ght_scale scale, int64_t weight,
                                      char text[GHT_WEIGHT_TEXT_SIZE]);

/* ---- Files ---------------------------------------------------------------------------------- */
