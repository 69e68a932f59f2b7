/* What a file says, with states under the numbers that it gave them. */
#pragma once

#include "pw-move-list.h"

/* A line of one state. */
typedef struct {
  guint32 state;
  gboolean accepting;
} PwAttFinal;

typedef struct {
  PwMoveList arcs;
  PwAttFinal *finals;
  gsize n_finals;
  guint32 start;
  guint32 highest; /* Of the states' numbers. */
} PwAttLines;

/* Renumbers the states from 0 without gaps, and returns how many there are; 0 on failure. */
guint32 pw_att_close_gaps (PwAttLines *self, PwMemory *memory);
