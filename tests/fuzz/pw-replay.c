/* Runs a target on each file of a folder, as a test. */

#include "pw-fuzz.h"

static void
replay (gconstpointer path)
{
  char *contents;
  gsize size;

  g_assert_true (g_file_get_contents (path, &contents, &size, NULL));

  /* A copy with no NUL after it, so that the sanitizer sees a read past the end. */
  g_autoptr (GBytes) input = g_bytes_new (contents, size);
  g_free (contents);
  pw_fuzz_target (input);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_autoptr (GDir) seeds = argc == 2 ? g_dir_open (argv[1], 0, NULL) : NULL;
  g_assert_nonnull (seeds);
  for (const char *name; (name = g_dir_read_name (seeds)) != NULL;) {
    g_autofree char *test = g_strconcat ("/seed/", name, NULL);

    g_test_add_data_func_full (test, g_build_filename (argv[1], name, NULL), replay, g_free);
  }
  return g_test_run ();
}
