#include "pw-option-names.h"

#include <string.h>

#include "pw-naming.h"

/* How well what is typed fits a name, from worst to best. */
typedef enum {
  FIT_NONE,
  FIT_BEGINNING,
  FIT_SHORT_FORM,
  FIT_OTHER_CASE,
  FIT_EXACT,
} Fit;

/* Free it with g_free (). */
static char *
shorten (const char *name)
{
  const char *number = name;
  glong length = g_utf8_strlen (name, -1);

  if (g_str_equal (name, PW_TRAP_NAME))
    return g_strdup ("/");
  if (length > 2 && *name == '{' && g_str_has_suffix (name, "}"))
    return g_utf8_substring (name, 1, length - 1);
  while (g_unichar_isalpha (g_utf8_get_char (number)))
    number = g_utf8_next_char (number);
  return g_strdup (*number != '\0' && number[strspn (number, "0123456789")] == '\0' ? number
                                                                                    : name);
}

/* `whole` is the result if `typed` is all of `form`, in either case. */
static Fit
compare (const char *form, const char *typed, Fit whole)
{
  g_autofree char *folded_form = g_utf8_casefold (form, -1);
  g_autofree char *folded = g_utf8_casefold (typed, -1);

  if (g_str_equal (folded_form, folded))
    return whole;
  return g_str_has_prefix (folded_form, folded) ? FIT_BEGINNING : FIT_NONE;
}

static Fit
get_fit (const char *name, const char *typed)
{
  g_autofree char *short_form = shorten (name);
  Fit as_written = compare (name, typed, g_str_equal (name, typed) ? FIT_EXACT : FIT_OTHER_CASE);
  Fit shortened = compare (short_form, typed, FIT_SHORT_FORM);

  return MAX (as_written, shortened);
}

PwNameMatch
pw_option_names_match (const char *const *names, guint n_names, const char *typed)
{
  PwNameMatch match = { 0, G_MAXUINT };
  Fit best_fit = FIT_NONE;
  gboolean has_longer = FALSE;

  for (guint i = 0; i < n_names; i++) {
    Fit fit = get_fit (names[i], typed);

    match.n_matches += fit != FIT_NONE;
    has_longer |= fit == FIT_BEGINNING;
    if (fit >= best_fit)
      match.best = fit > best_fit ? i : G_MAXUINT;
    best_fit = MAX (best_fit, fit);
  }
  match.is_complete = match.best != G_MAXUINT && !has_longer;
  return match;
}
