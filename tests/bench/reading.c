/* reading FILE: the time of ght_read_graph on a list of `u v w` numbers, beside that of a bare fgets
 * and sscanf loop, which keeps nothing. Each is the best of five runs. */
#include "ghtree/ghtree.h"

#include <math.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static size_t scan(const char *path) {
  FILE *file = fopen(path, "r");
  size_t lines = 0;
  if (!file) return 0;
  long u, v, w;
  for (char line[256]; fgets(line, sizeof line, file);)
    lines += sscanf(line, "%ld %ld %ld", &u, &v, &w) >= 2; /* NOLINT(cert-err34-c): the yardstick */
  fclose(file);
  return lines;
}

int main(int argc, char **argv) {
  if (argc != 2) return fputs("usage: reading FILE\n", stderr), 2;
  double ours = INFINITY, theirs = INFINITY;
  size_t lines = 0;
  for (int run = 0; run < 5; run++) {
    ght_graph *graph;
    ght_error error;
    const double start = now();
    if (ght_read_graph(NULL, &(ght_input){.name = argv[1]}, &graph, &error) != GHT_OK)
      return fprintf(stderr, "%s\n", error.message), 2;
    const double middle = now();
    lines = scan(argv[1]);
    ours = fmin(ours, middle - start);
    theirs = fmin(theirs, now() - middle);
    ght_graph_free(graph);
  }
  printf("%zu lines: ghtree %.3f s, fgets and sscanf %.3f s, ratio %.2f\n", lines, ours, theirs, ours / theirs);
  return 0;
}
