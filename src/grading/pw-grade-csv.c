#include "pw-grade-csv.h"

#include "pw-csv.h"
#include "pw-symbol.h"

#define HEADINGS                                                                                   \
  "file,verdict,dfa,states,minimal_states,wrongly_accepted,wrongly_rejected,notices\n"

static void
append_path (GString *csv, const char *path)
{
  g_autofree char *name = g_filename_display_name (path);
  gboolean has_suffix = g_regex_match_simple ("\\.(jff|jflap|att|png|svg|xml|txt|pdf|zip)$", name,
                                              G_REGEX_CASELESS, 0);

  pw_csv_append_field (csv, name, !has_suffix && pw_csv_could_be_value (name));
}

/* A plain ε stands for the empty word, so a word that is the symbol ε gets an apostrophe. */
static void
append_word (GString *csv, const char *word)
{
  g_autofree char *text = word != NULL ? pw_word_spell (word) : NULL;

  if (text != NULL)
    pw_csv_append_field (csv, *text != '\0' ? text : "ε",
                         pw_csv_could_be_value (text) || g_str_equal (text, "ε"));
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
  GString *csv = g_string_new (with_bom ? PW_CSV_BYTE_ORDER_MARK HEADINGS : HEADINGS);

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
    pw_csv_append_field (csv, grade->notices, FALSE);
    g_string_append_c (csv, '\n');
  }
  return g_string_free_to_bytes (csv);
}
