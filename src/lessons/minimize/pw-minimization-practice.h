/* What Try It Myself has in common for both methods of minimization. */
#pragma once

#include "pw-minimization.h"

/* The practice class of a lesson on minimization begins with this. */
typedef struct {
  PwPracticeClass parent;
  const PwMinimization *(*get_minimization) (const PwLesson *lesson);

  /* The group that each state is shown in when it is merged. Free the result with g_free (). */
  PwGroupTag *(*list_groups) (const PwLesson *lesson);
} PwMinimizationPracticeClass;

/* For the step that merges states: the learner builds the table of the merged DFA. */
extern const PwExercise pw_merging_exercise;

/* For PwExercise. */
const PwDiagram *pw_minimization_practice_get_diagram (const PwLesson *lesson);

/* Whether `cell`, a number as in PwAttempt, has a move that the learner has yet to fill in. */
gboolean pw_attempt_is_open (const PwAttempt *self, const PwAutomaton *dfa, guint cell);

/* Makes the attempt ask for the next open cell in the rows of the states `rows`, from its present
 * cell on and then from the top. FALSE when there is none. */
gboolean pw_attempt_find_open_cell (PwAttempt *self, const PwAutomaton *dfa, const GArray *rows);
