#include "pw-locale.h"

#include <locale.h>

void
pw_locale_use_utf8 (void)
{
  if (!g_get_charset (NULL))
    setlocale (LC_CTYPE, "C.UTF-8");
}

char *
pw_locale_suspend_translation (void)
{
  char *previous = g_strdup (setlocale (LC_MESSAGES, NULL));

  setlocale (LC_MESSAGES, "C");
  return previous;
}

void
pw_locale_resume_translation (char *previous)
{
  setlocale (LC_MESSAGES, previous);
  g_free (previous);
}
