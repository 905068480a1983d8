#include "host/flow.h"

ght_status gh_audit_call(gh_flow *flow) {
  return GH_FAIL(&flow->worker->error, GHT_INVALID, "this build cannot check flows");
}
