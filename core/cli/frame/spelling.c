/* "Did you mean", for commands, options and labels. */
#include "cli/frame/frame.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST = 63 };

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

/* Levenshtein's distance, ignoring case. `b` has at most LONGEST bytes. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
  size_t row[LONGEST + 1];
  for (size_t j = 0; j <= LONGEST; j++) row[j] = j;
  for (size_t i = 1; i <= a_length; i++) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= b_length; j++) {
      const bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
      const size_t best = least(diagonal + !same, least(row[j], row[j - 1]) + 1);
      diagonal = row[j];
      row[j] = best;
    }
  }
  return row[b_length];
}

void cli_offer(cli_guess *guess, const char *typed, size_t length, const char *word) {
  const size_t word_length = strlen(word);
  const size_t allowed = length < 3 ? 0 : least(2, length / 2);
  if (word_length > LONGEST || length > word_length + allowed) return;
  const size_t distance = edit_distance(typed, length, word, word_length);
  if (distance <= allowed && (!guess->word || distance < guess->distance))
    *guess = (cli_guess){word, distance};
}
