/* A lesson as a document. One walk chooses what is worth printing; a writer for each format sets
 * it. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"

typedef struct {
  /* `heading` is NULL while it stays that of the step before. Numbers count from 1. */
  void (*step) (gpointer data, guint number, const char *heading, const char *sentence);
  void (*list) (gpointer data, const char *title, const char *items);
  void (*table) (gpointer data, const PwTable *table);

  /* A pane as it is after the step. Unless it could be drawn large enough to read, this returns
   * FALSE, and a table of its moves may follow. NULL for a format with no pictures. */
  gboolean (*figure) (gpointer data, const PwStep *step, guint pane);
  gboolean shows_groups; /* A figure is worth repeating when only its groups have changed. */
} PwWriteupClass;

/* Fails only when cancelled. `budget` may be NULL here and below. */
gboolean pw_writeup_walk (const PwLesson *lesson, const PwWriteupClass *writer, gpointer data,
                          const PwBudget *budget, GError **error);

char *pw_writeup_to_markdown (const PwLesson *lesson, const PwBudget *budget, GError **error);

/* Returns a tikzpicture that needs no more than PW_TIKZ_LIBRARIES. */
typedef char *(*PwTikzFunc) (const PwDiagram *diagram, const PwNotation *notation);

/* A whole document for pdflatex. */
char *pw_writeup_to_latex (const PwLesson *lesson, PwTikzFunc draw, const PwBudget *budget,
                           GError **error);
