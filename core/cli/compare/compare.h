/* What the parts of `ghtree compare` share. */
#ifndef CLI_COMPARE_COMPARE_H
#define CLI_COMPARE_COMPARE_H

#include "cli/isolate.h"

/* The options that take a list. A contender has one value of each, or NULL where it has no use. */
typedef enum compare_axis {
  AXIS_ALGORITHM,
  AXIS_MAXFLOW,
  AXIS_STEINER,
  AXIS_SPARSIFIER,
  AXIS_PROFILE,
  AXIS_THREADS,
  AXIS_COUNT
} compare_axis;
extern const char *const compare_axis_names[AXIS_COUNT];

typedef struct compare_list {
  const char **values;
  size_t count;
} compare_list;

typedef enum compare_verdict {
  VERDICT_VERIFIED,
  VERDICT_DECLINED,
  VERDICT_TIMEOUT,
  VERDICT_FAILED,
  VERDICT_CRASHED,
  VERDICT_WRONG
} compare_verdict;
extern const char *const compare_verdict_names[];

enum { COMPARE_COUNTERS = 256, COMPARE_NAME_SIZE = 64 };

/* One contender on one graph. Its figures mean something only if it is verified. */
typedef struct compare_row {
  const char *value_of[AXIS_COUNT];
  compare_verdict verdict;
  char message[3 * sizeof(ght_error)]; /* why it is not verified */
  double *seconds;                     /* of each run, in the order of the runs */
  size_t runs;
  double median, least, most, ratio;
  double peak_bytes;
  double flows, work;                /* of all stages together */
  double counters[COMPARE_COUNTERS]; /* of the first run; the comparison has their names */
  int64_t value;                     /* of the flow, or of the tree's edges together */
} compare_row;

typedef struct compare_graph {
  const char *name;
  bool is_flow;
  uint32_t vertex_count;
  size_t edge_count;
  ght_scale scale;
  compare_row *rows;
  size_t row_count;
} compare_graph;

typedef struct comparison {
  compare_list lists[AXIS_COUNT];
  uint64_t repeat;
  double time_limit;
  const char *lockstep; /* the plugin that answers every flow too, or NULL */
  compare_graph *graphs;
  size_t graph_count; /* that have been measured */
  char counter_names[COMPARE_COUNTERS][COMPARE_NAME_SIZE];
  size_t counter_count;
} comparison;

/* plan.c: the options, and from them one row for each contender. */
ght_status compare_read_options(cli_run *cli, comparison *all);
ght_status compare_make_rows(cli_run *cli, const comparison *all, compare_graph *entry);

/* run.c: one more run of a row, which takes in its figures or its failure. */
typedef struct compare_bench compare_bench;
ght_status compare_new_bench(cli_run *cli, const ght_graph *graph, bool is_flow,
                             compare_bench **bench);
ght_status compare_run(cli_run *cli, comparison *all, compare_bench *bench, compare_row *row);

/* figures.c: the summary of each row, and figures as people read them. */
ght_status compare_summarise(cli_run *cli, compare_graph *entry);
bool compare_shows_axis(const comparison *all, const compare_graph *entry, compare_axis axis);

typedef enum compare_figure {
  FIGURE_MEDIAN,
  FIGURE_SPREAD,
  FIGURE_RATIO,
  FIGURE_MEMORY,
  FIGURE_FLOWS,
  FIGURE_WORK,
  FIGURE_COUNT
} compare_figure;
extern const char *const compare_figure_names[FIGURE_COUNT];

typedef struct compare_text {
  char text[COMPARE_NAME_SIZE];
} compare_text;
compare_text compare_figure_text(const compare_row *row, compare_figure figure);
compare_text compare_time_text(double seconds);

/* What was solved, with what result; and the values that tell a row from the others, which are
 * written with `put`. */
typedef void compare_put_fn(FILE *out, const char *text);
void compare_describe_graph(FILE *out, const compare_graph *entry);
void compare_name_row(FILE *out, const comparison *all, const compare_graph *entry,
                      const compare_row *row, compare_put_fn *put);

/* table.c, data.c and html.c */
void compare_write_table(FILE *out, const comparison *all);
void compare_write_json(FILE *out, const comparison *all);
void compare_write_csv(FILE *out, const comparison *all);
void compare_write_html(FILE *out, const comparison *all);

#endif
