/* A naive learner for Try It Myself, who works each answer out from what is on the stage. It reads
 * English, and automata of up to 64 states. */
#pragma once

#include "pw-practice.h"

/* An answer has a bit for the position of each option that is picked; or it is this. */
#define PW_TEST_ALTERNATIVE G_MAXUINT64

/* Every answer (guint64) that is right. Where a question only chooses what to work on, these are
 * the choices that lead to a split or a mark. The caller owns the array. */
GArray *pw_test_list_right_answers (const PwPractice *practice);

/* Whether picking an option only chooses a group or a state of a pair. */
gboolean pw_test_only_chooses (const PwPractice *practice);

gboolean pw_test_holds_answer (const GArray *answers, guint64 answer);
