/* What the tests of lessons and of the stage share. */
#pragma once

#include "pw-conversion-lessons.h"
#include "pw-test.h"

typedef PwLesson *(*PwTestMethod) (const PwDiagram *diagram, const PwNotation *notation,
                                   const PwBudget *budget, GError **error);

/* From data/examples, by its name without the suffix. */
PwDiagram *pw_test_example (const char *name);

/* `source` is the name of an example, or text for pw_test_diagram (). */
PwLesson *pw_test_lesson (PwTestMethod method, const char *source, const PwNotation *notation);

/* A random automaton with its states in a row, and a random notation for it. A quarter of the NFAs
 * have several start states. */
PwDiagram *pw_test_random_diagram (GRand *rand, gboolean deterministic, PwNotation *notation);

/* The first step whose heading, sentence or working holds `text`; fails the test when there is
 * none. */
guint pw_test_find_step (const PwLesson *lesson, const char *text);

/* Rows end in ";", cells are parted by "|", and a cell that is not filled in is "?". */
char *pw_test_table_to_text (const PwTable *table);

PwRef pw_test_find_state (const PwStep *step, guint pane, const char *name);

/* The same names and the same moves, wherever they are drawn. */
void pw_test_assert_same_diagram (const PwDiagram *a, const PwDiagram *b);

/* Asserts that each step is sound and starts where the one before it ended, and that the last ends
 * with the result. */
void pw_test_assert_continuous (const PwLesson *lesson);

#define pw_assert_holds(text, part)                                                                \
  g_assert_cmpstr (strstr ((text), (part)) != NULL ? (part) : (text), ==, (part))
