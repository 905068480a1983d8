#include "graph/contract.h"
#include "graph/pieces.h"

typedef struct component {
  uint32_t vertices, terminals, edges;
  uint32_t first_terminal;
  gh_job *job;
} component;

static void measure(gh_view graph, const bool *is_terminal, const uint32_t *component_of,
                    component *components, uint32_t *local) {
  for (uint32_t v = 0; v < graph.vertex_count; v++) {
    if (is_terminal && !is_terminal[v]) continue;
    component *own = &components[component_of[v]];
    if (own->terminals++ == 0) own->first_terminal = v;
    local[v] = own->vertices++;
  }
  for (uint32_t v = 0; is_terminal && v < graph.vertex_count; v++)
    if (!is_terminal[v]) local[v] = components[component_of[v]].vertices++;
  for (uint32_t i = 0; i < graph.edge_count; i++)
    components[component_of[graph.edges[i].u]].edges += gh_edge_counts(&graph.edges[i]);
}

bool gh_pieces_by_component(gh_arena *arena, gh_recycler *recycler, gh_view graph,
                            const bool *is_terminal, gh_pieces *pieces) {
  const gh_mark mark = gh_arena_mark(arena);
  uint32_t *component_of = GH_TAKE(arena, uint32_t, graph.vertex_count);
  uint32_t *local = GH_TAKE(arena, uint32_t, graph.vertex_count);
  if (!component_of || !local) return false;
  pieces->components = gh_components(graph, component_of);
  component *components = GH_TAKE_ZEROED(arena, component, pieces->components);
  if (!components) return false;
  measure(graph, is_terminal, component_of, components, local);

  uint32_t root = GHT_NONE;
  for (component *own = components; own < components + pieces->components; own++) {
    if (own->terminals == 0) continue;
    if (root == GHT_NONE)
      root = own->first_terminal;
    else
      pieces->tree_edges[pieces->tree_edge_count++] = (ght_edge){own->first_terminal, root, 0};
    if (own->terminals == 1) continue;
    own->job = gh_job_new(recycler, own->vertices, own->edges);
    if (!own->job) return false;
    own->job->terminal_count = own->terminals;
    gh_jobs_push(&pieces->jobs, own->job);
  }
  for (uint32_t v = 0; v < graph.vertex_count; v++) {
    const component *own = &components[component_of[v]];
    if (own->job)
      own->job->id[local[v]] = v;
    else if (pieces->terminal_of)
      pieces->terminal_of[v] = own->terminals ? own->first_terminal : root;
  }
  for (uint32_t i = 0; i < graph.edge_count; i++) {
    const ght_edge edge = graph.edges[i];
    gh_job *job = components[component_of[edge.u]].job;
    if (job && gh_edge_counts(&edge))
      job->edges[job->edge_count++] = (ght_edge){local[edge.u], local[edge.v], edge.weight};
  }
  gh_arena_release(arena, mark);
  for (gh_job *job = pieces->jobs; job; job = job->next)
    if (!gh_simplify(arena, job->vertex_count, job->edges, &job->edge_count)) return false;
  return true;
}
