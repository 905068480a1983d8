#include "host/checks/steiner_bounds.h"

#include <math.h>

enum { MOST_TERMINALS = 10, MOST_VERTICES = 12 };

/* Bellman and Ford: a tree may reach its root by a path. */
static void extend_by_paths(const ght_steiner_problem *problem, double *best) {
  for (bool changed = true; changed;) {
    changed = false;
    for (uint32_t e = 0; e < problem->edge_count; e++) {
      double *u = &best[problem->edges[e].u], *v = &best[problem->edges[e].v];
      double *far = *u < *v ? v : u;
      const double through = fmin(*u, *v) + problem->lengths[e];
      changed |= through < *far;
      *far = fmin(*far, through);
    }
  }
}

/* Dreyfus and Wagner: best[set * n + v] is the shortest tree that holds v and a set of the
 * terminals after the first. */
ght_status gh_shortest_steiner_length(gh_worker *worker, const ght_steiner_problem *problem,
                                      double *length) {
  *length = problem->terminal_count > 1 ? INFINITY : 0;
  if (problem->terminal_count < 2 || problem->terminal_count > MOST_TERMINALS) return GHT_OK;
  const size_t n = problem->vertex_count, all = ((size_t)1 << (problem->terminal_count - 1)) - 1;
  const gh_mark mark = gh_arena_mark(&worker->arena);
  double *best = GH_TAKE(&worker->arena, double, (all + 1) * n);
  if (!best) return gh_worker_no_memory(worker);
  for (size_t i = 0; i < (all + 1) * n; i++) best[i] = INFINITY;
  for (uint32_t i = 1; i < problem->terminal_count; i++)
    best[(n << (i - 1)) + problem->terminals[i]] = 0;
  for (size_t set = 1; set <= all; set++) {
    double *row = best + set * n;
    for (size_t part = (set - 1) & set; part > 0; part = (part - 1) & set)
      for (size_t v = 0; v < n; v++)
        row[v] = fmin(row[v], best[part * n + v] + best[(set ^ part) * n + v]);
    extend_by_paths(problem, row);
  }
  *length = best[all * n + problem->terminals[0]];
  gh_arena_release(&worker->arena, mark);
  return GHT_OK;
}

double gh_lightest_steiner_cut(const ght_steiner_problem *problem) {
  double lightest = INFINITY;
  if (problem->vertex_count > MOST_VERTICES) return lightest;
  uint32_t terminals = 0;
  for (uint32_t i = 0; i < problem->terminal_count; i++) terminals |= 1U << problem->terminals[i];
  for (uint32_t set = 1; set < 1U << problem->vertex_count; set += 2) {
    if ((set & terminals) == 0 || (set & terminals) == terminals) continue;
    int64_t weight = 0;
    for (const ght_edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++)
      weight += ((set >> edge->u ^ set >> edge->v) & 1) * edge->weight;
    lightest = fmin(lightest, (double)weight);
  }
  return lightest;
}
