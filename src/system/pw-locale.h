/* Changes to the process's locale. They affect every thread. */
#pragma once

#include <glib.h>

/* Makes UTF-8 the character set, if the user's locale has another. */
void pw_locale_use_utf8 (void);

/* Turns translation off, so that messages are in English. Returns the previous setting, which
 * pw_locale_resume_translation () takes, restores and frees. */
char *pw_locale_suspend_translation (void);
void pw_locale_resume_translation (char *previous);
