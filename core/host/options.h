/* The values of a context's options. options.c has the table. */
#ifndef GH_HOST_OPTIONS_H
#define GH_HOST_OPTIONS_H

#include "ghtree/ghtree.h"

typedef enum gh_algorithm {
  GH_ALGORITHM_SWEEP,
  GH_ALGORITHM_GUIDE_TREES,
  GH_ALGORITHM_GOMORY_HU,
  GH_ALGORITHM_GUSFIELD
} gh_algorithm;

typedef struct gh_options {
  uint64_t algorithm; /* a gh_algorithm */
  char *maxflow;      /* a plugin's name or path; NULL for the default */
  char *steiner;
  char *sparsifier;
  char *lockstep;    /* a second max-flow plugin that answers every call too, or NULL */
  char *plugin_dirs; /* separated by colons, or NULL */
  uint64_t threads;
  uint64_t seed;
  bool check_flows;
  double approximate; /* 0 for an exact tree */
} gh_options;

void gh_options_init(gh_options *options);
void gh_options_free(gh_options *options);

/* The name or path of the chosen plugin of that kind. */
const char *gh_options_plugin(const gh_options *options, ght_plugin_kind kind);

#endif
