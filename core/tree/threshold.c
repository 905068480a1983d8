/* A caller's threshold, as a weight. */
#include "ghtree/ghtree.h"

/* Bisection, because ght_weight_to_double is monotone and has the one rounding rule. */
int64_t ght_weight_at_least(ght_scale scale, double number) {
  int64_t low = 0, high = GHT_UNLIMITED;
  while (low < high) {
    const int64_t middle = low + (high - low) / 2;
    if (ght_weight_to_double(scale, middle) >= number)
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}
