/* ---- Steiner oracle ------------------------------------------------------------------------- */

/* It stays valid, and its lengths change only as `raise` says, until the next `open`. Several
 * lengths may have risen before `raise` reports the first; all are reported before a `query`. */
typedef struct ght_steiner_problem {
  uint32_t vertex_count;
  uint32_t edge_count;
  const ght_edge *edges;     /* no loops; the weights are capacities, which only `pack` reads */
  const double *lengths;     /* one for each edge: finite, at least 0 */
  const uint32_t *terminals; /* distinct, and all in one component */
  uint32_t terminal_count;   /* at least 1 */
  double epsilon;            /* the slack that an approximate oracle may take, above 0 */
} ght_steiner_problem;

typedef struct ght_steiner_vtable {
  uint32_t size; /* sizeof(ght_steiner_vtable) */

  /* Required. Start on a problem, and declare the ratio: no answer is longer than `*ratio` times
   * the shortest subgraph that connects the terminals. */
  ght_status (*open)(void *self, const ght_steiner_problem *problem, double *ratio);

  /* Required. List the edges, once each, of a subgraph that connects the terminals. `edges` has
   * room for all. */
  ght_status (*query)(void *self, uint32_t *edges, uint32_t *count);

  /* Optional. lengths[edge] has just risen. An oracle that starts afresh in each query needs none.
   */
  ght_status (*raise)(void *self, uint32_t edge);

  /* Optional. The value of a maximum fractional packing of Steiner trees into the capacities. */
  ght_status (*pack)(void *self, double *value);
} ght_steiner_vtable;

/* ---- Sparsifier ----------------------------------------------------------------------------- */

typedef struct ght_sparsify_call {
  uint32_t vertex_count;
  uint32_t edge_count;
  const ght_edge *edges; /* no loops; weights above 0 */
  double epsilon;        /* between 0 and 1 */
  int64_t largest_cut;   /* of interest: above 0, and may be GHT_UNLIMITED */
  uint64_t seed;

  /* The answer: a new weight for each edge, 0 to drop it; 2 GHT_MAX_TOTAL_WEIGHT in all at most. */
  int64_t *weights;
} ght_sparsify_call;

typedef struct ght_sparsifier_vtable {
  uint32_t size; /* sizeof(ght_sparsifier_vtable) */

  /* Required. With high probability, every cut of value c <= largest_cut must get a value within
   * (1 +- epsilon) c, and every larger cut at least (1 - epsilon) largest_cut. The same call must
   * give the same answer. */
  ght_status (*sparsify)(void *self, ght_sparsify_call *call);
} ght_sparsifier_vtable;
