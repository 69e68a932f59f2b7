/* Notices about reading each label as one named symbol (pw-named-symbols.h). */
#pragma once

#include "pw-notice.h"

/* Offers named symbols for a diagram that has labels such as "coin". Returns NULL if it has none;
 * a label that looks like a list or a range does not count. Free it with pw_notice_free (). */
PwNotice *pw_names_notice_new_offer (const PwDiagram *diagram);

/* Gives the diagram named symbols, and adds to `notices` one for the labels that become names but
 * look like something else, such as "a,b". */
void pw_names_notice_convert (PwDiagram *diagram, GPtrArray *notices);
