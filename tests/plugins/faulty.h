/* Plugins that are wrong on purpose: each passes its calls to a right one, and spoils the answer.
 */
#ifndef GH_TESTS_PLUGINS_FAULTY_H
#define GH_TESTS_PLUGINS_FAULTY_H

#include "support/support.h"

typedef enum fault {
  NO_FAULT,
  /* max-flow */
  OVERSTATES,
  STOPS_EARLY,
  MAXIMAL_SIDE,
  OMITS_A_VERTEX,
  LISTS_TWICE,
  LISTS_NO_VERTEX,
  LEAVES_EXCESS,
  FORGETS_TWIN,
  KEEPS_DEMAND,
  LOWERS_SINK,
  WRONG_WHEN_WORN,
  IGNORES_LIMIT,
  GIVES_UP,
  DECLINES_ALL,
  LEAKS,
  HIDES_NO_MEMORY,
  /* Steiner */
  DISCONNECTED,
  TAKES_EVERY_EDGE,
  REPEATS_AN_EDGE,
  IGNORES_RAISES,
  BOASTS,
  OVERPACKS,
  /* sparsifier */
  BIASED,
  DROPS_LIGHT_EDGES,
  UNSEEDED,
  NEGATIVE,
} fault;

ght_plugin_kind kind_of_fault(fault which);

/* Registers the plugin "faulty", of the fault's kind. A process has one fault at a time. */
void register_faulty(ght_context *context, fault which);

#endif
