/* From the lists on the command line to the rows of a comparison. */
#include "cli/compare/compare.h"

#include <string.h>

const char *const compare_axis_names[AXIS_COUNT] = {"algorithm",  "maxflow", "steiner",
                                                    "sparsifier", "profile", "threads"};

static const char GUIDE_TREES[] = "guide-trees";
enum { MOST_ROWS = 10000, DEFAULT_REPEAT = 5, MOST_REPEATS = 10000, DEFAULT_SECONDS = 30 };

static bool is_for_guide_trees(compare_axis axis) {
  return axis == AXIS_STEINER || axis == AXIS_SPARSIFIER || axis == AXIS_PROFILE;
}

static const ght_option_info *option_of(compare_axis axis) {
  const ght_option_info *info;
  for (size_t i = 0; (info = ght_option_at(i)); i++)
    if (strcmp(info->name, compare_axis_names[axis]) == 0) break;
  return info;
}

static ght_status append(cli_run *cli, compare_list *list, const char *value, size_t length) {
  const char **values = CLI_NEW(cli, const char *, list->count + 1);
  char *copy = CLI_NEW(cli, char, length + 1);
  if (!values || !copy) return CLI_NO_MEMORY(cli);
  for (size_t i = 0; i < list->count; i++) values[i] = list->values[i];
  values[list->count++] = memcpy(copy, value, length);
  list->values = values;
  return GHT_OK;
}

static ght_status append_plugins(cli_run *cli, compare_list *list, const char *kind) {
  const cli_plugin *plugins;
  size_t count, found = 0;
  CLI_TRY(cli_list_plugins(cli, &plugins, &count));
  for (size_t i = 0; i < count; i++) {
    if (!plugins[i].kind[0]) cli_warn("%s", plugins[i].text);
    if (strcmp(plugins[i].kind, kind) != 0) continue;
    CLI_TRY(append(cli, list, plugins[i].name, strlen(plugins[i].name)));
    found++;
  }
  if (found > 0) return GHT_OK;
  return CLI_FAIL(cli, GHT_PLUGIN_FAILED,
                  "no %s plugin was found; give --plugin-dir, or set GHTREE_PLUGIN_PATH", kind);
}

/* The library's help gives the choices of an option as "a|b|c". */
static ght_status append_all(cli_run *cli, compare_list *list, compare_axis axis) {
  const char *words = option_of(axis)->argument;
  if (!strchr(words, '|')) return append_plugins(cli, list, compare_axis_names[axis]);
  for (size_t length; (length = strcspn(words, "|")) > 0; words += length + (words[length] == '|'))
    CLI_TRY(append(cli, list, words, length));
  return GHT_OK;
}

static ght_status read_list(cli_run *cli, compare_axis axis, const char *text, compare_list *list) {
  const char *name = compare_axis_names[axis];
  for (const char *at = text;; at++) {
    const size_t length = strcspn(at, ",");
    if (length == 0)
      return CLI_FAIL(cli, GHT_INVALID, "--%s has an empty item in '%s'", name, text);
    if (axis != AXIS_THREADS && length == 3 && strncmp(at, "all", 3) == 0)
      CLI_TRY(append_all(cli, list, axis));
    else
      CLI_TRY(append(cli, list, at, length));
    if (!*(at += length)) break;
  }
  /* To have each value checked now. Every run sets its own. */
  for (size_t i = 0; i < list->count; i++)
    CLI_TRY(ght_set_option(cli->context, name, list->values[i], &cli->error));
  return GHT_OK;
}

/* So that reports can name it. The library's help ends "(default NAME)". */
static ght_status append_default(cli_run *cli, compare_list *list, compare_axis axis) {
  static const char MARK[] = "(default ";
  const char *mark = strstr(option_of(axis)->help, MARK);
  if (!mark) return CLI_FAIL(cli, GHT_INVALID, "give --%s", compare_axis_names[axis]);
  mark += strlen(MARK);
  return append(cli, list, mark, strcspn(mark, ");, "));
}

