#include "pw-word-list.h"

#include "pw-decode.h"
#include "pw-file.h"

GStrv
pw_word_list_parse (GBytes *bytes, GError **error)
{
  g_autofree char *text = pw_decode_text (bytes, NULL, error);

  if (text == NULL)
    return NULL;

  /* g_strsplit () would count a last, empty word after the final line ending. */
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();
  for (char *word = text, *next; *word != '\0'; word = next) {
    char *end = word + strcspn (word, "\n");

    next = end + (*end == '\n');
    *end = '\0';
    g_strv_builder_add (words, word);
  }
  return g_strv_builder_end (words);
}

GStrv
pw_word_list_load (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = pw_file_read (path, PW_MAX_WORD_LIST_BYTES, error);

  return bytes != NULL ? pw_word_list_parse (bytes, error) : NULL;
}
