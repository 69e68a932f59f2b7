/* The options of a question in Try It Myself, as a row of buttons that is always of one height. An
 * option can also be picked by typing its name.
 *
 * Signals:
 *   picked (guint position)
 *   cursor-moved (guint state)   the keyboard is on the option for this state, or PW_NO_ID */
#pragma once

#include <adwaita.h>

#include "pw-practice.h"

#define PW_TYPE_OPTION_BAR (pw_option_bar_get_type ())
G_DECLARE_FINAL_TYPE (PwOptionBar, pw_option_bar, PW, OPTION_BAR, AdwBin)

/* Copies what it needs. Buttons that stay the same keep the focus. */
void pw_option_bar_set_question (PwOptionBar *self, const PwQuestion *question);

/* The number of options, and the position of the one that has the focus or G_MAXUINT. */
guint pw_option_bar_get_n_options (PwOptionBar *self);
guint pw_option_bar_get_focus (PwOptionBar *self);
void pw_option_bar_focus (PwOptionBar *self, guint position);

/* Adds a character to the name that is being typed, and picks the option once no longer name can be
 * meant. FALSE, with nothing changed, if no name goes on like that. */
gboolean pw_option_bar_type (PwOptionBar *self, gunichar character);

gboolean pw_option_bar_is_typing (PwOptionBar *self);

/* Picks the option that has been typed so far; FALSE if it is not clear which. */
gboolean pw_option_bar_finish_typing (PwOptionBar *self);
void pw_option_bar_cancel_typing (PwOptionBar *self);
