/* Edge lists, CSV and TSV are all tables. layout.c guesses from the first rows how one is laid out,
 * table.c reads its rows, and first_row.c checks the guess against the whole. */
#ifndef GH_IO_TABLE_H
#define GH_IO_TABLE_H

#include "io/builder.h"
#include "io/fields.h"

/* The first rows that are not blank or comments, as one separator splits them. */
enum { GH_SAMPLE_ROWS = 64 };
typedef struct gh_rows {
  char separator;
  uint32_t count;
  gh_span row[GH_SAMPLE_ROWS];
  uint32_t width[GH_SAMPLE_ROWS]; /* 0 if its quotes are wrong */
} gh_rows;

void gh_collect_rows(gh_span sample, char separator, gh_rows *rows);
void gh_sampled_row(const gh_rows *rows, uint32_t index, gh_row *row);
char gh_choose_separator(gh_builder *builder, gh_span sample);

/* The columns that a row's names point to, or GHT_NONE. */
typedef struct gh_ends {
  uint32_t u, v;
} gh_ends;
gh_ends gh_named_ends(const gh_row *row);
gh_ends gh_paired_ends(const gh_row *row); /* node1 and node2, u and v, and the like */

/* The first sampled row whose names show it to be a header, or GHT_NONE. */
uint32_t gh_find_header(const ght_reader *options, const gh_rows *rows);

/* Whether the row is a title or a header by how it differs from those below it. */
bool gh_stands_apart(const gh_rows *rows, uint32_t index);

typedef struct gh_table {
  gh_builder *builder;
  char separator;
  bool has_header;
  uint32_t width;                       /* of the header, or else of the first row */
  uint32_t u, v, weight, type, epsilon; /* columns; the last three may be GHT_NONE */
  char names[2][GH_NAME_SIZE];          /* of the ends' columns */

  /* What comments and counts above the rows declare. */
  char comment[1024]; /* the last, which may name the columns */
  bool arcs, konect, bipartite;
  uint64_t declared_records, declared_vertices;
  gh_sighting hidden; /* a comment that may be a record */
  bool comment_is_header, marked_rows;
  uint64_t totals_at; /* the last record, from 1, that opens with "Total" in another column */
  gh_sighting second_unweighted; /* the first row without a weight, other than one in doubt */

  /* The first row, if nothing is above it that would make it an edge beyond doubt. */
  struct {
    bool in_doubt, named;
    uint64_t line;
    uint32_t width, second_width;
    uint32_t numbers; /* how many of its first fields are whole numbers */
    uint64_t number[3];
    bool has_weight;
    uint32_t vertices;     /* 1 for a loop, else 2; 0 if it is not in doubt */
    uint32_t recurs_at[2]; /* how many vertices there were when each came again, or 0 */
  } first;
} gh_table;

/* Takes everything above the first edge off the text. */
ght_status gh_find_layout(gh_table *table);

/* Sets the columns from `header`, which may be NULL, and the first row of data. */
ght_status gh_choose_columns(gh_table *table, const gh_row *header, const gh_row *data);

/* Once all rows are read: is the first a count or a header after all? */
ght_status gh_review_first_row(gh_table *table);

/* Reads on for as long as the rows are of the plainest kind. One row has been read already. */
ght_status gh_read_plain_rows(gh_table *table);

static inline void gh_watch_vertex(gh_table *table, uint32_t vertex) {
  if (vertex < table->first.vertices && !table->first.recurs_at[vertex])
    table->first.recurs_at[vertex] = gh_labels_count(table->builder->labels);
}

static inline bool gh_is_comment(gh_span line) {
  return gh_opens_with(line, "#%") || (gh_opens_with(line, "`") && gh_begins(line, "```"));
}

/* A comment whose mark is followed at once by text may be a record whose label opens so. */
static inline bool gh_may_be_record(gh_span comment) {
  return comment.size > 1 && comment.at[0] != '`' && !gh_opens_with(gh_after(comment, 1), " \t#%");
}

#endif
