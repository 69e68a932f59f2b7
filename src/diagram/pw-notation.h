/* The notation options, which vary between textbooks. A zeroed struct holds the defaults. */
#pragma once

#include <glib.h>

typedef enum {
  PW_NAMES_SETS,    /* {q1,q3} */
  PW_NAMES_SHORT,   /* q13 */
  PW_NAMES_LETTERS, /* A, B, C */
  PW_NAMES_NUMBERS, /* 0, 1, 2 */
  PW_NAMES_AUTO,    /* Sets while they are small, and letters otherwise; see pw-auto-names.h. */
} PwNameStyle;

typedef enum {
  PW_TRAP_AUTO, /* Subset construction shows a trap that it reaches; a partial DFA stays partial. */
  PW_TRAP_COMPLETE,
  PW_TRAP_PARTIAL,
} PwTrapMode;

typedef struct {
  gboolean lambda;     /* The empty word is λ, not ε. */
  gboolean subscripts; /* q0 is drawn as q₀. */
  PwNameStyle names;
  PwTrapMode trap;
  gboolean representatives; /* A merged state takes its first member's name, not all of theirs. */
} PwNotation;

/* `notation` may be NULL. Returns a static string. */
static inline const char *
pw_notation_empty_word (const PwNotation *notation)
{
  return notation != NULL && notation->lambda ? "λ" : "ε";
}
