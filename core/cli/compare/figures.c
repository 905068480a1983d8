/* The figures of a comparison, and how the table and the page word them. */
#include "cli/compare/compare.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const compare_verdict_names[] = {"verified", "declined", "timeout",
                                             "failed",   "crashed",  "wrong"};
const char *const compare_figure_names[FIGURE_COUNT] = {"median", "spread", "ratio",
                                                        "memory", "flows",  "work"};

static int rising(const void *a, const void *b) {
  const double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

ght_status compare_summarise(cli_run *cli, compare_graph *entry) {
  const double tick = 1e-9; /* so that no ratio or logarithm meets a time of 0 */
  double best = INFINITY;
  for (compare_row *row = entry->rows; row < entry->rows + entry->row_count; row++) {
    if (row->verdict != VERDICT_VERIFIED) continue;
    double *sorted = CLI_NEW(cli, double, row->runs);
    if (!sorted) return CLI_NO_MEMORY(cli);
    for (size_t i = 0; i < row->runs; i++)
      sorted[i] = row->seconds[i] = fmax(row->seconds[i], tick);
    qsort(sorted, row->runs, sizeof *sorted, rising);
    row->least = sorted[0];
    row->most = sorted[row->runs - 1];
    row->median = (sorted[(row->runs - 1) / 2] + sorted[row->runs / 2]) / 2;
    best = fmin(best, row->median);
  }
  for (size_t i = 0; i < entry->row_count; i++) entry->rows[i].ratio = entry->rows[i].median / best;
  return GHT_OK;
}

bool compare_shows_axis(const comparison *all, const compare_graph *entry, compare_axis axis) {
  bool used = false;
  for (size_t i = 0; i < entry->row_count; i++) used |= entry->rows[i].value_of[axis] != NULL;
  return used && (axis <= AXIS_SPARSIFIER || all->lists[axis].count > 1);
}

/* Three digits, in the largest of the units, each 1000 times the last, that leaves at least 1. */
static compare_text scaled(double value, const char *const units[4]) {
  size_t unit = 0;
  for (; unit < 3 && value >= 999.5; unit++) value /= 1000;
  const int decimals = value >= 99.95 || (unit == 0 && value == floor(value)) ? 0
                       : value >= 9.995                                       ? 1
                                                                              : 2;
  compare_text made;
  (void)snprintf(made.text, sizeof made.text, "%.*f%s", decimals, value, units[unit]);
  return made;
}

compare_text compare_time_text(double seconds) {
  return scaled(seconds * 1e9, (const char *const[]){" ns", " us", " ms", " s"});
}

compare_text compare_figure_text(const compare_row *row, compare_figure figure) {
  static const char *const bytes[] = {" B", " kB", " MB", " GB"}, *const counts[] = {"", "k", "M",
                                                                                     "G"};
  compare_text made = {"-"};
  if (row->verdict != VERDICT_VERIFIED) return made;
  if (figure == FIGURE_MEDIAN) return compare_time_text(row->median);
  if (figure == FIGURE_MEMORY) return scaled(row->peak_bytes, bytes);
  if (figure == FIGURE_FLOWS) return scaled(row->flows, counts);
  if (figure == FIGURE_WORK && row->work > 0) return scaled(row->work, counts);
  if (figure == FIGURE_RATIO)
    (void)snprintf(made.text, sizeof made.text, "%.*f", row->ratio < 100 ? 2 : 0, row->ratio);
  if (figure == FIGURE_SPREAD && row->runs > 1)
    (void)snprintf(made.text, sizeof made.text, "%.0f%%",
                   100 * (row->most - row->least) / row->median);
  return made;
}

void compare_describe_graph(FILE *out, const compare_graph *entry) {
  fprintf(out, "%u vertices, %zu edges; %s", entry->vertex_count, entry->edge_count,
          entry->is_flow ? "one maximum flow" : "the cut tree");
  const compare_row *row = entry->rows, *end = row + entry->row_count;
  while (row < end && row->verdict != VERDICT_VERIFIED) row++;
  char text[GHT_WEIGHT_TEXT_SIZE];
  if (row < end)
    fprintf(out, ", of %s %s", entry->is_flow ? "value" : "total weight",
            ght_weight_format(entry->scale, row->value, text));
}

void compare_name_row(FILE *out, const comparison *all, const compare_graph *entry,
                      const compare_row *row, compare_put_fn *put) {
  const char *separator = "";
  for (compare_axis axis = 0; axis < AXIS_COUNT; axis++) {
    const bool tells =
        all->lists[axis].count > 1 || (axis == AXIS_MAXFLOW && entry->row_count == 1);
    if (!row->value_of[axis] || !tells) continue;
    fputs(separator, out);
    if (axis == AXIS_THREADS) fputs("threads ", out);
    put(out, row->value_of[axis]);
    separator = ", ";
  }
}
