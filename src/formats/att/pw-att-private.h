/* The contents of an .att file, with the file's own state numbers. */
#pragma once

#include "pw-move-list.h"

/* A line that has no move, and only says whether a state accepts. */
typedef struct {
  guint32 state;
  gboolean accepting;
} PwAttFinal;

typedef struct {
  PwMoveList arcs;
  PwAttFinal *finals;
  gsize n_finals;
  guint32 start;
  guint32 highest; /* The highest state number. */
} PwAttLines;

/* Renumbers the states from 0 without gaps, and returns how many there are; 0 on failure. */
guint32 pw_att_close_gaps (PwAttLines *self, PwMemory *memory);
