#include "config.h"

#include "ghtree/ghtree.h"

const char *ght_version(void) {
  return PACKAGE_VERSION;
}
