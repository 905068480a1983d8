/* A libFuzzer target for the parser that TARGET names. tests/io/fuzz builds and runs them all. */
#include "io/exercise.h"

#include <stdlib.h>

#ifndef TARGET
#define TARGET "auto"
#endif

/* A header may rightly declare a million vertices, and making them would take all of the time. */
static bool may_declare_many(const uint8_t *data, size_t size) {
  for (size_t i = 0, digits = 0; i <= size; i++) {
    const bool digit = i < size && data[i] >= '0' && data[i] <= '9';
    if (!digit && digits >= 5 && digits <= 7) return true;
    digits = digit ? digits + (digits || data[i] != '0') : 0;
  }
  return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (may_declare_many(data, size)) return 0;
  const char *fault = exercise(TARGET, (uint32_t)size, data, size);
  if (!fault) return 0;
  fprintf(stderr, "%s\n", fault);
  abort();
}
