/* Removing the promise (Lemma A.3). */
#ifndef GH_GUIDE_BUCKETS_H
#define GH_GUIDE_BUCKETS_H

#include "cuts/threshold.h"
#include "guide/ssmc.h"

/* Groups the terminals by their approximate values, which it leaves in `approximate`, and lowers
 * their estimates with each group's guide trees. The approximate values never become estimates. */
ght_status gh_solve_by_buckets(gh_bounds *approximate, const gh_effort *effort,
                               gh_vertices terminals, gh_estimate *estimates);

#endif
