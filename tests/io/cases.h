/* What the tests of reading share. */
#ifndef GH_TESTS_IO_CASES_H
#define GH_TESTS_IO_CASES_H

#include "base/memory.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

/* A file, and what reading it must give. */
typedef struct reading_case {
  const char
      *command; /* the file's name, then any options as name=value, and `flows` or `lengths` */
  const char *text;
  const char *graph; /* as in "a-b:1.5 b-c:2 +isolated", with > for arcs; NULL if it is refused */
  const char *said;  /* part of the error or the notes; if NULL, there must be no warning */
} reading_case;

void expect_reading(const reading_case *sample);
void expect_reading_bytes(const reading_case *sample, size_t size);
void expect_readings(const reading_case *cases, size_t count);

ght_input text_input(const char *text);

/* The files of tests/io/fixtures, in turn; NULL past the last. Each holds one graph or its tree. */
const char *fixture_name(size_t index);
char *load_fixture(const char *name, size_t *size);

/* Results in heap blocks. */
char *gzipped(const char *data, size_t size, size_t *packed_size);
char *written(const ght_tree *tree, const char *format);

#endif