static bool contains(const compare_list *list, const char *value) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->values[i], value) == 0) return true;
  return false;
}

static ght_status read_lists(cli_run *cli, comparison *all) {
  const char *given[AXIS_COUNT], *guiding = NULL;
  bool any = false;
  for (compare_axis axis = 0; axis < AXIS_COUNT; axis++) {
    given[axis] = cli_value(cli, compare_axis_names[axis]);
    any |= given[axis] && (axis != AXIS_THREADS || strchr(given[axis], ','));
    if (given[axis] && is_for_guide_trees(axis)) guiding = compare_axis_names[axis];
  }
  if (!any) given[AXIS_MAXFLOW] = "all";
  if (!given[AXIS_ALGORITHM] && guiding) given[AXIS_ALGORITHM] = GUIDE_TREES;
  if (!given[AXIS_THREADS]) given[AXIS_THREADS] = "1";
  for (compare_axis axis = 0; axis < AXIS_COUNT; axis++)
    CLI_TRY(given[axis] ? read_list(cli, axis, given[axis], &all->lists[axis])
                        : append_default(cli, &all->lists[axis], axis));
  if (guiding && !contains(&all->lists[AXIS_ALGORITHM], GUIDE_TREES))
    cli_warn("--%s concerns only guide-trees, which is not among the algorithms", guiding);
  return GHT_OK;
}

static size_t count_combinations(const comparison *all) {
  size_t count = 1;
  for (compare_axis axis = 0; axis < AXIS_COUNT && count <= MOST_ROWS; axis++)
    count *= all->lists[axis].count;
  return count;
}

ght_status compare_read_options(cli_run *cli, comparison *all) {
  all->lockstep = cli_value(cli, "lockstep");
  all->repeat = all->lockstep ? 1 : DEFAULT_REPEAT;
  all->time_limit = DEFAULT_SECONDS;
  CLI_TRY(cli_whole(cli, "repeat", 1, MOST_REPEATS, &all->repeat));
  CLI_TRY(cli_real(cli, "time-limit", 0.001, 1e9, &all->time_limit));
  CLI_TRY(read_lists(cli, all));
  if (count_combinations(all) <= MOST_ROWS) return GHT_OK;
  return CLI_FAIL(cli, GHT_INVALID, "the lists make more than %d combinations", MOST_ROWS);
}

/* False if it differs from an earlier combination only in a value that it has no use for. */
static bool pick(const comparison *all, bool is_flow, size_t combination, compare_row *row) {
  size_t index[AXIS_COUNT];
  for (compare_axis axis = AXIS_COUNT; axis-- > 0;) {
    index[axis] = combination % all->lists[axis].count;
    combination /= all->lists[axis].count;
    row->value_of[axis] = all->lists[axis].values[index[axis]];
  }
  const bool guided = strcmp(row->value_of[AXIS_ALGORITHM], GUIDE_TREES) == 0;
  for (compare_axis axis = 0; axis < AXIS_COUNT; axis++) {
    if (is_flow ? axis == AXIS_MAXFLOW : guided || !is_for_guide_trees(axis)) continue;
    if (index[axis] > 0) return false;
    row->value_of[axis] = NULL;
  }
  return true;
}

ght_status compare_make_rows(cli_run *cli, const comparison *all, compare_graph *entry) {
  const size_t count = count_combinations(all);
  entry->rows = CLI_NEW(cli, compare_row, count);
  if (!entry->rows) return CLI_NO_MEMORY(cli);
  for (size_t combination = 0; combination < count; combination++) {
    compare_row *row = &entry->rows[entry->row_count];
    if (!pick(all, entry->is_flow, combination, row)) continue;
    row->seconds = CLI_NEW(cli, double, all->repeat);
    if (!row->seconds) return CLI_NO_MEMORY(cli);
    entry->row_count++;
  }
  return GHT_OK;
}
