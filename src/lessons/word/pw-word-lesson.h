/* Playing a word: tokens run along all branches at once, over a tape.
 *
 * Each fails with PW_ERROR_NO_START, and with PW_ERROR_LIMIT past PW_MAX_PLAYED_WORD symbols.
 * `notation` may be NULL. The caller owns the returned lesson. */
#pragma once

#include "pw-lesson.h"

#define PW_MAX_PLAYED_WORD 1000U

PwLesson *pw_word_lesson_new (const PwDiagram *diagram, const char *word,
                              const PwNotation *notation, GError **error);

/* On two automata side by side, which are called `titles`. */
PwLesson *pw_word_lesson_new_both (const PwDiagram *const diagrams[2], const char *const titles[2],
                                   const char *word, const PwNotation *notation, GError **error);

/* From two states of one automaton at once. It needs no start state. */
PwLesson *pw_word_lesson_new_from (const PwDiagram *diagram, const char *word, const PwId states[2],
                                   const PwNotation *notation, GError **error);
