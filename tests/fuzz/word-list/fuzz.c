#include "pw-fuzz.h"
#include "pw-word-list.h"

void
pw_fuzz_target (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) words = pw_word_list_parse (input, &error);

  if (words == NULL)
    pw_fuzz_assert_refusal (error);
  for (guint i = 0; words != NULL && words[i] != NULL; i++) {
    g_assert_true (g_utf8_validate (words[i], -1, NULL));
    g_assert_null (strpbrk (words[i], "\r\n"));
  }
}
