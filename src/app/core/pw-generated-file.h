/* Saving a grammar, grades or words under a name that the user chooses. */
#pragma once

#include "pw-workspace.h"

/* Makes the contents on a thread. */
typedef GBytes *(*PwGeneratedFileFunc) (gconstpointer data, const char *suffix, GError **error);

typedef struct {
  const char *title; /* Of the file chooser. */
  const char *stem, *suffix;
  PwGeneratedFileFunc make;
  gpointer data;
  GDestroyNotify free_data;
} PwGeneratedFile;

/* Asks over `dialog`, which is `window` or belongs to it. Takes `data`; copies the text. */
void pw_generated_file_save (PwWorkspace *window, GtkWindow *dialog,
                             const PwGeneratedFile *handout);
