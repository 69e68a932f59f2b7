/* The one error domain of every layer. Messages are whole, translated sentences for the user. */
#pragma once

#include <glib.h>

#define PW_ERROR (pw_error_quark ())

typedef enum {
  PW_ERROR_INVALID,     /* Bad input. The message names the cause and the place. */
  PW_ERROR_UNSUPPORTED, /* Valid input of a kind that Powerset does not handle. */
  PW_ERROR_NO_START,    /* The automaton has no start state. */
  PW_ERROR_LIMIT,       /* A stated limit was passed. */
  PW_ERROR_TOO_LONG,    /* Too many steps for a lesson; the result can still be computed. */
  PW_ERROR_CANCELLED,
} PwError;

GQuark pw_error_quark (void);
