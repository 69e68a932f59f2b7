/* Quoting alone protects nothing: a spreadsheet still runs "=1" and turns "007" into 7. So text
 * that it could take for a formula, a number, a date or a truth value gets an apostrophe in front,
 * the spreadsheets' own sign for "this is text". Text that starts with an apostrophe gets another,
 * so a script recovers any field by dropping one. */
#include "pw-grade-csv.h"

#include "pw-symbol.h"

#define HEADINGS                                                                                   \
  "file,verdict,dfa,states,minimal_states,wrongly_accepted,wrongly_rejected,notices\n"

/* The characters that start a formula (also in full width), an error value or escaped text. */
#define RISKY_STARTS "=+-@＝＋－＠#'"

static gboolean
has_digit (const char *text)
{
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_isdigit (g_utf8_get_char (p)))
      return TRUE;
  return FALSE;
}

/* Any digit may be part of a number or a date: 1e5, (5), mar1. */
static gboolean
could_be_value (const char *text)
{
  return has_digit (text) || g_ascii_strcasecmp (text, "true") == 0 ||
         g_ascii_strcasecmp (text, "false") == 0;
}

static void
append_text (GString *csv, const char *text, gboolean guarded)
{
  g_autoptr (GString) field = g_string_new (text);
  gunichar first = g_utf8_get_char (text);

  if (guarded || (first != 0 &&
                  (g_utf8_strchr (RISKY_STARTS, -1, first) != NULL || g_unichar_isspace (first))))
    g_string_prepend_c (field, '\'');

  /* Some spreadsheets also split at semicolons and tabs. */
  if (strpbrk (text, ",;\t\"\r\n") != NULL) {
    g_string_replace (field, "\"", "\"\"", 0);
    g_string_append_printf (csv, "\"%s\"", field->str);
  } else {
    g_string_append (csv, field->str);
  }
}

static void
append_path (GString *csv, const char *path)
{
  g_autofree char *name = g_filename_display_name (path);
  gboolean has_suffix = g_regex_match_simple ("\\.(jff|jflap|att|png|svg|xml|txt|pdf|zip)$", name,
                                              G_REGEX_CASELESS, 0);

  append_text (csv, name, !has_suffix && could_be_value (name));
}

/* A plain ε stands for the empty word, so a word that is the symbol ε gets an apostrophe. */
static void
append_word (GString *csv, const char *word)
{
  g_autofree char *text = word != NULL ? pw_word_spell (word) : NULL;

  if (text != NULL)
    append_text (csv, *text != '\0' ? text : "ε", could_be_value (text) || g_str_equal (text, "ε"));
  g_string_append_c (csv, ',');
}

GBytes *
pw_grades_to_csv (const GPtrArray *grades, gboolean with_bom)
{
  static const char *const verdicts[] = {
    [PW_GRADE_CORRECT] = "correct",
    [PW_GRADE_WRONG] = "wrong",
    [PW_GRADE_ERROR] = "error",
  };
  GString *csv = g_string_new (with_bom ? "\xef\xbb\xbf" HEADINGS : HEADINGS);

  for (guint i = 0; i < grades->len; i++) {
    const PwGrade *grade = grades->pdata[i];

    append_path (csv, grade->path);
    g_string_append_printf (csv, ",%s,", verdicts[grade->verdict]);
    if (grade->was_read)
      g_string_append_printf (csv, "%s,%u,", grade->kind <= PW_KIND_PARTIAL_DFA ? "yes" : "no",
                              grade->n_states);
    else
      g_string_append (csv, ",,");
    if (grade->n_minimal_states > 0)
      g_string_append_printf (csv, "%u", grade->n_minimal_states);
    g_string_append_c (csv, ',');
    append_word (csv, grade->wrongly_accepted);
    append_word (csv, grade->wrongly_rejected);
    append_text (csv, grade->notices, FALSE);
    g_string_append_c (csv, '\n');
  }
  return g_string_free_to_bytes (csv);
}
