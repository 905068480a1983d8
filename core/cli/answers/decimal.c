/* Thresholds, read as exact decimals: a double would blur weights of more than 15 digits. */
#include "cli/answers/answers.h"

#include <stdlib.h>
#include <string.h>

static const char numerals[] = "0123456789";

ght_status cli_parse_decimal(cli_run *cli, const char *flag, cli_decimal *number) {
  const char *text = cli_value(cli, flag);
  const size_t whole = strspn(text, numerals);
  const char *end = text + whole + (text[whole] == '.');
  const size_t fraction = strspn(end, numerals);
  end += fraction;
  long exponent = 0;
  if (*end == 'e' || *end == 'E') {
    const char *digits = end + 1 + (end[1] == '-' || end[1] == '+');
    const size_t length = strspn(digits, numerals);
    exponent = strtol(end + 1, NULL, 10);
    if (length > 0 && length <= 4) end = digits + length;
  }
  if (*end || whole + fraction == 0)
    return CLI_FAIL(cli, GHT_INVALID,
                    "--%s takes a number of at least 0, such as 3 or 1.5, and not '%s'", flag,
                    text);
  *number = (cli_decimal){text, (int64_t)whole - 1 + exponent};
  return GHT_OK;
}

static int64_t append_digit(int64_t weight, int digit) {
  return weight >= GHT_UNLIMITED / 10 ? GHT_UNLIMITED : 10 * weight + digit;
}

int64_t cli_weight_at_least(ght_scale scale, cli_decimal number) {
  int64_t weight = 0, power = number.top_power + scale.exponent;
  bool remainder = false;
  for (const char *at = number.digits; *at && *at != 'e' && *at != 'E'; at++) {
    if (*at == '.') continue;
    if (power-- >= 0)
      weight = append_digit(weight, *at - '0');
    else
      remainder |= *at != '0';
  }
  for (; power >= 0; power--) weight = append_digit(weight, 0);
  return weight + (remainder && weight < GHT_UNLIMITED);
}
