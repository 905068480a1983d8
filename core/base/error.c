#include "base/error.h"

#include <stdarg.h>

void gh_describe(ght_error *error, const char *format, ...) {
  if (!error) return;
  ght_error text;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(text.message, sizeof text.message, format, arguments);
  va_end(arguments);
  *error = text;
}
