/* A look at a module's file before dlopen maps it. */
#ifndef GH_HOST_MODULE_FILE_H
#define GH_HOST_MODULE_FILE_H

#include "ghtree/ghtree.h"

/* Fails for a file that is missing, cannot be read, or would hang or crash dlopen: a pipe, or a
 * module that was cut short, whose lost pages raise SIGBUS when they are touched. */
ght_status gh_inspect_module(const char *path, ght_error *error);

#endif
