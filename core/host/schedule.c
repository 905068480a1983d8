#include "host/schedule.h"

#include "host/context.h"

#include <time.h>

/* In edges. Below these, waking a thread or taking the lock would cost more than it gains. */
enum { WORTH_SHARING = 512, WORTH_A_TEAM = 8192 };

typedef struct schedule {
  gh_job_fn *run;
  void *shared;
  pthread_mutex_t lock; /* guards the two fields below */
  gh_job *queue;
  uint32_t busy; /* workers that may yet add to the queue */
} schedule;

static ght_status run_first(gh_worker *worker, const schedule *plan, gh_job **list,
                            gh_job **children) {
  gh_job *job = gh_jobs_pop(list);
  const gh_mark mark = gh_arena_mark(&worker->arena);
  const ght_status status = plan->run(worker, plan->shared, job, children);
  gh_arena_release(&worker->arena, mark);
  const uint64_t work = job->edge_count;
  gh_jobs_free(&worker->recycler, job);
  return status == GHT_OK ? gh_tick(worker, 16 * work) : status;
}

/* Takes jobs until they are worth the trip. False when none is left or can come. */
static bool take_jobs(schedule *plan, gh_job **own, bool was_busy) {
  pthread_mutex_lock(&plan->lock);
  for (uint64_t edges = 0; plan->queue && edges < WORTH_SHARING; edges += (*own)->edge_count)
    gh_jobs_push(own, gh_jobs_pop(&plan->queue));
  plan->busy = plan->busy - was_busy + (*own != NULL);
  const bool more = plan->busy > 0;
  pthread_mutex_unlock(&plan->lock);
  return more;
}

/* The worker keeps its small children, and one of any size so that it has something to go on with.
 */
static void share_out(schedule *plan, gh_job *children, gh_job **own) {
  for (gh_job *job; (job = gh_jobs_pop(&children));) {
    if (job->edge_count < WORTH_SHARING || (!children && !*own)) {
      gh_jobs_push(own, job);
      continue;
    }
    pthread_mutex_lock(&plan->lock);
    gh_jobs_push(&plan->queue, job);
    pthread_mutex_unlock(&plan->lock);
  }
}

static ght_status work_through_queue(gh_worker *worker, void *argument) {
  schedule *plan = argument;
  gh_job *own = NULL;
  ght_status status = GHT_OK;
  for (bool busy = false; status == GHT_OK && take_jobs(plan, &own, busy);) {
    busy = own != NULL;
    if (!busy) {
      nanosleep(&(struct timespec){.tv_nsec = 100000}, NULL);
      status = gh_poll(worker);
    }
    while (own && status == GHT_OK) {
      gh_job *children = NULL;
      status = run_first(worker, plan, &own, &children);
      share_out(plan, children, &own);
    }
  }
  gh_jobs_free(&worker->recycler, own);
  return status;
}

static uint64_t edges_in(const gh_job *jobs) {
  uint64_t edges = 0;
  for (; jobs; jobs = jobs->next) edges += jobs->edge_count;
  return edges;
}

/* Jobs side by side waste nothing, so the team joins only in those too large to be balanced. */
static ght_status run_large_jobs(gh_worker *worker, schedule *plan, gh_job **jobs) {
  const uint32_t team = gh_team_size(worker);
  uint64_t waiting = edges_in(*jobs);
  while (*jobs) {
    const uint64_t edges = (*jobs)->edge_count;
    if (edges < WORTH_A_TEAM || 2 * edges * team < waiting) {
      gh_jobs_push(&plan->queue, gh_jobs_pop(jobs));
      continue;
    }
    gh_job *children = NULL;
    const ght_status status = run_first(worker, plan, jobs, &children);
    waiting = waiting - edges + edges_in(children);
    while (children) gh_jobs_push(jobs, gh_jobs_pop(&children));
    GH_TRY(status);
  }
  return GHT_OK;
}

ght_status gh_schedule(gh_worker *worker, gh_job *jobs, gh_job_fn *run, void *shared,
                       bool uses_team) {
  schedule plan = {.run = run, .shared = shared};
  ght_status status = GHT_OK;
  if (gh_team_size(worker) == 1)
    while (jobs && status == GHT_OK) status = run_first(worker, &plan, &jobs, &jobs);
  else if (uses_team)
    status = run_large_jobs(worker, &plan, &jobs);
  while (jobs) gh_jobs_push(&plan.queue, gh_jobs_pop(&jobs));
  if (status == GHT_OK && plan.queue) {
    pthread_mutex_init(&plan.lock, NULL);
    status = edges_in(plan.queue) < WORTH_SHARING ? work_through_queue(worker, &plan)
                                                  : gh_team_run(worker, work_through_queue, &plan);
    pthread_mutex_destroy(&plan.lock);
  }
  gh_jobs_free(&worker->recycler, plan.queue);
  return status;
}
