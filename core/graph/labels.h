/* The names of vertices, shared by a graph and its trees. */
#ifndef GH_GRAPH_LABELS_H
#define GH_GRAPH_LABELS_H

#include "ghtree/ghtree.h"

typedef struct gh_labels gh_labels;

/* NULL if memory ran out. */
gh_labels *gh_labels_new(void);

/* The vertex with this label, which is added as the next vertex if it is new; GHT_NONE if memory
 * ran out. The text holds no NUL. */
uint32_t gh_labels_add(gh_labels *labels, const char *text, size_t length);

/* The same in two steps, so that the cache misses of many labels overlap: the first returns a key
 * for the second, and starts to fetch what that will read. */
uint32_t gh_labels_expect(const gh_labels *labels, const char *text, size_t length);
uint32_t gh_labels_add_expected(gh_labels *labels, uint32_t key, const char *text, size_t length);

/* These take NULL for "no labels". */
gh_labels *gh_labels_share(gh_labels *labels);
void gh_labels_release(gh_labels *labels);
uint32_t gh_labels_count(const gh_labels *labels);
const char *gh_labels_text(const gh_labels *labels, uint32_t vertex);
uint32_t gh_labels_find(const gh_labels *labels, const char *text);
uint32_t gh_labels_find_part(const gh_labels *labels, const char *text, size_t length);

/* For messages: the label, or else the vertex's number, written into `buffer`. */
enum { GH_NUMBER_SIZE = 12 };
const char *gh_labels_name(const gh_labels *labels, uint32_t vertex, char buffer[GH_NUMBER_SIZE]);

#endif
