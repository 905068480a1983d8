/* A case as text. The format is in the style of DIMACS, and a plain flow from one vertex to another
 * is written as a DIMACS max-flow file, which any solver reads. */
#include "base/memory.h"
#include "host/checks/case.h"

#include <inttypes.h>
#include <string.h>

static const struct {
  const char *word;
  ght_plugin_kind kind;
  bool has_vertex, has_amount;
} actions[GH_ACTION_COUNT] = {
    [GH_STEP_DEMAND] = {"demand", GHT_MAXFLOW, true, true},
    [GH_STEP_SEND] = {"send", GHT_MAXFLOW, true, true},
    [GH_STEP_MERGE] = {"merge", GHT_MAXFLOW, true, false},
    [GH_STEP_ATTACH] = {"attach", GHT_MAXFLOW, false, false},
    [GH_STEP_TERMINAL] = {"terminal", GHT_STEINER, true, false},
    [GH_STEP_RAISE] = {"raise", GHT_STEINER, false, true},
    [GH_STEP_DIVIDE] = {"divide", GHT_STEINER, false, true},
    [GH_STEP_PERCENT] = {"percent", 0, false, true},
    [GH_STEP_SPARSIFY] = {"sparsify", GHT_SPARSIFIER, false, true},
};

enum { LINE_SIZE = 72, MOST_UNUSED_VERTICES = 1 << 20 };

/* ---- Writing -------------------------------------------------------------------------------- */

static bool is_plain_flow(const gh_case *input) {
  const gh_step *steps = input->steps;
  for (uint32_t i = 0; i < input->link_count; i++)
    if (input->links[i].back != 0) return false;
  return input->step_count == 2 && steps[0].action == GH_STEP_DEMAND &&
         steps[1].action == GH_STEP_SEND && steps[0].vertex != steps[1].vertex &&
         steps[0].amount == GHT_UNLIMITED && steps[1].amount == GHT_UNLIMITED;
}

static char *put_step(char *at, gh_step step) {
  at += sprintf(at, "%s", actions[step.action].word);
  if (actions[step.action].has_vertex) at += sprintf(at, " %u", step.vertex + 1);
  if (actions[step.action].has_amount)
    at += step.amount == GHT_UNLIMITED ? sprintf(at, " unlimited")
                                       : sprintf(at, " %" PRId64, step.amount);
  return at + sprintf(at, "\n");
}

char *gh_case_text(gh_worker *worker, const gh_case *input) {
  char *text =
      gh_arena_take(&worker->arena, (size_t)input->link_count + input->step_count + 1, LINE_SIZE);
  if (!text) return NULL;
  const bool plain = is_plain_flow(input);
  char *at = text + sprintf(text, "p %s %u %u\n", plain ? "max" : gh_kind_name(input->kind),
                            input->vertex_count, input->link_count);
  if (plain)
    at += sprintf(at, "n %u s\nn %u t\n", input->steps[1].vertex + 1, input->steps[0].vertex + 1);
  for (uint32_t i = 0; i < input->link_count; i++) {
    const gh_link link = input->links[i];
    at += sprintf(at, "a %u %u %" PRId64, link.u + 1, link.v + 1, link.weight);
    at += link.back ? sprintf(at, " %" PRId64 "\n", link.back) : sprintf(at, "\n");
  }
  for (uint32_t i = 0; !plain && i < input->step_count; i++) at = put_step(at, input->steps[i]);
  return text;
}

/* ---- Reading -------------------------------------------------------------------------------- */

typedef struct parser {
  const char *at;
  gh_case *made;
  int64_t links_declared, weight_left;
  uint32_t source; /* of an `n V s` line, which takes effect last */
} parser;

static bool take_word(parser *p, const char *word) {
  p->at += strspn(p->at, " \t\r");
  const size_t length = strcspn(p->at, " \t\r\n");
  if (length != strlen(word) || strncmp(p->at, word, length) != 0) return false;
  p->at += length;
  return true;
}

static bool at_line_end(parser *p) {
  return take_word(p, "");
}

static bool take_number(parser *p, int64_t most, int64_t *number) {
  p->at += strspn(p->at, " \t\r");
  const char *start = p->at;
  for (*number = 0; *p->at >= '0' && *p->at <= '9'; p->at++) {
    const int digit = *p->at - '0';
    if (digit > most || *number > (most - digit) / 10) return false;
    *number = 10 * *number + digit;
  }
  return p->at > start;
}

static bool take_vertex(parser *p, uint32_t *vertex) {
  int64_t number;
  if (!take_number(p, p->made->vertex_count, &number) || number == 0) return false;
  *vertex = (uint32_t)number - 1;
  return true;
}

