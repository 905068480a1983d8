#include "guide/effort.h"

#include "base/memory.h"

#include <math.h>

/* Where the paper says O(log n), the factor makes one failure about as likely as 1 / n^2: a trial
 * succeeds with probability 1/4, and so, roughly, does a round. */
static gh_effort paper_profile(uint32_t n) {
  const double ln_n = log(GH_MAX(n, 2));
  const uint32_t repeats = (uint32_t)ceil(7 * ln_n);
  return (gh_effort){.k = 4,
                     .trees = (uint32_t)ceil(300 * ln_n),
                     .trials = repeats,
                     .base_case = 10,
                     .patience = repeats,
                     .bucket_epsilon = 0.01,
                     .guide_epsilon = 1.0 / 60};
}

static const gh_effort practical_profile = {.k = 2,
                                            .trees = 6,
                                            .trials = 2,
                                            .base_case = 10,
                                            .patience = 1,
                                            .packing_rounds = 32,
                                            .stop_when_proven = true,
                                            .bucket_epsilon = 1,
                                            .guide_epsilon = 0.5};

static uint32_t chosen(uint64_t option, uint32_t otherwise) {
  return option ? (uint32_t)option : otherwise;
}

/* Doubles `value`, up to `most`; a value that was set higher stays. */
static void double_up_to(uint32_t *value, uint32_t most) {
  if (*value < most) *value = GH_MIN(2 * *value, most);
}

gh_effort gh_effort_for(const gh_options *options, uint32_t n, uint32_t rejections) {
  const gh_effort paper = paper_profile(n);
  gh_effort effort = options->profile == GH_PROFILE_PAPER ? paper : practical_profile;
  effort.k = chosen(options->respect, effort.k);
  effort.trees = chosen(options->guide_trees, effort.trees);
  effort.trials = chosen(options->trials, effort.trials);
  effort.base_case = GH_MAX(2, chosen(options->base_case, effort.base_case));
  effort.patience = chosen(options->threshold_rounds, effort.patience);
  effort.packing_rounds = chosen(options->packing_rounds, effort.packing_rounds);
  if (options->bucket_epsilon > 0) effort.bucket_epsilon = options->bucket_epsilon;
  if (options->guide_epsilon > 0) effort.guide_epsilon = options->guide_epsilon;

  /* Each rejection moves the constants towards the paper's. The work grows exponentially with k,
   * so k rises only at every second one. */
  for (uint32_t r = 1; r <= rejections; r++) {
    effort.k += r % 2 == 0 && effort.k < paper.k;
    effort.trials += effort.trials < paper.trials;
    effort.patience += effort.patience < paper.patience;
    double_up_to(&effort.trees, paper.trees);
    double_up_to(&effort.packing_rounds, UINT32_C(1) << 20);
    if (effort.bucket_epsilon > 2 * paper.bucket_epsilon) effort.bucket_epsilon /= 2;
  }
  return effort;
}
