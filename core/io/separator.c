/* What separates the columns of a table: whichever splits its first rows most convincingly. */
#include "io/table.h"

#include "base/memory.h"

void gh_collect_rows(gh_span sample, char separator, gh_rows *rows) {
  rows->separator = separator;
  rows->count = 0;
  while (sample.size && rows->count < GH_SAMPLE_ROWS) {
    const gh_span start = sample, line = gh_trim(gh_until(&sample, '\n'));
    if (line.size == 0 || gh_is_comment(line)) continue;
    gh_span rest = start;
    gh_row row;
    const bool split = gh_split_row(&rest, separator, &row) == GH_ROW_END;
    if (split) sample = rest;
    if (split && row.count == 0) continue;
    rows->row[rows->count] = (gh_span){start.at, start.size - sample.size};
    rows->width[rows->count++] = split ? row.count : 0;
  }
}

void gh_sampled_row(const gh_rows *rows, uint32_t index, gh_row *row) {
  row->count = 0;
  if (index >= rows->count || rows->width[index] == 0) return;
  gh_span text = rows->row[index];
  (void)gh_split_row(&text, rows->separator, row);
}

typedef enum merit { USELESS, ODD, SPLITS, WEIGHTED, HEADED } merit;

/* As in "a, b" or "a | b", when white space is taken for the separator. */
static bool has_stray_separator(const gh_row *row) {
  const gh_field u = row->field[0], v = row->field[1];
  return (!u.quoted && u.text.size && gh_opens_with(gh_after(u.text, u.text.size - 1), ",;")) ||
         (!v.quoted && gh_opens_with(v.text, ",;|"));
}

/* "1 2" is hardly a label. */
static bool is_odd_end(gh_field field) {
  gh_span rest = field.text;
  size_t numbers = 0;
  while (!field.quoted && gh_is_number(gh_word(&rest))) numbers++;
  return field.text.size == 0 || (numbers > 1 && numbers == gh_word_count(field.text));
}

static merit judge(const ght_reader *options, gh_span sample, char separator) {
  gh_rows rows;
  gh_collect_rows(sample, separator, &rows);
  const bool blanks = separator == ' ' || separator == '\t';
  uint32_t split = 0, weighted = 0, odd = 0, gaps = 0;
  for (uint32_t i = 0; i < rows.count; i++) {
    gh_row row;
    gh_sampled_row(&rows, i, &row);
    if (row.count < 2 || (blanks && has_stray_separator(&row))) continue;
    const gh_span third = gh_cell(&row, 2);
    const bool weight = gh_is_number(third) || gh_opens_with(third, "{");
    split++;
    weighted += weight;
    odd += is_odd_end(row.field[0]) || is_odd_end(row.field[1]) ||
           (separator == ' ' && third.size && !weight);
    gaps += separator == '\t' && row.count > 2 &&
            (!row.field[0].text.size || !row.field[1].text.size || !third.size);
  }
  if (2 * split < rows.count || split == 0)
    return separator != ' ' && split && gh_find_header(options, &rows) != GHT_NONE ? SPLITS
                                                                                   : USELESS;
  if (gh_find_header(options, &rows) != GHT_NONE) return HEADED;
  const bool all_weighted = weighted && weighted + (rows.count > 2) >= rows.count;
  if (gaps || (2 * odd >= split && !(all_weighted && separator == ' '))) return ODD;
  return all_weighted ? WEIGHTED : SPLITS;
}

/* Whether tabs may only line the columns up: all rows have equally many words. */
static bool is_aligned(gh_span sample) {
  gh_rows spaced;
  gh_collect_rows(sample, ' ', &spaced);
  for (uint32_t i = 0; i < spaced.count; i++)
    if (spaced.width[i] != spaced.width[0]) return false;
  return true;
}

char gh_choose_separator(gh_builder *builder, gh_span sample) {
  const ght_reader *options = &builder->options;
  if (options->separator) return options->separator;
  if (options->format == GH_TSV) return '\t';
  const bool delimited =
      options->format == GH_CSV || gh_is(gh_extension(builder->text->name), "csv tsv");
  char best = options->format == GH_CSV ? ',' : ' ';
  merit most = USELESS;
  bool close_call = false;
  for (const char *c = options->format == GH_CSV ? "\t;,|" : "\t;, |"; *c; c++) {
    const merit found = judge(options, sample, *c);
    if (found <= most || (*c == ' ' && delimited && most >= SPLITS)) continue;
    if (*c == ' ' && best == '\t' && found < WEIGHTED && !is_aligned(sample)) continue;
    close_call = *c == ' ' && most >= SPLITS && found != HEADED;
    best = *c;
    most = found;
  }
  if (close_call)
    GH_WARN(builder->text, "the columns are taken to be separated by white space; if labels hold "
                           "spaces, name the separator with --separator");
  return best;
}
