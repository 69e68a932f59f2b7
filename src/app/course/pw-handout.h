/* Saving a grammar, grades or words under a name that the user chooses. */
#pragma once

#include "pw-window.h"

/* Makes the contents on a thread. */
typedef GBytes *(*PwHandoutFunc) (gconstpointer data, const char *suffix, GError **error);

typedef struct {
  const char *title; /* Of the file chooser. */
  const char *stem, *suffix;
  PwHandoutFunc make;
  gpointer data;
  GDestroyNotify free_data;
} PwHandout;

/* Asks over `dialog`, which is `window` or belongs to it. Takes `data`; copies the text. */
void pw_handout_save (PwWindow *window, GtkWindow *dialog, const PwHandout *handout);
