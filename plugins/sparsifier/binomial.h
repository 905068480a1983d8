/* Binomial draws, at a cost that hardly depends on the number of trials. */
#ifndef GH_PLUGINS_SPARSIFIER_BINOMIAL_H
#define GH_PLUGINS_SPARSIFIER_BINOMIAL_H

#include "ghtree/plugin.h"

typedef struct gh_dice {
  const ght_host *host;
  uint64_t state;
} gh_dice;

/* The successes in that many trials, each of which succeeds with probability p. */
int64_t gh_binomial(gh_dice *dice, int64_t trials, double p);

#endif
