#include "pw-table-headings.h"

#include <glib/gi18n.h>

#include "pw-cell-text.h"
#include "pw-label.h"

/* These are words of the files, not of the interface, so every language is always understood. */
static const char *const corners[] = {
  "δ",      "Δ",       "𝛿",       "∂",      "\\delta", "delta",   "state",
  "states", "present", "current", "estado", "estados", "zustand", "zustände",
  "état",   "états",   "\\",      "/",      NULL,
};
static const char *const start_headings[] = { "start", "initial", "inicial", "startzustand", NULL };
static const char *const accepting_headings[] = {
  "accepting", "accept",     "accepts",      "final", "aceptación",
  "aceitação", "endzustand", "akzeptierend", NULL,
};
static const char *const caption_headings[] = { "remark",   "remarks",     "notes",   "comment",
                                                "comments", "description", "meaning", NULL };
static const char *const yes_words[] = {
  "yes", "y",  "true", "1",   "x",  "*",    "✓",         "✔",          "→",
  "->",  "sí", "si",   "sim", "ja", "wahr", "verdadero", "verdadeiro", NULL,
};
static const char *const no_words[] = {
  "", "no", "n", "false", "0", "-", "–", "não", "nein", "falsch", "falso", NULL,
};
static const char *const epsilon_lookalikes[] = { "e", "^", "∧", "empty", "null", "nil", NULL };

#define EPSILON "(?:[εϵɛ𝜀𝜖∈∊єλ𝜆]|eps|\\\\?(?:(?:var)?epsilon|lambda))"

static gboolean
is_among (const char *text, gsize length, const char *const *words)
{
  for (; *words != NULL; words++)
    if (strlen (*words) == length && g_ascii_strncasecmp (text, *words, length) == 0)
      return TRUE;
  return FALSE;
}

/* Compiles `source` into `pattern` on first use. */
static gboolean
matches (GRegex **pattern, const char *source, const char *text)
{
  if (g_once_init_enter (pattern))
    g_once_init_leave (pattern, g_regex_new (source, G_REGEX_CASELESS, 0, NULL));
  return g_regex_match (*pattern, text, 0, NULL);
}

/* Whether the text is a spelling of ε other than ε and λ themselves, such as "eps" or "ε-move". */
static gboolean
is_epsilon_word (const char *text)
{
  static GRegex *pattern;

  return matches (&pattern,
                  "^(?!(?-i:[ελΕЄ])$)(?:" EPSILON "(?: ?\\((?:empty[a-z ]*|" EPSILON ")\\))?"
                  "|(?:" EPSILON "|e|empty|null)[-‐–_ ](?:move|transition|edge|arrow|step)s?"
                  "|empty (?:word|string))$",
                  text);
}

static gboolean
is_closure (const char *text)
{
  static GRegex *pattern;

  return matches (&pattern,
                  "^(?:" EPSILON " ?\\^?(?:[*∗]|\\{\\*\\})|(?-i:E)\\(\\w+\\)"
                  "|(?:(?:" EPSILON "|e)[-‐–_ ]?closure|eclose)(?: ?\\(\\w+\\))?)$",
                  text);
}

gboolean
pw_table_resembles_epsilon (const char *label)
{
  static GRegex *pattern;

  return is_among (label, strlen (label), epsilon_lookalikes) ||
         matches (&pattern, "(?<!\\pL)" EPSILON "(?!\\pL)", label);
}

gboolean
pw_table_is_corner (const char *text)
{
  return is_among (text, strlen (text), corners) ||
         is_among (text, strcspn (text, " /\\("), corners) ||
         (text[0] == 'Q' && text[1] != '\0' &&
          strchr ("/\\", text[1 + (text[1] == ' ' && text[2] != '\0')]) != NULL);
}

PwColumnKind
pw_table_get_column_kind (const char *heading)
{
  gsize length = strcspn (heading, " ?");

  if (is_closure (heading))
    return PW_COLUMN_CLOSURE;
  return is_among (heading, length, start_headings)       ? PW_COLUMN_START
         : is_among (heading, length, accepting_headings) ? PW_COLUMN_ACCEPTING
         : is_among (heading, length, caption_headings)   ? PW_COLUMN_CAPTION
                                                          : PW_COLUMN_TARGETS;
}

