/* Temporary folders for tests. */
#pragma once

#include <glib.h>

/* Makes an empty folder. Free its path with g_free (). */
char *pw_test_make_folder (void);

/* Removes the folder and everything in it. */
void pw_test_remove_folder (const char *path);
