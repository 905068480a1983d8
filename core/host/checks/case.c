#include "host/checks/case.h"

#include "base/memory.h"

ght_status gh_case_new(gh_worker *worker, ght_plugin_kind kind, uint32_t vertex_count, size_t links,
                       size_t steps, gh_case *made) {
  *made = (gh_case){.kind = kind, .vertex_count = vertex_count};
  made->links = GH_TAKE(&worker->arena, gh_link, links);
  made->steps = GH_TAKE(&worker->arena, gh_step, steps);
  return made->links && made->steps ? GHT_OK : gh_worker_no_memory(worker);
}

int64_t gh_case_setting(const gh_case *input, gh_action action, int64_t usual, int64_t least,
                        int64_t most) {
  for (uint32_t i = input->step_count; i-- > 0;)
    if (input->steps[i].action == action)
      return GH_MAX(least, GH_MIN(most, input->steps[i].amount));
  return usual;
}

ght_edge *gh_case_edges(gh_worker *worker, const gh_case *input) {
  ght_edge *edges = GH_TAKE(&worker->arena, ght_edge, input->link_count);
  for (uint32_t i = 0; edges && i < input->link_count; i++)
    edges[i] = (ght_edge){input->links[i].u, input->links[i].v, input->links[i].weight};
  return edges;
}
