/* What the author of a label probably meant, where that is not what it means to JFLAP. */
#pragma once

#include "pw-label-reader.h"
#include "pw-notice.h"

/* Whether the label is doubtful. If so, `kind` receives the doubt, and `meant` the labels that
 * were probably meant, or NULL when there is no telling. Those raise no doubt that has a fix. The
 * label leaves the state `from` of the diagram of `scope`. With no scope, there is no telling what
 * Σ means. Free `meant` with g_strfreev (). */
gboolean pw_label_guess_meaning (const char *label, PwLabelScope *scope, PwId from,
                                 PwNoticeKind *kind, GStrv *meant);
