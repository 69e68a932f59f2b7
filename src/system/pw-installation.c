#include "pw-installation.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
pw_installation_find_built (const char *relative)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  if (program == NULL)
    return NULL;

  /* A built program is BUILD/src/LAYER/PROGRAM. */
  g_autofree char *folder = g_path_get_dirname (program);
  g_autofree char *marker = g_build_filename (folder, "..", "..", "meson-info", NULL);

  if (!g_file_test (marker, G_FILE_TEST_IS_DIR))
    return NULL;
  return g_build_filename (folder, "..", "..", relative, NULL);
}

void
pw_installation_init_locale (void)
{
  g_autofree char *built = pw_installation_find_built ("po");

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, built != NULL ? built : PW_INSTALLED_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
