/* Guesses what the author of a label meant, where JFLAP reads it differently: "a,b" was probably
 * meant as a or b, but JFLAP reads it as one word of three symbols. */
#pragma once

#include "pw-notice.h"

/* Returns TRUE if the label probably does not mean what its author intended. Then `kind` receives
 * the reason, and `meant` receives the labels that were probably intended, or NULL if they cannot
 * be guessed; free them with g_strfreev (). Guessing again on one of those labels never suggests a
 * further replacement. */
gboolean pw_label_guess_meaning (const char *label, PwNoticeKind *kind, GStrv *meant);
