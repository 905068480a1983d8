/* The workers' counters, added up for the caller. */
#include "base/memory.h"
#include "host/context.h"

#include <string.h>

typedef enum rule { SUM, MAX } rule;

#define STAGE_NAME(id, name)                                                                       \
  name ".flows", name ".short_flows", name ".flow_size", name ".flow_work",
static const char *const flow_names[] = {GH_STAGES(STAGE_NAME)};
enum { FLOW_FIELDS = GH_COUNT_OF(flow_names) / GH_STAGE_COUNT };

#define COUNTER_ROW(id, name, how) {name, how},
static const struct {
  const char *name;
  rule how;
} counter_rows[] = {GH_COUNTERS(COUNTER_ROW)};

static double flow_total(const ght_context *context, size_t row) {
  double total = 0;
  for (uint32_t w = 0; w < context->worker_count; w++) {
    const gh_flow_counters *own = &context->workers[w]->counters.stage[row / FLOW_FIELDS];
    const uint64_t fields[FLOW_FIELDS] = {own->flows, own->short_flows, own->flow_size,
                                          own->flow_work};
    total += (double)fields[row % FLOW_FIELDS];
  }
  return total;
}

static double counter_total(const ght_context *context, size_t row) {
  double total = 0;
  for (uint32_t w = 0; w < context->worker_count; w++) {
    const double own = context->workers[w]->counters.value[row];
    total = counter_rows[row].how == SUM ? total + own : GH_MAX(total, own);
  }
  return total;
}

/* 0 if a worker before `first` has a counter of that name, so that each name is reported once. */
static double plugin_total(const ght_context *context, uint32_t first, const char *name) {
  double total = 0;
  for (uint32_t w = 0; w < context->worker_count; w++) {
    const gh_worker *worker = context->workers[w];
    for (uint32_t c = 0; c < worker->plugin_counter_count; c++) {
      if (strcmp(worker->plugin_counters[c].name, name) != 0) continue;
      if (w < first) return 0;
      total += (double)worker->plugin_counters[c].value;
    }
  }
  return total;
}

bool ght_stat_at(const ght_context *context, size_t index, const char **name, double *value) {
  for (size_t row = 0; row < GH_COUNT_OF(counter_rows); row++) {
    *name = counter_rows[row].name;
    *value = counter_total(context, row);
    if (*value != 0 && index-- == 0) return true;
  }
  for (size_t row = 0; row < GH_COUNT_OF(flow_names); row++) {
    *name = flow_names[row];
    *value = flow_total(context, row);
    if (*value != 0 && index-- == 0) return true;
  }
  for (uint32_t w = 0; w < context->worker_count; w++) {
    for (uint32_t c = 0; c < context->workers[w]->plugin_counter_count; c++) {
      *name = context->workers[w]->plugin_counters[c].name;
      *value = plugin_total(context, w, *name);
      if (*value != 0 && index-- == 0) return true;
    }
  }
  return false;
}
