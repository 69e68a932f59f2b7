/* Asks for a file name and writes generated contents to it, such as a grammar, grades or words. */
#pragma once

#include "pw-workspace.h"

/* Runs on a thread and returns the contents. The caller owns the result. */
typedef GBytes *(*PwGeneratedFileFunc) (gconstpointer data, const char *suffix, GError **error);

typedef struct {
  const char *title; /* Of the file chooser. */
  const char *stem, *suffix;
  PwGeneratedFileFunc make;
  gpointer data;
  GDestroyNotify free_data;
} PwGeneratedFile;

/* Shows the file chooser over `dialog`, which is `window` or one of its dialogs. Takes the struct's
 * `data` and copies its strings. */
void pw_generated_file_save (PwWorkspace *window, GtkWindow *dialog,
                             const PwGeneratedFile *handout);
