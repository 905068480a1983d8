#include "graph/labels.h"

#include "base/memory.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

struct gh_labels {
  atomic_uint owners;
  uint32_t count;
  char *text; /* the labels one after another, each with its NUL */
  size_t text_size, text_capacity;
  size_t *start;
  size_t start_capacity;
  uint32_t *slots; /* open addressing; a power of two, at most half full */
  size_t slot_count;
};

static size_t slot_of(const gh_labels *labels, const char *text, size_t length) {
  uint64_t hash = 0;
  for (size_t i = 0; i < length; i++)
    hash = (hash + (uint8_t)text[i]) * UINT64_C(0x9e3779b97f4a7c15);
  for (size_t slot = (size_t)(hash >> 32);; slot++) {
    slot &= labels->slot_count - 1;
    if (labels->slots[slot] == GHT_NONE) return slot;
    const char *held = labels->text + labels->start[labels->slots[slot]];
    if (strncmp(held, text, length) == 0 && held[length] == '\0') return slot;
  }
}

static bool grow_slots(gh_labels *labels) {
  const size_t count = GH_MAX(16, 2 * labels->slot_count);
  uint32_t *slots = GH_NEW(uint32_t, count);
  if (!slots) return false;
  memset(slots, 0xff, count * sizeof *slots);
  free(labels->slots);
  labels->slots = slots;
  labels->slot_count = count;
  for (uint32_t v = 0; v < labels->count; v++) {
    const char *text = labels->text + labels->start[v];
    slots[slot_of(labels, text, strlen(text))] = v;
  }
  return true;
}

gh_labels *gh_labels_new(void) {
  gh_labels *labels = GH_NEW_ZEROED(gh_labels, 1);
  if (labels) atomic_init(&labels->owners, 1);
  return labels;
}

uint32_t gh_labels_add(gh_labels *labels, const char *text, size_t length) {
  if (2 * (size_t)labels->count >= labels->slot_count && !grow_slots(labels)) return GHT_NONE;
  const size_t slot = slot_of(labels, text, length);
  if (labels->slots[slot] != GHT_NONE) return labels->slots[slot];
  if (!GH_RESERVE(labels->text, labels->text_capacity, labels->text_size + length + 1) ||
      !GH_RESERVE(labels->start, labels->start_capacity, (size_t)labels->count + 1))
    return GHT_NONE;
  memcpy(labels->text + labels->text_size, text, length);
  labels->text[labels->text_size + length] = '\0';
  labels->start[labels->count] = labels->text_size;
  labels->text_size += length + 1;
  return labels->slots[slot] = labels->count++;
}

gh_labels *gh_labels_share(gh_labels *labels) {
  if (labels) atomic_fetch_add(&labels->owners, 1);
  return labels;
}

void gh_labels_release(gh_labels *labels) {
  if (!labels || atomic_fetch_sub(&labels->owners, 1) > 1) return;
  free(labels->text);
  free(labels->start);
  free(labels->slots);
  free(labels);
}

uint32_t gh_labels_count(const gh_labels *labels) {
  return labels ? labels->count : 0;
}

const char *gh_labels_text(const gh_labels *labels, uint32_t vertex) {
  return vertex < gh_labels_count(labels) ? labels->text + labels->start[vertex] : NULL;
}

uint32_t gh_labels_find(const gh_labels *labels, const char *text) {
  return gh_labels_count(labels) ? labels->slots[slot_of(labels, text, strlen(text))] : GHT_NONE;
}

const char *gh_labels_name(const gh_labels *labels, uint32_t vertex, char buffer[GH_NUMBER_SIZE]) {
  const char *text = gh_labels_text(labels, vertex);
  if (text) return text;
  (void)snprintf(buffer, GH_NUMBER_SIZE, "%u", vertex);
  return buffer;
}
