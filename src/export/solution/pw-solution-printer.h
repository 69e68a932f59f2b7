/* Prints a lesson as a worked solution. pw_solution_print () decides which sentences, tables and
 * diagrams appear, and each format supplies the callbacks that typeset them. The callbacks borrow
 * their arguments. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"

typedef struct {
  /* `heading` is NULL if it is the same as the previous step's. Numbers count from 1. */
  void (*step) (gpointer data, guint number, const char *heading, const char *sentence);
  void (*working) (gpointer data, const char *line);
  void (*table) (gpointer data, const PwTable *table);

  /* Draws a pane as it is after the step. Returns FALSE if the diagram is too large to be legible;
   * a table of its moves may then follow. NULL for a format with no pictures. */
  gboolean (*figure) (gpointer data, const PwStep *step, guint pane);
  gboolean shows_groups; /* Print a figure again when only its groups of states have changed. */
} PwSolutionPrinter;

/* Fails only when cancelled. `budget` may be NULL. */
gboolean pw_solution_print (const PwLesson *lesson, const PwSolutionPrinter *printer, gpointer data,
                            const PwBudget *budget, GError **error);
