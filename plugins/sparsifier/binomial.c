#include "binomial.h"

#include <math.h>

/* Up to this mean, counting successes one by one is the quicker way. */
static const double SMALL_MEAN = 12;

/* Strictly between 0 and 1. */
static double uniform(gh_dice *dice) {
  return ((double)(dice->host->random(dice->host, &dice->state) >> 12) + 0.5) * 0x1p-52;
}

/* Box and Muller's transform. */
static double normal(gh_dice *dice) {
  const double radius = sqrt(-2 * log(uniform(dice)));
  return radius * cos(2 * M_PI * uniform(dice));
}

/* Marsaglia and Tsang's method, for a shape of at least 1. */
static double gamma_variate(gh_dice *dice, double shape) {
  const double d = shape - 1.0 / 3, c = 1 / sqrt(9 * d);
  for (;;) {
    const double x = normal(dice), t = c * x;
    if (t <= -1) continue;
    const double growth = t * (3 + t * (3 + t)); /* (1 + t)^3 - 1, without cancellation */
    if (log(uniform(dice)) < x * x / 2 + d * (3 * log1p(t) - growth)) return d * (1 + growth);
  }
}

/* Jumps from success to success: the gaps are geometric. */
static int64_t count_rare(gh_dice *dice, int64_t trials, double p) {
  if (p <= 0) return 0;
  const double log_failure = log1p(-p);
  double position = 0;
  for (int64_t successes = 0;; successes++) {
    position += floor(log(uniform(dice)) / log_failure) + 1;
    if (position > (double)trials) return successes;
  }
}

/* Take the trials as uniform numbers, those below p succeeding. The one of a given rank has a beta
 * distribution, and drawing it settles all trials on one side of it. With the rank at the mean,
 * what stays open has about the square root of that mean. */
int64_t gh_binomial(gh_dice *dice, int64_t trials, double p) {
  int64_t successes = 0;
  while ((double)trials * fmin(p, 1 - p) > SMALL_MEAN) {
    const int64_t rank = (int64_t)((double)trials * p);
    const double below = gamma_variate(dice, (double)rank);
    const double x = below / (below + gamma_variate(dice, (double)(trials + 1 - rank)));
    if (x < p) {
      successes += rank;
      trials -= rank;
      p = (p - x) / (1 - x);
    } else {
      trials = rank - 1;
      p /= x;
    }
  }
  if (p <= 0.5) return successes + count_rare(dice, trials, p);
  return successes + trials - count_rare(dice, trials, 1 - p);
}
