#include "pw-other-formats.h"

#include <glib/gi18n.h>

#include "pw-decode.h"

#define SNIFFED_BYTES 4096
#define SPACES " \t\n"

/* Skips white space, and the comments of DOT, TeX and commented JSON. */
static const char *
skip_comments (const char *text)
{
  for (;;) {
    text += strspn (text, SPACES);
    if (*text == '#' || *text == '%' || g_str_has_prefix (text, "//"))
      text += strcspn (text, "\n");
    else if (g_str_has_prefix (text, "/*") && strstr (text + 2, "*/") != NULL)
      text = strstr (text + 2, "*/") + 2;
    else
      return text;
  }
}

static gboolean
skip_keyword (const char **text, const char *keyword)
{
  gsize length = strlen (keyword);

  if (g_ascii_strncasecmp (*text, keyword, length) != 0 || g_ascii_isalnum ((*text)[length]))
    return FALSE;
  *text = skip_comments (*text + length);
  return TRUE;
}

/* [strict] graph|digraph [name] { */
static gboolean
is_dot (const char *text)
{
  skip_keyword (&text, "strict");
  if (!skip_keyword (&text, "digraph") && !skip_keyword (&text, "graph"))
    return FALSE;
  if (*text == '"' && strchr (text + 1, '"') != NULL)
    text = strchr (text + 1, '"') + 1;
  else
    text += strcspn (text, SPACES "{,;|");
  return *skip_comments (text) == '{';
}

/* An object that begins with a key, or an array of objects, arrays or strings. */
static gboolean
is_json (const char *text)
{
  if (*text != '{' && *text != '[')
    return FALSE;

  const char *next = skip_comments (text + 1);

  if (*next == '}' || *next == ']')
    return *skip_comments (next + 1) == '\0';
  return *next == '"' || (*text == '[' && (*next == '{' || *next == '['));
}

static const char *
describe_text (const char *whole)
{
  const char *text = skip_comments (whole);

  if (is_dot (text))
    return _ ("This is a Graphviz DOT file. Powerset exports DOT, but does not open it.");
  if (*text == '\\' &&
      (strstr (text, "{tikzpicture}") != NULL || strstr (text, "{tikz}") != NULL ||
       strstr (text, "\\tikz") != NULL || strstr (text, "\\usetikzlibrary") != NULL))
    return _ ("This is a TikZ picture for LaTeX. Powerset exports TikZ, but does not open it.");
  if (g_str_has_prefix (text, "\\documentclass"))
    return _ ("This is a LaTeX document, which Powerset does not open.");
  if (is_json (text))
    return _ ("This is a JSON file, which Powerset does not open.");
  return NULL;
}

static const char *
describe_zip (const char *data, gsize size)
{
  static const char *const office_parts[] = { "[Content_Types].xml", "_rels/.rels", "docProps/",
                                              "mimetypeapplication/vnd.oasis.opendocument" };

  for (guint i = 0; i < G_N_ELEMENTS (office_parts); i++)
    if (pw_decode_find (data, size, office_parts[i]) != NULL)
      return _ (
          "This is a spreadsheet or another office document, in a zip archive. Powerset does not open it.");
  return _ ("This is a zip archive. Extract it, and open the files inside.");
}

static const char *
describe (const char *data, gsize size)
{
  if (size >= 4 && (memcmp (data, "PK\3\4", 4) == 0 || memcmp (data, "PK\5\6", 4) == 0))
    return describe_zip (data, size);
  if (size >= 5 && memcmp (data, "%PDF-", 5) == 0)
    return _ ("This is a PDF file, which Powerset does not open.");

  g_autoptr (GBytes) head = g_bytes_new_static (data, size);
  g_autofree char *text = pw_decode_text (head, NULL, NULL);

  return text != NULL ? describe_text (text) : NULL;
}

gboolean
pw_check_not_other_format (GBytes *head, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (head, &size);
  const char *message =
      size > 0 && *data != '<' ? describe (data, MIN (size, SNIFFED_BYTES)) : NULL;

  if (message != NULL)
    g_set_error_literal (error, PW_ERROR, PW_ERROR_UNSUPPORTED, message);
  return message == NULL;
}
