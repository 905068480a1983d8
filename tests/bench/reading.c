/* reading FILE: the time of ght_read_graph on a list of `u v w` numbers, beside that of a bare
 * fgets and sscanf loop, which keeps nothing. Each is the best of five runs, in fresh processes so
 * that page faults count. */
#include "ghtree/ghtree.h"

#include <math.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static bool scan(const char *path) {
  FILE *file = fopen(path, "r");
  if (!file) return false;
  long u, v, w, fields = 0;
  for (char line[256]; fgets(line, sizeof line, file);)
    fields += sscanf(line, "%ld %ld %ld", &u, &v, &w); /* NOLINT(cert-err34-c): the yardstick */
  return fclose(file) == 0 && fields > 0;
}

static bool read_graph(const char *path) {
  ght_graph *graph;
  return ght_read_graph(NULL, &(ght_input){.name = path}, &graph, NULL) == GHT_OK;
}

static double seconds(bool (*run)(const char *), const char *path) {
  const double start = now();
  const pid_t child = fork();
  if (child == 0) _exit(!run(path));
  int status = 1;
  return waitpid(child, &status, 0) == child && status == 0 ? now() - start : INFINITY;
}

int main(int argc, char **argv) {
  double ours = INFINITY, theirs = INFINITY;
  for (int run = 0; argc == 2 && run < 5; run++) {
    ours = fmin(ours, seconds(read_graph, argv[1]));
    theirs = fmin(theirs, seconds(scan, argv[1]));
  }
  if (isinf(ours + theirs)) {
    fputs("usage: reading FILE, where FILE is an edge list of numbers\n", stderr);
    return 2;
  }
  printf("ghtree %.3f s, fgets and sscanf %.3f s, ratio %.2f\n", ours, theirs, ours / theirs);
  return 0;
}
