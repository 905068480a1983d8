/* A comparison as aligned text. */
#include "cli/compare/compare.h"

#include <string.h>

enum { VERDICT_COLUMN = AXIS_COUNT, FIRST_FIGURE, COLUMNS = FIRST_FIGURE + FIGURE_COUNT };

/* The heading if `row` is NULL. */
static const char *cell(const compare_row *row, uint32_t column, compare_text *room) {
  if (column < AXIS_COUNT && !row) return compare_axis_names[column];
  if (column < AXIS_COUNT) return row->value_of[column] ? row->value_of[column] : "-";
  if (column == VERDICT_COLUMN) return row ? compare_verdict_names[row->verdict] : "result";
  if (!row) return compare_figure_names[column - FIRST_FIGURE];
  *room = compare_figure_text(row, column - FIRST_FIGURE);
  return room->text;
}

/* In characters, of which UTF-8 marks the first byte. */
static int width_of(const char *text) {
  int width = 0;
  for (; *text; text++) width += (*text & 0xC0) != 0x80;
  return width;
}

static void write_line(FILE *out, const compare_row *row, const int widths[COLUMNS]) {
  for (uint32_t column = 0; column < COLUMNS; column++) {
    if (widths[column] == 0) continue;
    compare_text room;
    const char *text = cell(row, column, &room);
    const int padding = widths[column] - width_of(text);
    if (column < FIRST_FIGURE)
      fprintf(out, "%s%*s  ", text, padding, "");
    else
      fprintf(out, "%*s%s%s", padding, "", text, column + 1 < COLUMNS ? "  " : "\n");
  }
}

static void put_plain(FILE *out, const char *text) {
  fputs(text, out);
}

static void write_graph(FILE *out, const comparison *all, const compare_graph *entry) {
  const compare_row *end = entry->rows + entry->row_count;
  int widths[COLUMNS] = {0};
  for (uint32_t column = 0; column < COLUMNS; column++) {
    if (column < AXIS_COUNT && !compare_shows_axis(all, entry, column)) continue;
    compare_text room;
    for (size_t i = 0; i <= entry->row_count; i++) {
      const int width = width_of(cell(i ? &entry->rows[i - 1] : NULL, column, &room));
      if (width > widths[column]) widths[column] = width;
    }
  }
  fprintf(out, "%s: ", entry->name);
  compare_describe_graph(out, entry);
  fputc('\n', out);
  if (all->lockstep) fprintf(out, "in lockstep with %s, whose time is included\n", all->lockstep);
  write_line(out, NULL, widths);
  for (const compare_row *row = entry->rows; row < end; row++) write_line(out, row, widths);
  for (const compare_row *row = entry->rows; row < end; row++) {
    if (row->verdict == VERDICT_VERIFIED) continue;
    fputc('\n', out);
    compare_name_row(out, all, entry, row, put_plain);
    fprintf(out, ": %s\n", row->message);
  }
}

void compare_write_table(FILE *out, const comparison *all) {
  for (size_t i = 0; i < all->graph_count; i++) {
    if (i > 0) fputc('\n', out);
    write_graph(out, all, &all->graphs[i]);
  }
}
