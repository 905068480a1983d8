/* What the fuzzers and the mutation test do with any bytes. */
#ifndef GH_TESTS_IO_EXERCISE_H
#define GH_TESTS_IO_EXERCISE_H

#include "ghtree/ghtree.h"

/* Reads the bytes as `target`: a value of --format, "tree" or "vertices". `variant` picks other
 * options. A refusal must have a message, and whatever is read must be sound and must survive being
 * written and read again. Returns the promise that was broken, or NULL. */
const char *exercise(const char *target, uint32_t variant, const void *data, size_t size);

/* NULL if the tree comes back the same from each format that can be read. */
const char *round_trip_fault(const ght_tree *tree);

#endif
