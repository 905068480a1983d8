/* ---- Checking plugins ----------------------------------------------------------------------- */

/* docs/plugins.md lists the groups and the clauses, and gives the format of an input. Later
 * releases may add fields at the end. */
typedef struct ght_check_info {
  const char *kind;  /* "maxflow", "steiner" or "sparsifier" */
  const char *name;  /* the plugin's */
  const char *group; /* of inputs */
  bool finished;     /* false: `input` is about to be tried, which is worth knowing after a crash */
  uint32_t answered; /* inputs of the group so far */
  uint32_t declined;
  const char *clause; /* of the contract, if the group has found one broken; otherwise NULL */
  const char *detail; /* how it was broken, or NULL */
  const char *input;  /* as text; after a failure the smallest found; NULL if the group passed */
} ght_check_info;

/* What `info` points to lives for the callback. */
typedef void ght_check_fn(void *user, const ght_check_info *info);

/* Runs the conformance suite on the plugin with that name or path, or on each if several kinds
 * share the name. If `input` is not NULL, it tries that text alone instead. Returns GHT_WRONG at
 * the first broken clause. `report` may be NULL. The plugin runs in this process, so its crash is
 * the caller's. The inputs follow from the option "seed". About a second for each plugin. */
GHT_API ght_status ght_check_plugin(ght_context *context, const char *plugin, const char *input,
                                    ght_check_fn *report, void *user, ght_error *error);

/* Once a call under the option "lockstep" has ended with GHT_WRONG: an input for ght_check_plugin,
 * shrunk from the flow on which the back ends differed, and in `*plugin` the name or path of the
 * one that was wrong. NULL if they have never differed. Both live until the context is next used.
 */
GHT_API const char *ght_lockstep_input(const ght_context *context, const char **plugin);
