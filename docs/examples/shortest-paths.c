/* A Steiner oracle to copy: the shortest paths from the first terminal to the others.
 *   cc -shared -fPIC -O2 $(pkg-config --cflags ghtree) shortest-paths.c -o shortest-paths.so */
#include <ghtree/plugin.h>

#include <math.h>

typedef struct node {
  double distance;
  uint32_t entry; /* the edge towards the first terminal, or GHT_NONE */
} node;

typedef struct oracle {
  const ght_host *host;
  ght_steiner_problem problem;
  node *nodes;
} oracle;

static ght_status create(const ght_host *host, void **self) {
  oracle *made = *self = host->allocate(host, 1, sizeof *made);
  if (!made) return GHT_NO_MEMORY;
  made->host = host;
  return GHT_OK;
}

static void destroy(void *self) {
  oracle *o = self;
  o->host->release(o->host, o->nodes);
  o->host->release(o->host, o);
}

static ght_status open_problem(void *self, const ght_steiner_problem *problem, double *ratio) {
  oracle *o = self;
  node *nodes = o->host->resize(o->host, o->nodes, problem->vertex_count, sizeof *nodes);
  if (!nodes) return GHT_NO_MEMORY;
  o->nodes = nodes;
  o->problem = *problem;
  /* Each path is no longer than the shortest subgraph, which joins its ends too. */
  *ratio = problem->terminal_count > 1 ? problem->terminal_count - 1 : 1;
  return GHT_OK;
}

static bool relax(const oracle *o, uint32_t edge, uint32_t from, uint32_t to) {
  const double distance = o->nodes[from].distance + o->problem.lengths[edge];
  if (distance >= o->nodes[to].distance) return false;
  o->nodes[to] = (node){distance, edge};
  return true;
}

/* Bellman and Ford's method, from scratch each time: so the vtable needs no `raise`. */
static void find_paths(const oracle *o) {
  const ght_steiner_problem *problem = &o->problem;
  for (uint32_t v = 0; v < problem->vertex_count; v++) o->nodes[v] = (node){INFINITY, GHT_NONE};
  o->nodes[problem->terminals[0]].distance = 0;
  for (bool changed = true; changed;) {
    changed = false;
    for (uint32_t e = 0; e < problem->edge_count; e++) {
      const ght_edge edge = problem->edges[e];
      if (relax(o, e, edge.u, edge.v) || relax(o, e, edge.v, edge.u)) changed = true;
    }
  }
}

static ght_status query(void *self, uint32_t *edges, uint32_t *count) {
  const oracle *o = self;
  find_paths(o);
  *count = 0;
  for (uint32_t i = 1; i < o->problem.terminal_count; i++) {
    for (uint32_t v = o->problem.terminals[i]; o->nodes[v].entry != GHT_NONE;) {
      const uint32_t e = edges[(*count)++] = o->nodes[v].entry;
      o->nodes[v].entry = GHT_NONE; /* a later path stops here, so no edge is listed twice */
      v = o->problem.edges[e].u == v ? o->problem.edges[e].v : o->problem.edges[e].u;
    }
  }
  return GHT_OK;
}

const ght_plugin *ght_plugin_entry(void) {
  static const ght_steiner_vtable vtable = {
      .size = sizeof vtable, .open = open_problem, .query = query};
  static const ght_plugin plugin = {.abi = GHT_PLUGIN_ABI,
                                    .size = sizeof plugin,
                                    .kind = GHT_STEINER,
                                    .name = "shortest-paths",
                                    .help = "the shortest paths from one terminal",
                                    .vtable = &vtable,
                                    .create = create,
                                    .destroy = destroy};
  return &plugin;
}
