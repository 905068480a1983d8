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

/* docs/formats.md gives the formats, the rules that they share, and the limits. */

/* Where text comes from: `stream` if it is set, else `size` bytes at `data` if that is set, else
 * the file at the path `name`. Messages use `name`, and its extension breaks ties between formats.
 * It may be NULL with a stream or data. A stream is read to its end and left open. */
typedef struct ght_input {
  const char *name;
  FILE *stream;
  const void *data;
  size_t size;
} ght_input;

/* Holds the options and callbacks of reading. Reading does not change it, and wherever a reader is
 * asked for, NULL stands for the defaults. */
typedef struct ght_reader ght_reader;

GHT_API ght_status ght_reader_new(ght_reader **reader, ght_error *error);
GHT_API void ght_reader_free(ght_reader *reader);

/* Sets an option, by the name and in the spelling of the command line: ("format", "metis"),
 * ("weight", "3"), ("no-header", "yes"). All but "encoding" concern graphs alone. */
GHT_API ght_status ght_reader_set_option(ght_reader *reader, const char *name, const char *value,
                                         ght_error *error);

/* The reader's options in turn; NULL past the last. */
GHT_API const ght_option_info *ght_reader_option_at(size_t index);

/* What a graph is read for, which decides what becomes of records with the same two ends. */
typedef enum ght_purpose {
  GHT_FOR_CUTS = 0,   /* the default: they add up, and arcs without mirror images get a warning */
  GHT_FOR_FLOWS = 1,  /* for ght_maxflow: arcs keep their direction, even in a file of both kinds */
  GHT_FOR_LENGTHS = 2 /* weights are lengths: the shortest stays */
} ght_purpose;
GHT_API void ght_reader_set_purpose(ght_reader *reader, ght_purpose purpose);

/* Tells what the reader decided (a note), or where it may have decided wrongly (a warning). The
 * message names the file, and lives for the callback. */
typedef void ght_note_fn(void *user, bool warning, const char *message);
GHT_API void ght_reader_set_notes(ght_reader *reader, ght_note_fn *note, void *user);

/* As ght_set_progress. It is also called when a signal interrupts a wait for input. The share
 * stays 0 where the size of the input is not known. */
GHT_API void ght_reader_set_progress(ght_reader *reader, ght_progress_fn *progress, void *user);

/* Reads a graph in any of the formats. Vertices are numbered in the order that the file declares
 * or first names them, and edges keep the order of their first records. Linear time. */
GHT_API ght_status ght_read_graph(const ght_reader *reader, const ght_input *input,
                                  ght_graph **graph, ght_error *error);

/* What the graph's file declared: whether its edges are arcs from `u` to `v`; its source and sink,
 * or GHT_NONE; its terminals, without repeats. */
GHT_API bool ght_graph_directed(const ght_graph *graph);
GHT_API uint32_t ght_graph_source(const ght_graph *graph);
GHT_API uint32_t ght_graph_sink(const ght_graph *graph);
GHT_API const uint32_t *ght_graph_terminals(const ght_graph *graph, size_t *count);

/* Reads a tree file, a tree that was written as CSV or GraphML, or a bare list of `u v w` lines.
 * GHT_WRONG if the lines can be read, but have a cycle or lack an edge. Vertices are numbered in
 * the order that the file first names them, or by their labels if those are 0 to n - 1. Linear
 * time. */
GHT_API ght_status ght_read_tree(const ght_reader *reader, const ght_input *input, ght_tree **tree,
                                 ght_error *error);

/* Read labels, one or several on a line, as vertices of a graph or of a tree: in order, repeats
 * included. An unknown label is an error. The caller passes `*vertices` to free(). Linear time. */
GHT_API ght_status ght_read_graph_vertices(const ght_reader *reader, const ght_input *input,
                                           const ght_graph *graph, uint32_t **vertices,
                                           size_t *count, ght_error *error);
GHT_API ght_status ght_read_tree_vertices(const ght_reader *reader, const ght_input *input,
                                          const ght_tree *tree, uint32_t **vertices, size_t *count,
                                          ght_error *error);

/* Reads lines of two labels, and reports each pair as soon as its line has arrived, so the other
 * end of a pipe may wait for the answer. A failure of `report` ends the call with that status and
 * message, to which the file and line are added. Linear time. */
typedef ght_status ght_pair_fn(void *user, uint32_t u, uint32_t v, ght_error *error);
GHT_API ght_status ght_read_tree_pairs(const ght_reader *reader, const ght_input *input,
                                       const ght_tree *tree, ght_pair_fn *report, void *user,
                                       ght_error *error);

/* The format that the extension of `path` asks for: "csv", "json", "dot", "graphml", "svg", or else
 * "tree", the tree file. */
GHT_API const char *ght_tree_format_for(const char *path);

/* Writes `tree` in one of those formats, and flushes the stream. O(n). */
GHT_API ght_status ght_write_tree(const ght_tree *tree, const char *format, FILE *stream,
                                  ght_error *error);

typedef enum ght_quoting {
  GHT_QUOTE_LIST = 0, /* a field of an edge list or a tree file: in quotes if it needs them */
  GHT_QUOTE_CSV = 1,  /* a field that a spreadsheet will not take for a formula */
  GHT_QUOTE_JSON = 2, /* a string with its quotes, safe inside an HTML script too */
  GHT_QUOTE_XML = 3,  /* for the content or a quoted attribute of XML or HTML; adds no quotes */
  GHT_QUOTE_DOT = 4   /* a string with its quotes, which Graphviz draws as it is */
} ght_quoting;

/* Writes UTF-8 text so that it stays text. A failure shows in ferror(stream). O(length). */
GHT_API void ght_write_quoted(FILE *stream, const char *text, ght_quoting quoting);

/* A file that appears whole or not at all. Until the commit, an older file at `path` stands, and
 * nothing new has a name where the system allows that. A symbolic link is followed, and an older
 * file's permissions are kept. A device, a pipe or /dev/stdout is written to directly. Nothing is
 * compressed, so a name that ends in .gz is refused. */
typedef struct ght_output ght_output;

GHT_API ght_status ght_output_open(const char *path, ght_output **output, ght_error *error);
GHT_API FILE *ght_output_stream(const ght_output *output);

/* Each ends the output and frees it. The commit fails if any write to the stream has failed, and
 * then discards it. Discarding accepts NULL. */
GHT_API ght_status ght_output_commit(ght_output *output, ght_error *error);
GHT_API void ght_output_discard(ght_output *output);
