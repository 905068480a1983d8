/* A comparison as JSON or CSV. Both have the same fields, which one function lists. */
#include "cli/compare/compare.h"

#include <stdlib.h>

typedef enum form { JSON, CSV_HEADER, CSV_ROW } form;

typedef struct record {
  FILE *out;
  form form;
  size_t fields;
} record;

/* Writes what comes before a value, and says whether the value is to follow. */
static bool begin_field(record *r, const char *name, bool present) {
  if (r->fields++ > 0) fputs(r->form == JSON ? ", " : ",", r->out);
  if (r->form == CSV_HEADER) ght_write_quoted(r->out, name, GHT_QUOTE_CSV);
  if (r->form == JSON) {
    ght_write_quoted(r->out, name, GHT_QUOTE_JSON);
    fputs(present ? ": " : ": null", r->out);
  }
  return present && r->form != CSV_HEADER;
}

static void text_field(record *r, const char *name, const char *text) {
  if (begin_field(r, name, text))
    ght_write_quoted(r->out, text, r->form == JSON ? GHT_QUOTE_JSON : GHT_QUOTE_CSV);
}

static void number_field(record *r, const char *name, bool present, int digits, double number) {
  if (begin_field(r, name, present)) fprintf(r->out, "%.*g", digits, number);
}

enum { MEASURED = 6, COUNTED = 15 }; /* digits */

static void write_fields(record *r, const comparison *all, const compare_graph *entry,
                         const compare_row *row) {
  const bool verified = row->verdict == VERDICT_VERIFIED;
  char value[GHT_WEIGHT_TEXT_SIZE];
  text_field(r, "graph", entry->name);
  number_field(r, "vertices", true, COUNTED, entry->vertex_count);
  number_field(r, "edges", true, COUNTED, (double)entry->edge_count);
  text_field(r, "problem", entry->is_flow ? "flow" : "tree");
  for (compare_axis axis = 0; axis < AXIS_THREADS; axis++)
    text_field(r, compare_axis_names[axis], row->value_of[axis]);
  const char *threads = row->value_of[AXIS_THREADS];
  number_field(r, "threads", threads, COUNTED, threads ? strtod(threads, NULL) : 0);
  text_field(r, "lockstep", all->lockstep);
  text_field(r, "result", compare_verdict_names[row->verdict]);
  text_field(r, "message", verified ? NULL : row->message);
  if (begin_field(r, "value", verified))
    fputs(ght_weight_format(entry->scale, row->value, value), r->out);
  number_field(r, "runs", true, COUNTED, (double)row->runs);
  number_field(r, "median_seconds", verified, MEASURED, row->median);
  number_field(r, "min_seconds", verified, MEASURED, row->least);
  number_field(r, "max_seconds", verified, MEASURED, row->most);
  number_field(r, "ratio", verified, MEASURED, row->ratio);
  number_field(r, "peak_bytes", verified, COUNTED, row->peak_bytes);
  number_field(r, "flows", verified, COUNTED, row->flows);
  number_field(r, "work", verified, COUNTED, row->work);
}

static void write_json_row(FILE *out, const comparison *all, const compare_graph *entry,
                           const compare_row *row) {
  fputs("  {", out);
  write_fields(&(record){out, JSON, 0}, all, entry, row);
  fputs(",\n   \"seconds\": [", out);
  for (size_t i = 0; i < row->runs; i++)
    fprintf(out, "%s%.*g", i ? ", " : "", MEASURED, row->seconds[i]);
  fputs("],\n   \"counters\": {", out);
  record counters = {out, JSON, 0};
  for (size_t i = 0; i < all->counter_count; i++)
    if (row->counters[i] != 0)
      number_field(&counters, all->counter_names[i], true, COUNTED, row->counters[i]);
  fputs("}}", out);
}

void compare_write_json(FILE *out, const comparison *all) {
  fprintf(out, "{\"version\": \"%s\", \"time_limit\": %g, \"rows\": [", ght_version(),
          all->time_limit);
  for (const compare_graph *entry = all->graphs; entry < all->graphs + all->graph_count; entry++) {
    for (size_t i = 0; i < entry->row_count; i++) {
      fputs(i > 0 || entry > all->graphs ? ",\n" : "\n", out);
      write_json_row(out, all, entry, &entry->rows[i]);
    }
  }
  fputs("\n]}\n", out);
}

static void write_csv_line(FILE *out, form which, const comparison *all, const compare_graph *entry,
                           const compare_row *row) {
  record line = {out, which, 0};
  write_fields(&line, all, entry, row);
  for (size_t i = 0; i < all->counter_count; i++)
    number_field(&line, all->counter_names[i], row->verdict == VERDICT_VERIFIED, COUNTED,
                 row->counters[i]);
  fputc('\n', out);
}

void compare_write_csv(FILE *out, const comparison *all) {
  write_csv_line(out, CSV_HEADER, all, all->graphs, all->graphs->rows);
  for (const compare_graph *entry = all->graphs; entry < all->graphs + all->graph_count; entry++)
    for (size_t i = 0; i < entry->row_count; i++)
      write_csv_line(out, CSV_ROW, all, entry, &entry->rows[i]);
}
