/* What Try It Myself adds to a step, whatever the exercise. */
#pragma once

#include "pw-practice.h"

/* Lights the picked states, and lists what is picked in a line of working. */
void pw_step_show_picks (PwStep *step, const PwQuestion *question, const PwNotation *notation);

/* Adds to the key each tone that a question uses and does not explain yet. */
void pw_step_complete_key (PwStep *step);

/* Makes `text` the first line of working, with a tick for PW_TONE_GOOD or a cross for PW_TONE_BAD.
 */
void pw_step_add_reply (PwStep *step, PwTone tone, const char *text);
