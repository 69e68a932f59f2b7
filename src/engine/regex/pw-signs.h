/* The many ways in which PDFs, word processors and LaTeX write the signs of automata theory. Both
 * expressions and labels are read with these tables. */
#pragma once

#include <glib.h>

/* The plain character that `character` looks like, or else `character`: * for ∗, ε for ϵ, ∅ for Ø,
 * · for ∘, and a for an italic or full-width a. */
gunichar pw_sign_get_plain (gunichar character);

/* Whether the character looks like ε, λ or ∅, but is also a letter in some language, as ø is. */
gboolean pw_sign_is_also_letter (gunichar character);

/* Whether the character leaves no mark and takes no room, as a zero-width space does. */
gboolean pw_sign_is_invisible (gunichar character);

/* If `text` begins with a LaTeX command that is known, returns the character that it stands for,
 * and stores what follows the command in `end`. A command that only affects spacing, size or font
 * stands for a space. Otherwise returns 0. */
gunichar pw_sign_read_command (const char *text, const char **end);

/* Whether the first `length` bytes of `text` are a name for the empty word, such as eps. */
gboolean pw_sign_names_empty_word (const char *text, gsize length);
