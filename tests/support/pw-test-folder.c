#include "pw-test-folder.h"

char *
pw_test_make_folder (void)
{
  char *path = g_dir_make_tmp ("powerset-XXXXXX", NULL);

  g_assert_nonnull (path);
  return path;
}

void
pw_test_remove_folder (const char *path)
{
  const char *argv[] = { "rm", "-rf", "--", path, NULL };

  g_assert_true (g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                               NULL, NULL, NULL));
}
