/* Weights as the numbers that they stand for. */
#include "ghtree/ghtree.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

double ght_weight_to_double(ght_scale scale, int64_t weight) {
  if (weight == GHT_UNLIMITED) return INFINITY;
  if (scale.base == 2 || scale.exponent == 0) return ldexp((double)weight, -scale.exponent);
  char text[48]; /* without a decimal point, so the locale has no say */
  (void)snprintf(text, sizeof text, "%" PRId64 "e%" PRId64, weight, -(int64_t)scale.exponent);
  return strtod(text, NULL);
}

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

/* Decimal digits, least significant first. */
typedef struct digits {
  uint8_t digit[GHT_WEIGHT_TEXT_SIZE - 4];
  int32_t count;
} digits;

static void multiply(digits *number, uint32_t factor) {
  uint32_t carry = 0;
  for (int32_t i = 0; i < number->count; i++) {
    carry += number->digit[i] * factor;
    number->digit[i] = (uint8_t)(carry % 10);
    carry /= 10;
  }
  if (carry) number->digit[number->count++] = (uint8_t)carry;
}

const char *ght_weight_format(ght_scale scale, int64_t weight, char text[GHT_WEIGHT_TEXT_SIZE]) {
  enum { LARGEST_EXPONENT = 1150 }; /* beyond any double's */
  if (weight == GHT_UNLIMITED) return memcpy(text, "inf", sizeof "inf");
  if (scale.exponent < -LARGEST_EXPONENT || scale.exponent > LARGEST_EXPONENT)
    return memcpy(text, "nan", sizeof "nan");
  digits number;
  number.count = 0;
  for (uint64_t rest = weight < 0 ? -(uint64_t)weight : (uint64_t)weight; rest; rest /= 10)
    number.digit[number.count++] = (uint8_t)(rest % 10);

  /* w / 2^e is w 5^e / 10^e. */
  for (int32_t e = scale.exponent; e < 0; e++) multiply(&number, scale.base == 2 ? 2 : 10);
  for (int32_t e = 0; scale.base == 2 && e < scale.exponent; e++) multiply(&number, 5);
  const int32_t point = weight && scale.exponent > 0 ? scale.exponent : 0;
  int32_t last = 0;
  while (last < point && last < number.count && number.digit[last] == 0) last++;

  char *at = text;
  if (weight < 0) *at++ = '-';
  for (int32_t i = number.count > point ? number.count - 1 : point; i >= last; i--) {
    *at++ = (char)('0' + (i < number.count ? number.digit[i] : 0));
    if (i == point && last < point) *at++ = '.';
  }
  *at = '\0';
  return text;
}
