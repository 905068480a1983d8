/* The graph builder under every reader. A parser hands it vertices and records as text, and the
 * rules for labels, weights, loops and repeats are applied here. */
#ifndef GH_IO_BUILDER_H
#define GH_IO_BUILDER_H

#include "graph/graph.h"
#include "io/decimal.h"
#include "io/text.h"

/* A record as it was read. It turns into a ght_edge in place. */
typedef union gh_record {
  struct {
    uint32_t u, v; /* `u` may carry GH_ARC; `v` is GHT_NONE once the record is dropped */
    uint64_t digits;
  };
  ght_edge edge;
} gh_record;

#define GH_ARC (UINT32_C(1) << 31)

/* The first weight of some kind, for a message. */
typedef struct gh_sighting {
  uint64_t line; /* 0 if there was none */
  char text[32];
} gh_sighting;

typedef struct gh_builder {
  gh_text *text;
  ght_reader options; /* the reader's, less those that do not apply */
  bool for_tree;      /* repeats stay as they are, and the weight inf ties a vertex to a terminal */

  /* Vertices have labels as they come, or else are the numbers from 1 to `numbered_count`. */
  gh_labels *labels;
  bool numbered;
  uint32_t numbered_count;
  gh_labels *names; /* that are to replace the labels, with the vertex of each */
  uint32_t *named;
  size_t named_capacity;
  gh_sighting name_clash;
  bool odd_labels; /* some label may have a twin that looks the same */
  bool *declared;
  size_t declared_count, declared_capacity;

  gh_record *records;
  size_t count, capacity;
  int16_t *exponents; /* of the records' digits; NULL while all are 0 */
  size_t exponent_capacity;
  uint64_t *lines; /* of the records; only where a repeat is an error */
  size_t line_capacity;
  uint64_t seen, loops, arcs, weighted; /* `seen` counts loops too, the last two do not */
  bool both_ways;                       /* the format lists each edge at both of its ends */

  gh_sighting point, sure_point, comma, sure_comma, no_weight;
  bool semicolons, rounded;
  bool weight_found;         /* the parser has met what --weight asks for */
  char unused[GH_NAME_SIZE]; /* the names of numeric attributes that are not the weight */

  ght_graph graph; /* what is known of the result */
  size_t terminal_capacity;
  double epsilon;
  ght_edge *ties; /* of a Steiner tree: `u` stays with the terminal `v` */
  size_t tie_count, tie_capacity;
} gh_builder;

/* Free it even after a failure. */
ght_status gh_builder_init(gh_builder *builder, gh_text *text, bool for_tree);
void gh_builder_free(gh_builder *builder);

/* Applies the rules to all records. Then `graph` is complete, and still the builder's. */
ght_status gh_builder_finish(gh_builder *builder);

static inline gh_decimal gh_record_weight(const gh_builder *builder, size_t index) {
  return (gh_decimal){builder->records[index].digits,
                      (int16_t)(builder->exponents ? builder->exponents[index] : 0)};
}

void gh_sight(gh_sighting *sighting, const gh_text *text, gh_span what);

/* ---- Records (builder.c) ---- */

/* An empty `weight` is a missing one. */
ght_status gh_add_record(gh_builder *builder, uint32_t u, uint32_t v, gh_span weight, bool arc);
ght_status gh_add_exact(gh_builder *builder, uint32_t u, uint32_t v, gh_decimal weight, bool arc);
ght_status gh_add_tie(gh_builder *builder, uint32_t vertex, uint32_t terminal);
ght_status gh_add_terminal(gh_builder *builder, uint32_t vertex);

/* For the end of a file or section: an error if it has fewer `things` than its header declares. */
ght_status gh_check_count(gh_builder *builder, uint64_t declared, uint64_t found,
                          const char *things);

/* ---- Weights (weights.c) ---- */

/* How good an attribute of this name is as the weight: 0 is best, and GHT_NONE is no good. */
uint32_t gh_weight_rank(gh_builder *builder, gh_span name);
bool gh_is_weight_name(gh_span name);
void gh_note_unused(gh_builder *builder, gh_span name);
ght_status gh_read_weight(gh_builder *builder, gh_span text, gh_decimal *weight);
ght_status gh_read_epsilon(gh_builder *builder, gh_span text);
ght_status gh_review_weights(gh_builder *builder);

/* Turns the digits of the records that are left into weights of one scale. */
ght_status gh_scale_weights(gh_builder *builder);

/* ---- Repeats (repeats.c) ---- */

/* Settles mirror images and repeats, with gh_scale_weights at the right moment. */
ght_status gh_settle_repeats(gh_builder *builder);

/* ---- Vertices (vertices.c) ---- */

ght_status gh_add_vertex(gh_builder *builder, gh_span label, uint32_t *vertex);

/* What gh_add_vertex does after gh_labels_add, unless that found an old vertex. */
ght_status gh_check_new_vertex(gh_builder *builder, gh_span label, uint32_t vertex);

/* For formats that list their vertices: doing so twice is an error. */
ght_status gh_declare_vertex(gh_builder *builder, gh_span label, uint32_t *vertex);
uint32_t gh_undeclared_vertex(const gh_builder *builder); /* or GHT_NONE */

/* For formats whose vertices are the numbers from 1 to `count`. */
ght_status gh_declare_numbered(gh_builder *builder, gh_span count);
ght_status gh_numbered_vertex(gh_builder *builder, gh_span number, uint32_t *vertex);
ght_status gh_add_numbered_record(gh_builder *builder, gh_span u, gh_span v, gh_span weight,
                                  bool arc);

/* Adds those of `count` numbers from `first` that are not labels yet, if the file bears it out. */
ght_status gh_add_numbers(gh_builder *builder, uint32_t first, uint64_t count);

/* Gives a vertex a name, which replaces its label unless that makes two vertices alike. */
ght_status gh_name_vertex(gh_builder *builder, uint32_t vertex, gh_span name);

/* Renumbers the vertices: `order` lists those that stay. */
ght_status gh_renumber(gh_builder *builder, const uint32_t *order, uint32_t count);
ght_status gh_finish_labels(gh_builder *builder);

#endif
