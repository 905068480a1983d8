#include "io/builder.h"

#include "graph/growth.h"

#include <inttypes.h>
#include <stdlib.h>

ght_status gh_builder_init(gh_builder *builder, gh_text *text, bool for_tree) {
  *builder = (gh_builder){.text = text, .for_tree = for_tree, .labels = gh_labels_new()};
  if (!for_tree) builder->options = *text->reader;
  builder->graph = (ght_graph){.scale = {10, 0}, .source = GHT_NONE, .sink = GHT_NONE};
  if (!builder->labels || !GH_RESERVE(builder->records, builder->capacity, 1))
    return gh_text_no_memory(text);
  return GHT_OK;
}

void gh_builder_free(gh_builder *builder) {
  gh_labels_release(builder->labels);
  gh_labels_release(builder->names);
  free(builder->named);
  free(builder->declared);
  free(builder->records);
  free(builder->exponents);
  free(builder->lines);
  free(builder->graph.terminals);
  free(builder->ties);
}

void gh_sight(gh_sighting *sighting, const gh_text *text, gh_span what) {
  if (sighting->line) return;
  sighting->line = GH_MAX(text->line, 1);
  size_t size = GH_MIN(what.size, sizeof sighting->text - 1);
  while (size && size < what.size && ((uint8_t)what.at[size] & 0xc0) == 0x80) size--;
  memcpy(sighting->text, what.at, size);
}

static bool keep_exponent(gh_builder *builder, int16_t exponent) {
  const bool first = !builder->exponents;
  if (first && exponent == 0) return true;
  if (!GH_RESERVE(builder->exponents, builder->exponent_capacity, builder->count + 1) ||
      !builder->exponents)
    return false;
  if (first) memset(builder->exponents, 0, builder->count * sizeof *builder->exponents);
  builder->exponents[builder->count] = exponent;
  return true;
}

static bool keep_line(gh_builder *builder) {
  if (builder->options.duplicates != GH_REFUSE) return true;
  if (!GH_RESERVE(builder->lines, builder->line_capacity, builder->count + 1)) return false;
  builder->lines[builder->count] = builder->text->line;
  return true;
}

ght_status gh_add_exact(gh_builder *builder, uint32_t u, uint32_t v, gh_decimal weight, bool arc) {
  builder->seen++;
  builder->loops += u == v;
  if (u == v) return GHT_OK;
  if (builder->count == GHT_MAX_EDGES)
    return GH_BAD(builder->text, "there are more than 2^30 edges, which is the limit");
  if (!GH_RESERVE_LARGE(builder->records, builder->capacity, builder->count + 1) ||
      !keep_exponent(builder, weight.exponent) || !keep_line(builder))
    return gh_text_no_memory(builder->text);
  builder->records[builder->count++] = (gh_record){{arc ? u | GH_ARC : u, v, weight.digits}};
  builder->arcs += arc;
  return GHT_OK;
}

ght_status gh_add_record(gh_builder *builder, uint32_t u, uint32_t v, gh_span weight, bool arc) {
  gh_decimal value = {1, 0};
  if (u == v || builder->options.unweighted) return gh_add_exact(builder, u, v, value, arc);
  if (weight.size == 0) {
    if (!builder->no_weight.line) gh_sight(&builder->no_weight, builder->text, GH_EMPTY);
  } else if (weight.size > 18 || !gh_parse_count(weight, &value.digits)) {
    if (builder->for_tree && gh_is(weight, "inf")) return gh_add_tie(builder, u, v);
    GH_TRY(gh_read_weight(builder, weight, &value));
  }
  builder->weighted += weight.size > 0;
  return gh_add_exact(builder, u, v, value, arc);
}

ght_status gh_add_tie(gh_builder *builder, uint32_t vertex, uint32_t terminal) {
  if (!GH_RESERVE(builder->ties, builder->tie_capacity, builder->tie_count + 1))
    return gh_text_no_memory(builder->text);
  builder->ties[builder->tie_count++] = (ght_edge){vertex, terminal, GHT_UNLIMITED};
  return GHT_OK;
}

ght_status gh_add_terminal(gh_builder *builder, uint32_t vertex) {
  ght_graph *graph = &builder->graph;
  if (graph->terminal_count == GHT_MAX_VERTICES)
    return GH_BAD(builder->text, "there are more than 2^30 terminals, which is the limit");
  if (!GH_RESERVE(graph->terminals, builder->terminal_capacity, (size_t)graph->terminal_count + 1))
    return gh_text_no_memory(builder->text);
  graph->terminals[graph->terminal_count++] = vertex;
  return GHT_OK;
}

ght_status gh_check_count(gh_builder *builder, uint64_t declared, uint64_t found,
                          const char *things) {
  if (found < declared)
    return GH_BAD(builder->text,
                  "the header declares %" PRIu64 " %s, and only %" PRIu64
                  " follow; the file is cut short, or its header needs correcting",
                  declared, things, found);
  if (found > declared)
    GH_WARN(builder->text,
            "the header declares %" PRIu64 " %s, and %" PRIu64 " follow; all are read", declared,
            things, found);
  return GHT_OK;
}

static ght_status drop_repeated_terminals(gh_builder *builder) {
  ght_graph *graph = &builder->graph;
  if (graph->terminal_count == 0) return GHT_OK;
  bool *listed = GH_NEW_ZEROED(bool, graph->vertex_count);
  if (!listed) return gh_text_no_memory(builder->text);
  uint32_t count = 0;
  for (uint32_t i = 0; i < graph->terminal_count; i++) {
    const uint32_t terminal = graph->terminals[i];
    if (!listed[terminal]) graph->terminals[count++] = terminal;
    listed[terminal] = true;
  }
  graph->terminal_count = count;
  free(listed);
  return GHT_OK;
}

static ght_status make_edges(gh_builder *builder) {
  uint32_t count = 0;
  for (size_t i = 0; i < builder->count; i++) {
    const gh_record record = builder->records[i];
    if (record.v == GHT_NONE) continue;
    builder->records[count++].edge =
        (ght_edge){record.u & ~GH_ARC, record.v, (int64_t)record.digits};
  }
  gh_record *fitted = gh_resize(builder->records, count, sizeof *fitted);
  if (!fitted) return gh_text_no_memory(builder->text);
  builder->records = fitted;
  builder->graph.edges = (ght_edge *)fitted;
  builder->count = builder->capacity = builder->graph.edge_count = count;
  return GHT_OK;
}

ght_status gh_builder_finish(gh_builder *builder) {
  GH_TRY(builder->text->status);
  builder->text->line = 0;
  GH_TRY(gh_review_weights(builder));
  GH_TRY(gh_finish_labels(builder));
  builder->graph.labels = builder->labels;
  builder->graph.vertex_count = gh_labels_count(builder->labels);
  GH_TRY(drop_repeated_terminals(builder));
  if (builder->loops && !builder->for_tree)
    GH_NOTE(builder->text, "loops cross no cut, and are dropped: %" PRIu64, builder->loops);
  GH_TRY(builder->for_tree ? gh_scale_weights(builder) : gh_settle_repeats(builder));
  return make_edges(builder);
}
