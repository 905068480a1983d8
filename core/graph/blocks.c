/* The blocks (biconnected components) of a graph. A minimum cut between two vertices of a block
 * cuts no other block, so the blocks' trees, glued at their shared vertices, are a tree of the
 * whole.
 *
 * Blocks are found from a breadth-first forest, whose order also numbers the jobs' vertices.
 * A forest edge is named by its child, and each other edge joins
 * the forest edges on its cycle into one set. Below, a vertex is its place in that order. */
#include "base/memory.h"
#include "base/sets.h"
#include "graph/forest.h"
#include "graph/pieces.h"
#include "graph/prefetch.h"

typedef struct forest {
  gh_forest search;
  uint32_t *block; /* disjoint sets of forest edges; a root's parent is the block's top vertex */
} forest;

/* The later of two vertices is no ancestor of the other, so its forest edge is on their cycle. */
static void join_cycle(const forest *grown, uint32_t a, uint32_t b) {
  const uint32_t first = GH_MAX(a, b);
  while (a != b) {
    const uint32_t later = gh_sets_find(grown->block, GH_MAX(a, b));
    a = GH_MIN(a, b);
    b = grown->search.parent[later];
    gh_sets_join(grown->block, first, later);
  }
}

static void find_blocks(gh_view graph, const forest *grown) {
  uint32_t *block = grown->block;
  gh_sets_init(block, graph.vertex_count);
  for (const ght_edge *edge = graph.edges; edge < graph.edges + graph.edge_count; edge++) {
    gh_prefetch_through(graph, edge, grown->search.place, block, sizeof *block);
    const uint32_t a = grown->search.place[edge->u], b = grown->search.place[edge->v];
    if (block[a] != block[b] && gh_edge_counts(edge) &&
        gh_sets_find(block, a) != gh_sets_find(block, b))
      join_cycle(grown, a, b);
  }
}

/* A block of two vertices needs no job: its edges add up to a tree edge. */
typedef struct block_size {
  uint32_t vertices, edges;
  gh_job *job;
  ght_edge *bridge;
} block_size;

/* Replaces each set by its block's number. */
static uint32_t number_blocks(const forest *grown, uint32_t n) {
  uint32_t count = 0;
  for (uint32_t v = 0; v < n; v++) {
    if (grown->search.parent[v] == GHT_NONE)
      grown->block[v] = GHT_NONE;
    else
      grown->block[v] = grown->block[v] == v ? count++ : grown->block[grown->block[v]];
  }
  return count;
}

/* A vertex, in the block of its own forest edge. Local number 0 is kept for the top vertex. */
typedef struct member {
  uint32_t place, block, local;
} member;

static bool open_blocks(gh_recycler *recycler, gh_view graph, const forest *grown,
                        const member *members, block_size *blocks, gh_pieces *pieces) {
  for (const ght_edge *edge = graph.edges; edge < graph.edges + graph.edge_count; edge++) {
    gh_prefetch_ends(graph, edge, members, sizeof *members);
    const member *u = &members[edge->u], *v = &members[edge->v];
    if (gh_edge_counts(edge)) blocks[u->place > v->place ? u->block : v->block].edges++;
  }
  for (uint32_t at = 0; at < graph.vertex_count; at++) {
    const uint32_t v = grown->search.vertex[at];
    if (grown->search.parent[at] == GHT_NONE) {
      if (pieces->components++ > 0)
        pieces->tree_edges[pieces->tree_edge_count++] = (ght_edge){v, 0, 0};
      continue;
    }
    block_size *own = &blocks[grown->block[at]];
    if (own->vertices == 1) {
      own->bridge = &pieces->tree_edges[pieces->tree_edge_count++];
      *own->bridge = (ght_edge){v, grown->search.vertex[grown->search.parent[at]], 0};
      pieces->bridges++;
      continue;
    }
    if (!own->job) {
      own->job = gh_job_new(recycler, own->vertices + 1, own->edges);
      if (!own->job) return false;
      own->job->id[0] = grown->search.vertex[grown->search.parent[at]];
      gh_jobs_push(&pieces->jobs, own->job);
      pieces->blocks++;
    }
    own->job->id[members[v].local] = v;
  }
  return true;
}

static void fill_blocks(gh_view graph, const member *members, const block_size *blocks) {
  for (const ght_edge *edge = graph.edges; edge < graph.edges + graph.edge_count; edge++) {
    gh_prefetch_ends(graph, edge, members, sizeof *members);
    if (!gh_edge_counts(edge)) continue;
    const bool flipped = members[edge->u].place > members[edge->v].place;
    const member *early = &members[flipped ? edge->v : edge->u];
    const member *late = &members[flipped ? edge->u : edge->v];
    gh_job *job = blocks[late->block].job;
    if (job)
      job->edges[job->edge_count++] =
          (ght_edge){early->block == late->block ? early->local : 0, late->local, edge->weight};
    else
      blocks[late->block].bridge->weight += edge->weight;
  }
}

static bool make_jobs(gh_arena *arena, gh_recycler *recycler, gh_view graph, gh_pieces *pieces) {
  const uint32_t n = graph.vertex_count;
  forest grown = {.block = GH_TAKE(arena, uint32_t, n)};
  if (!grown.block || !gh_forest_grow(arena, graph, &grown.search)) return false;
  find_blocks(graph, &grown);

  block_size *blocks = GH_TAKE_ZEROED(arena, block_size, number_blocks(&grown, n));
  member *members = GH_TAKE(arena, member, n);
  if (!blocks || !members) return false;
  for (uint32_t at = 0; at < n; at++) {
    const uint32_t block = grown.block[at];
    members[grown.search.vertex[at]] =
        (member){at, block, block == GHT_NONE ? 0 : ++blocks[block].vertices};
  }
  if (!open_blocks(recycler, graph, &grown, members, blocks, pieces)) return false;
  fill_blocks(graph, members, blocks);
  return true;
}

bool gh_pieces_by_block(gh_arena *arena, gh_recycler *recycler, gh_view graph, gh_pieces *pieces) {
  const gh_mark mark = gh_arena_mark(arena);
  if (!make_jobs(arena, recycler, graph, pieces)) return false;
  gh_arena_release(arena, mark);
  for (gh_job **link = &pieces->jobs; *link;) {
    if (!gh_peel_chains(arena, *link, pieces)) return false;
    if ((*link)->vertex_count > 1)
      link = &(*link)->next;
    else
      gh_jobs_free(recycler, gh_jobs_pop(link));
  }
  return true;
}