gboolean
pw_table_parse_flag (const char *text, gboolean *value)
{
  *value = is_among (text, strlen (text), yes_words);
  return *value || is_among (text, strlen (text), no_words);
}

/* The symbol in a heading such as "input 0", "on a", "x = 0", "δ(q, 0)" or “a”; otherwise NULL. */
static char *
find_wrapped_symbol (const char *text)
{
  static GRegex *pattern;
  g_autoptr (GMatchInfo) match = NULL;

  if (g_once_init_enter (&pattern))
    g_once_init_leave (
        &pattern,
        g_regex_new (
            "^(?|(?:next state )?(?:(?:on|for) input|input|on|for|entrada|eingabe)[ :=]+(\\S+)"
            "|(?:[a-z]|input) ?= ?(\\w+)"
            "|(?:δ|\\\\?delta) ?\\([^,]*, ?(\\S+)\\)"
            "|[\"'‘“](\\w)[\"'’”])$",
            G_REGEX_CASELESS, 0, NULL));
  return g_regex_match (pattern, text, 0, &match) ? g_match_info_fetch (match, 1) : NULL;
}

gboolean
pw_table_is_special_heading (const char *text)
{
  g_autofree char *symbol = find_wrapped_symbol (text);
  g_autofree char *trimmed = pw_cell_text_trim (text, strlen (text));
  g_autofree char *plain = g_utf8_normalize (trimmed, -1, G_NORMALIZE_NFKC);

  return symbol != NULL || strchr (text, ' ') != NULL || !g_str_equal (plain, text) ||
         is_epsilon_word (text) || pw_table_get_column_kind (text) != PW_COLUMN_TARGETS;
}

/* Text from a PDF has italic and full-width forms of letters and digits, which NFKC makes plain. */
static GStrv
parse_labels (const PwTableCell *heading, GError **error)
{
  if (heading->guarded)
    return pw_labels_parse (heading->text, error);

  g_autofree char *plain = g_utf8_normalize (heading->text, -1, G_NORMALIZE_NFKC);
  g_autofree char *symbol = find_wrapped_symbol (plain);
  const char *text = symbol != NULL ? symbol : plain;

  /* The headings are the whole alphabet, so "other" can only be the name of one more symbol. */
  if (g_ascii_strcasecmp (text, "other") == 0 || g_ascii_strcasecmp (text, "else") == 0)
    return g_strdupv ((char *[]){ (char *) text, NULL });
  return pw_labels_parse (is_epsilon_word (text) ? "ε" : text, error);
}

/* Whether the heading has a word with a space in it, or a list with only spaces between. The latter
 * is usually several columns that were not told apart. */
static gboolean
has_stray_space (const PwTableCell *heading, char **labels)
{
  if (heading->guarded || labels == NULL)
    return FALSE;
  if (g_strv_length (labels) > 1 && strpbrk (heading->text, " \t") != NULL &&
      strpbrk (heading->text, ",;|/") == NULL)
    return TRUE;
  for (; *labels != NULL; labels++)
    if (strchr (*labels, ' ') != NULL && pw_label_classify (*labels, NULL, NULL) == PW_LABEL_WORD)
      return TRUE;
  return FALSE;
}

gboolean
pw_table_is_prose (const PwTableCell *heading)
{
  g_auto (GStrv) labels = parse_labels (heading, NULL);

  return has_stray_space (heading, labels) &&
         pw_table_get_column_kind (heading->text) == PW_COLUMN_TARGETS;
}

GStrv
pw_table_parse_heading (const PwTableCell *heading, GError **error)
{
  g_auto (GStrv) labels = parse_labels (heading, error);

  if (has_stray_space (heading, labels)) {
    g_set_error_literal (
        error, PW_ERROR, PW_ERROR_INVALID,
        _ ("A heading is a symbol, or several with commas between. Write a symbol’s name without spaces."));
    return NULL;
  }
  return g_steal_pointer (&labels);
}
