/* Running a growing list of jobs on the team. */
#ifndef GH_HOST_SCHEDULE_H
#define GH_HOST_SCHEDULE_H

#include "graph/job.h"
#include "host/worker.h"

/* Does one job, and pushes the jobs that follow from it onto `children`. */
typedef ght_status gh_job_fn(gh_worker *worker, void *shared, const gh_job *job, gh_job **children);

/* Does the jobs and all their descendants, and frees them even if it fails. If `uses_team`, a large
 * job is done while the other workers are free to help inside it. */
ght_status gh_schedule(gh_worker *worker, gh_job *jobs, gh_job_fn *run, void *shared,
                       bool uses_team);

#endif
