/* Finding the program's own files, whether it is installed or runs from its build folder. */
#pragma once

#include <glib.h>

/* `relative` under the build folder, or NULL when the program is installed. Free with g_free (). */
char *pw_installation_find_built (const char *relative);

/* Adopts the user's locale and finds the translations. */
void pw_installation_init_locale (void);