static bool take_header(parser *p, size_t lines) {
  for (uint32_t kind = GHT_MAXFLOW; !p->made->kind && kind <= GHT_SPARSIFIER; kind++)
    if (take_word(p, gh_kind_name(kind))) p->made->kind = kind;
  if (!p->made->kind && take_word(p, "max")) p->made->kind = GHT_MAXFLOW;
  int64_t vertices = 0;
  const int64_t most = GH_MIN(2 * (int64_t)lines + MOST_UNUSED_VERTICES, GHT_MAX_VERTICES);
  const bool read =
      take_number(p, most, &vertices) && take_number(p, GHT_MAX_EDGES, &p->links_declared);
  p->made->vertex_count = (uint32_t)vertices;
  return read && p->made->kind && vertices > 0;
}

static bool take_link(parser *p) {
  gh_link link = {0};
  if (!take_vertex(p, &link.u) || !take_vertex(p, &link.v) ||
      !take_number(p, GH_MIN(p->weight_left, 2 * GHT_MAX_TOTAL_WEIGHT), &link.weight))
    return false;
  const bool is_flow = p->made->kind == GHT_MAXFLOW;
  p->weight_left -= link.weight;
  if (is_flow && !at_line_end(p) && !take_number(p, p->weight_left, &link.back)) return false;
  p->weight_left -= link.back;
  p->links_declared--;
  gh_case_link(p->made, link.u, link.v, link.weight, link.back);
  return is_flow || p->weight_left >= GHT_MAX_TOTAL_WEIGHT;
}

static bool take_end_of_flow(parser *p) {
  uint32_t vertex;
  if (p->made->kind != GHT_MAXFLOW || !take_vertex(p, &vertex)) return false;
  if (take_word(p, "s")) {
    p->source = vertex;
    return true;
  }
  gh_case_step(p->made, GH_STEP_DEMAND, vertex, GHT_UNLIMITED);
  return take_word(p, "t");
}

static bool take_step(parser *p) {
  gh_step step = {.vertex = GHT_NONE};
  while (!take_word(p, actions[step.action].word))
    if (++step.action == GH_ACTION_COUNT) return false;
  if (actions[step.action].kind && actions[step.action].kind != p->made->kind) return false;
  if (actions[step.action].has_vertex && !take_vertex(p, &step.vertex)) return false;
  if (actions[step.action].has_amount && take_word(p, "unlimited"))
    step.amount = GHT_UNLIMITED;
  else if (actions[step.action].has_amount && !take_number(p, GHT_UNLIMITED, &step.amount))
    return false;
  gh_case_step(p->made, step.action, step.vertex, step.amount);
  return true;
}

/* NULL, or what the line should have been. */
static const char *take_line(parser *p, size_t lines) {
  if (take_word(p, "c")) p->at += strcspn(p->at, "\n");
  if (at_line_end(p)) return NULL;
  if (!p->made->kind)
    return take_word(p, "p") && take_header(p, lines) && at_line_end(p)
               ? NULL
               : "`p KIND VERTICES LINKS`, where KIND is max, maxflow, steiner or sparsifier";
  if (take_word(p, "a"))
    return take_link(p) && at_line_end(p)
               ? NULL
               : "`a U V WEIGHT`, with vertices from 1 and whole weights within the limit";
  return (take_word(p, "n") ? take_end_of_flow(p) : take_step(p)) && at_line_end(p)
             ? NULL
             : "a step for this kind of plugin, with a vertex from 1 and a whole amount";
}

ght_status gh_case_parse(gh_worker *worker, const char *text, gh_case *made) {
  size_t lines = 1;
  for (const char *at = text; (at = strchr(at, '\n')); at++) lines++;
  GH_TRY(gh_case_new(worker, 0, 0, lines, lines, made));
  parser p = {text, made, 0, 2 * GHT_MAX_TOTAL_WEIGHT, GHT_NONE};
  for (size_t line = 1; line <= lines; line++, p.at++) {
    const char *expected = take_line(&p, lines);
    if (expected)
      return GH_FAIL(&worker->error, GHT_INVALID, "line %zu of the input should be %s", line,
                     expected);
  }
  if (p.source != GHT_NONE) gh_case_step(made, GH_STEP_SEND, p.source, GHT_UNLIMITED);
  if (made->kind && p.links_declared == 0) return GHT_OK;
  return GH_FAIL(&worker->error, GHT_INVALID, "the input %s",
                 made->kind ? "has more or fewer `a` lines than it declares" : "has no `p` line");
}
