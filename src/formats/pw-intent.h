/* What the author of a label probably meant, where that is not what it means to JFLAP. */
#pragma once

#include "pw-notice.h"

/* Whether the label is doubtful. If so, `kind` receives the doubt, and `meant` the labels that
 * were probably meant, or NULL when there is no telling. Those raise no doubt that has a fix. */
gboolean pw_intent_guess (const char *label, PwNoticeKind *kind, GStrv *meant);
