#include "pw-files.h"

#include "pw-load.h"

void
pw_files_install (PwWindow *window)
{
}

void
pw_files_open (PwWindow *window, GFile *const *files, guint n_files)
{
  for (guint i = 0; i < n_files; i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (PwLoaded) loaded =
        pw_load_file (g_file_peek_path (files[i]), PW_LOAD_DEFAULT, NULL, &error);
    g_autofree char *name = g_file_get_basename (files[i]);

    if (loaded != NULL)
      pw_window_add_diagram (window, g_steal_pointer (&loaded->diagram), name);
    else
      pw_window_show_error (window, name, error);
  }
}

void
pw_files_offer_recovery (PwWindow *window)
{
}
