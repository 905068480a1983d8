/* From bytes in any encoding to clean text: valid UTF-8 whose lines end in LF, without byte-order
 * marks. A NUL is passed on. */
#ifndef GH_IO_DECODE_H
#define GH_IO_DECODE_H

#include "io/bytes.h"

#include <iconv.h>

enum {
  GH_CARRY = 16,                          /* the longest piece of a character between two chunks */
  GH_DECODED = 4 * (GH_CHUNK + GH_CARRY), /* the most text that a chunk can give */
};

typedef struct gh_decoder {
  bool started, converting, after_cr;
  iconv_t converter;
  char encoding[GH_NAME_SIZE];
  const char *guess; /* where the last chunk first took a byte for Windows-1252, or NULL */
  size_t carried;
  uint8_t raw[GH_CHUNK + GH_CARRY];
} gh_decoder;

/* NULL if memory ran out. An empty `encoding` leaves it to the content. */
gh_decoder *gh_decoder_new(const char encoding[GH_NAME_SIZE]);
void gh_decoder_free(gh_decoder *decoder);

/* Decodes the next chunk into `to`, which has room for GH_DECODED bytes. */
ght_status gh_decode(gh_decoder *decoder, gh_bytes *bytes, char *to, size_t *count, bool *ended,
                     ght_error *error);

#endif
