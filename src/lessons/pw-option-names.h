/* Finding the option of a question that the learner is typing the name of.
 *
 * Upper and lower case count only between names that differ in nothing else. A name that ends in a
 * number, such as q10 or G3, can be typed as that number. A set can be typed without its braces,
 * and ∅ as a slash. */
#pragma once

#include <glib.h>

typedef struct {
  guint n_matches; /* The names that begin with what is typed. */
  guint best;      /* The one that is typed in full, or else the only match; G_MAXUINT if there is
                      neither. */
  gboolean is_complete; /* `best` is typed in full, and no longer name matches. */
} PwNameMatch;

PwNameMatch pw_option_names_match (const char *const *names, guint n_names, const char *typed);
