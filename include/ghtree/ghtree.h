/* ghtree: Gomory-Hu trees of undirected weighted graphs, in exact integers.
 *
 * Rules that hold for every function, unless its comment says otherwise:
 *  - Failure. A function that can fail returns a ght_status and describes the failure in `error`,
 *    which may be NULL. Nothing is to be freed after a failure. The library never prints or exits.
 *  - Ownership. Arguments are borrowed for the call. An object that comes back through a pointer to
 *    a pointer is the caller's, and has a _free function that accepts NULL. A `const` result
 *    belongs to the object that was asked, and lives as long as it does.
 *  - Threads. A graph or a tree never changes, so any number of threads may read it. A context
 *    serves one call at a time. There is no global state.
 *  - Cost. n counts vertices and m edges. Where no cost is given, it is constant. */
#ifndef GHTREE_GHTREE_H
#define GHTREE_GHTREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define GHT_API __attribute__((visibility("default")))
#else
#define GHT_API
#endif

/* The release of the library in use, as "major.minor.patch". */
GHT_API const char *ght_version(void);

/* ---- Failures ------------------------------------------------------------------------------- */

typedef enum ght_status {
  GHT_OK = 0,
  GHT_INVALID = 1,       /* a bad argument, option or input file */
  GHT_NO_MEMORY = 2,     /* an allocation failed, or a thread could not start */
  GHT_WRITE_FAILED = 3,  /* output could not be written */
  GHT_PLUGIN_FAILED = 4, /* a plugin could not be loaded, or could not do its work */
  GHT_DECLINED = 5,      /* a plugin found the problem too large for its method */
  GHT_CANCELLED = 6,     /* the progress callback asked to stop */
  GHT_WRONG = 7          /* a check found a wrong result */
} ght_status;

typedef struct ght_error {
  char message[1024]; /* one sentence or a few, without a final newline */
} ght_error;

/* ---- Numbers -------------------------------------------------------------------------------- */

/* Vertices are numbered from 0. */
#define GHT_NONE UINT32_MAX
#define GHT_MAX_VERTICES (UINT32_C(1) << 30)
#define GHT_MAX_EDGES (UINT32_C(1) << 30)

/* Weights are whole numbers, and those of one graph add up to at most GHT_MAX_TOTAL_WEIGHT. */
#define GHT_MAX_TOTAL_WEIGHT (INT64_C(1) << 61)
#define GHT_UNLIMITED INT64_MAX

/* A weight w stands for the number w / base^exponent. The base is 10 or 2. */
typedef struct ght_scale {
  int32_t base;
  int32_t exponent;
} ght_scale;

/* The double nearest to what `weight` stands for; infinity for GHT_UNLIMITED. */
GHT_API double ght_weight_to_double(ght_scale scale, int64_t weight);

/* ---- Graphs --------------------------------------------------------------------------------- */

typedef struct ght_graph ght_graph;

typedef struct ght_edge {
  uint32_t u, v;
  int64_t weight;
} ght_edge;

typedef struct ght_real_edge {
  uint32_t u, v;
  double weight;
} ght_real_edge;

/* Makes an undirected graph from a copy of `edges`, which keep their indices. Weights are at least
 * 0. Parallel edges add up, and a loop is stored with weight 0. O(m). */
GHT_API ght_status ght_graph_new(uint32_t vertex_count, const ght_edge *edges, size_t edge_count,
                                 ght_graph **graph, ght_error *error);

/* The same for finite doubles, which are scaled by a power of two: the smallest that makes all
 * whole or, if their total would not fit, the largest that does. In that case each weight is
 * rounded by less than 2^-60 of the total. O(m). */
GHT_API ght_status ght_graph_new_real(uint32_t vertex_count, const ght_real_edge *edges,
                                      size_t edge_count, ght_graph **graph, ght_error *error);

GHT_API void ght_graph_free(ght_graph *graph);
GHT_API uint32_t ght_graph_vertex_count(const ght_graph *graph);
GHT_API size_t ght_graph_edge_count(const ght_graph *graph);
GHT_API const ght_edge *ght_graph_edges(const ght_graph *graph);
GHT_API ght_scale ght_graph_scale(const ght_graph *graph);

/* ---- Contexts ------------------------------------------------------------------------------- */

/* Holds options, loaded plugins, threads and working memory. Reuse one for many graphs: after the
 * first few small ones, a build allocates only the tree. */
typedef struct ght_context ght_context;

GHT_API ght_status ght_context_new(ght_context **context, ght_error *error);
GHT_API void ght_context_free(ght_context *context);

/* Sets an option, by the name and in the spelling of the command line: ("algorithm", "gusfield"),
 * ("threads", "4"), ("check-flows", "yes"). A plugin is loaded when it is first needed. Each
 * "plugin-dir" adds a directory. A context starts with one thread; 0 means the cores available. */
GHT_API ght_status ght_set_option(ght_context *context, const char *name, const char *value,
                                  ght_error *error);

typedef struct ght_option_info {
  const char *name;
  const char *argument; /* what the value looks like; NULL for a switch, which takes yes or no */
  const char *help;
} ght_option_info;

/* The options in turn; NULL past the last. */
GHT_API const ght_option_info *ght_option_at(size_t index);

/* Called now and then during a long call, on the thread that made the call, with the share of the
 * work that is done, from 0 to 1. Returning true ends the call with GHT_CANCELLED. */
typedef bool ght_progress_fn(void *user, double done);
GHT_API void ght_set_progress(ght_context *context, ght_progress_fn *progress, void *user);

