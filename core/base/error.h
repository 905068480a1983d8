/* Failures: a status, and a message in the caller's ght_error. */
#ifndef GH_BASE_ERROR_H
#define GH_BASE_ERROR_H

#include "ghtree/ghtree.h"

/* Passes on the failure of `call`. */
#define GH_TRY(call)                                                                               \
  do {                                                                                             \
    const ght_status gh_tried = (call);                                                            \
    if (gh_tried != GHT_OK) return gh_tried;                                                       \
  } while (0)

/* Formats a message into `error`, which may be NULL and may be one of the arguments. */
void gh_describe(ght_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* `return GH_FAIL(error, GHT_INVALID, "...", ...)`. A macro, so that analysers see the status. */
#define GH_FAIL(error, status, ...) (gh_describe((error), __VA_ARGS__), (status))

static inline ght_status gh_no_memory(ght_error *error) {
  return GH_FAIL(error, GHT_NO_MEMORY, "out of memory");
}

#endif
