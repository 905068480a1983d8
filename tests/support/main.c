#include "support/support.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

Suite *new_suite(const char *name, TCase **tests) {
  Suite *suite = suite_create(name);
  *tests = tcase_create(name);
  tcase_set_timeout(*tests, 300); /* only a guard against hangs */
  suite_add_tcase(suite, *tests);
  return suite;
}

ght_context *new_context(const char *name, ...) {
  ght_context *context;
  MUST(ght_context_new(&context, &error));
  va_list arguments;
  va_start(arguments, name);
  for (; name; name = va_arg(arguments, const char *))
    MUST(ght_set_option(context, name, va_arg(arguments, const char *), &error));
  va_end(arguments);
  return context;
}

double stat_of(const ght_context *context, const char *name) {
  const char *listed;
  double value;
  for (size_t i = 0; ght_stat_at(context, i, &listed, &value); i++)
    if (strcmp(listed, name) == 0) return value;
  return 0;
}

int main(void) {
  SRunner *runner = srunner_create(test_suite());
  srunner_run_all(runner, CK_ENV);
  const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
  srunner_free(runner);
  return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