/* The counters of the last call on `context` that are not zero, in turn, named "stage.counter".
 * False past the last. The name lives until the next call that uses the context. */
GHT_API bool ght_stat_at(const ght_context *context, size_t index, const char **name,
                         double *value);

/* One step of a run. docs/tracing.md lists the kinds and the fields that each uses. Later releases
 * may add kinds, and fields at the end. */
typedef struct ght_event {
  const char *kind;
  const char *note;
  uint32_t vertex;
  int64_t value;
  double real;
  const uint32_t *vertices;
  size_t vertex_count;
  const ght_edge *edges;
  size_t edge_count;
} ght_event;

/* Reports each step of later runs, which then use one thread. The event lives for the callback. */
typedef void ght_trace_fn(void *user, const ght_event *event);
GHT_API void ght_set_trace(ght_context *context, ght_trace_fn *trace, void *user);

/* ---- Plugins -------------------------------------------------------------------------------- */

typedef enum ght_plugin_kind {
  GHT_MAXFLOW = 1,
  GHT_STEINER = 2,
  GHT_SPARSIFIER = 3
} ght_plugin_kind;

struct ght_plugin; /* in plugin.h */

/* Adds a plugin without dlopen, ahead of any module of that kind and name. The descriptor and its
 * vtable must outlive the context. */
GHT_API ght_status ght_register_plugin(ght_context *context, const struct ght_plugin *plugin,
                                       ght_error *error);

typedef struct ght_plugin_info {
  const char *kind;    /* "maxflow", "steiner" or "sparsifier"; NULL if there is a problem */
  const char *name;    /* NULL if there is a problem */
  const char *help;    /* NULL if there is a problem */
  const char *path;    /* NULL for a registered plugin */
  const char *problem; /* why the module cannot be used; NULL if it can */
} ght_plugin_info;

/* Loads every module on the search path and reports each, with the registered plugins. */
typedef void ght_plugin_fn(void *user, const ght_plugin_info *info);
GHT_API ght_status ght_list_plugins(ght_context *context, ght_plugin_fn *report, void *user,
                                    ght_error *error);

/* ---- Building and verifying ----------------------------------------------------------------- */

/* A cut tree. It does not depend on the graph or the context that it came from. */
typedef struct ght_tree ght_tree;

/* Builds the cut tree of `graph`, taking arcs as undirected edges. The tree depends on the graph
 * and the options, but not on the number of threads or the max-flow plugin. O(n) flows for the
 * default strategy on typical graphs, most of them local; see docs/performance.md. */
GHT_API ght_status ght_build(ght_context *context, const ght_graph *graph, ght_tree **tree,
                             ght_error *error);

/* Builds a Gomory-Hu Steiner tree: a tree on the terminals alone (at least one; repeats are
 * ignored), and for every other vertex the terminal that it stays with in the tree's cuts. */
GHT_API ght_status ght_build_steiner(ght_context *context, const ght_graph *graph,
                                     const uint32_t *terminals, size_t terminal_count,
                                     ght_tree **tree, ght_error *error);

GHT_API void ght_tree_free(ght_tree *tree);

/* The number of vertices of the graph, terminals or not. */
GHT_API uint32_t ght_tree_vertex_count(const ght_tree *tree);

/* The tree's edges, one fewer than its terminals. Each has a child as `u` and its parent as `v`,
 * and they rise by `u`. Components are joined by edges of weight 0. */
GHT_API size_t ght_tree_edge_count(const ght_tree *tree);
GHT_API const ght_edge *ght_tree_edges(const ght_tree *tree);

/* The terminal that `vertex` stays with: itself if it is one, GHT_NONE if it is out of range. */
GHT_API uint32_t ght_tree_terminal_of(const ght_tree *tree, uint32_t vertex);

/* The scale of the tree's weights: that of its graph, or of its file. */
GHT_API ght_scale ght_tree_scale(const ght_tree *tree);

/* 0 for an exact tree; otherwise its values are within 1 + epsilon times the true ones. */
GHT_API double ght_tree_epsilon(const ght_tree *tree);

/* Proves that `tree` is a cut tree of `graph`, trusting nothing about where it came from, or
 * returns GHT_WRONG with a message that names the edge at fault and the true weight or the cheaper
 * cut. Where both have labels, vertices are matched by label. `witness` may be NULL; otherwise it
 * has room for the graph's vertices, and on GHT_WRONG marks one side of that cut (nothing, if the
 * vertices differ). One flow for each tree edge: about the cost of a build. */
GHT_API ght_status ght_verify(ght_context *context, const ght_graph *graph, const ght_tree *tree,
                              bool *witness, ght_error *error);

/* The value of a maximum flow, along arcs in their own direction if the graph's file had arcs.
 * `side` may be NULL; otherwise it has room for every vertex, and marks the smallest source side of
 * a minimum cut. One flow. */
GHT_API ght_status ght_maxflow(ght_context *context, const ght_graph *graph, uint32_t source,
                               uint32_t sink, int64_t *value, bool *side, ght_error *error);

/* The minimum cut value between `source` and each vertex, by the chosen algorithm. `values` has
 * room for every vertex; the source's own is GHT_UNLIMITED. At most the cost of a build. */
GHT_API ght_status ght_single_source(ght_context *context, const ght_graph *graph, uint32_t source,
                                     int64_t *values, ght_error *error);

#include "ghtree/part_answers.h"
#include "ghtree/part_checks.h"
#include "ghtree/part_cuts.h"
#include "ghtree/part_io.h"
#include "ghtree/part_steiner.h"

#ifdef __cplusplus
}
#endif

#endif
