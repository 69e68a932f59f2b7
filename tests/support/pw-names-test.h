/* What the tests of named symbols share. The caller owns every result. */
#pragma once

#include "pw-test.h"

#define PW_TEST_TURNSTILE "L-coin->U L-push->L U-coin->U U-push->L; L"

/* pw_test_diagram () with each label as one symbol. */
PwDiagram *pw_test_named_diagram (const char *text);

/* Picks the three names that stand for a, b and c in the two functions below. They are in order,
 * and most are awkward in some format. */
void pw_test_pick_names (GRand *rand, const char *names[3]);

/* A copy of a diagram over a, b and c with `names` as its symbols. */
PwDiagram *pw_test_rename_diagram (const PwDiagram *diagram, const char *const names[3]);

/* A word over a, b and c as the same word over `names`. */
char *pw_test_rename_word (const char *word, const char *const names[3]);

/* Asserts that `named` is `plain` with `names` as its symbols: the same states, with the same names
 * and in the same order, and the same moves. */
void pw_test_assert_renamed (const PwDiagram *plain, const PwDiagram *named,
                             const char *const names[3]);
