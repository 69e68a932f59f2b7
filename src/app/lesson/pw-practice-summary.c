#include "pw-practice-summary.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "pw-resources.h"

#define MOST_LISTED 4 /* Mistakes of one kind; the others give only their places. */

static char *
write_score (const PwTally *tally)
{
  return g_strdup_printf (ngettext ("%u of %u question right the first time",
                                    "%u of %u questions right the first time", tally->n_questions),
                          tally->n_right_first, tally->n_questions);
}

/* Takes `part`. */
static void
append_part (GString *text, const char *separator, char *part)
{
  g_string_append_printf (text, "%s%s", text->len > 0 ? separator : "", part);
  g_free (part);
}

/* "2 mistakes · 1 hint · 1 answer shown". Without `with_zeros` it may be empty. */
static char *
write_counts (const PwTally *tally, gboolean with_zeros)
{
  GString *text = g_string_new (NULL);

  if (with_zeros || tally->n_mistakes > 0)
    append_part (text, " · ",
                 g_strdup_printf (ngettext ("%u mistake", "%u mistakes", tally->n_mistakes),
                                  tally->n_mistakes));
  if (with_zeros || tally->n_hints > 0)
    append_part (
        text, " · ",
        g_strdup_printf (ngettext ("%u hint", "%u hints", tally->n_hints), tally->n_hints));
  if (with_zeros || tally->n_shown > 0)
    append_part (text, " · ",
                 g_strdup_printf (ngettext ("%u answer shown", "%u answers shown", tally->n_shown),
                                  tally->n_shown));
  return g_string_free (text, FALSE);
}

static gboolean
repeats_last (const GArray *mistakes, guint i)
{
  const PwMistake *mistake = &g_array_index (mistakes, PwMistake, i);

  return i > 0 && g_str_equal (mistake[-1].place, mistake->place) &&
         g_str_equal (mistake[-1].reason, mistake->reason);
}

/* A line for each of the first mistakes, and one for the places of the others. */
static char *
write_mistakes (const GArray *mistakes)
{
  GString *text = g_string_new (NULL);
  g_autoptr (GString) others = g_string_new (NULL);

  for (guint i = 0, n_listed = 0; i < mistakes->len; i++) {
    const PwMistake *mistake = &g_array_index (mistakes, PwMistake, i);

    if (repeats_last (mistakes, i))
      continue;
    if (n_listed++ >= MOST_LISTED)
      append_part (others, "; ", g_strdup (mistake->place));
    else if (g_str_has_prefix (mistake->reason, mistake->place))
      append_part (text, "\n", g_strdup (mistake->reason));
    else
      /* Translators: where a mistake was made, such as "From A on b", and a sentence about it. */
      append_part (text, "\n",
                   g_strdup_printf (C_ ("mistake", "%s — %s"), mistake->place, mistake->reason));
  }
  if (others->len > 0)
    /* Translators: %s is a list of places where mistakes were made. */
    append_part (text, "\n", g_strdup_printf (_ ("Also: %s"), others->str));
  return g_string_free (text, FALSE);
}

static void
add_row (GtkBuilder *builder, const char *group, const char *title, const char *subtitle,
         const char *count)
{
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
  GtkWidget *label = gtk_label_new (count);

  /* The text is set only after markup is off, since it holds the names of states. */
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), title);
  adw_action_row_set_subtitle (row, subtitle);
  gtk_widget_add_css_class (label, "numeric");
  adw_action_row_add_suffix (row, label);
  adw_preferences_group_add (ADW_PREFERENCES_GROUP (gtk_builder_get_object (builder, group)),
                             GTK_WIDGET (row));
}

static void
add_topics (GtkBuilder *builder, const PwPracticeRecord *record)
{
  g_autoptr (GArray) topics = pw_practice_record_list_topics (record);

  for (guint i = 0; i < topics->len; i++) {
    const PwTally *tally = &g_array_index (topics, PwTally, i);
    g_autofree char *counts = write_counts (tally, FALSE);
    /* Translators: the answers that were right the first time, and all the questions. */
    g_autofree char *score =
        g_strdup_printf (C_ ("score", "%u of %u"), tally->n_right_first, tally->n_questions);

    add_row (builder, "topics", tally->topic, counts, score);
  }
}

static void
add_mistakes (GtkBuilder *builder, const PwPracticeRecord *record)
{
  const GArray *kinds = pw_practice_record_get_mistakes (record);

  gtk_widget_set_visible (GTK_WIDGET (gtk_builder_get_object (builder, "mistakes")),
                          kinds->len > 0);
  for (guint i = 0; i < kinds->len; i++) {
    const PwMistakeKind *kind = &g_array_index (kinds, PwMistakeKind, i);
    g_autofree char *list = write_mistakes (kind->mistakes);
    g_autofree char *count = g_strdup_printf ("%u×", kind->mistakes->len);

    add_row (builder, "mistakes", kind->kind, list, count);
  }
}

GtkWidget *
pw_practice_summary_new (const PwPracticeRecord *record)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-practice-summary.ui");
  GObject *page = g_object_ref (gtk_builder_get_object (builder, "page"));
  PwTally total = pw_practice_record_get_total (record);
  g_autofree char *score = write_score (&total);
  g_autofree char *counts = write_counts (&total, TRUE);

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "score")), score);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "counts")), counts);
  add_topics (builder, record);
  add_mistakes (builder, record);
  g_object_force_floating (page);
  return GTK_WIDGET (page);
}

char *
pw_practice_summary_describe (const PwPracticeRecord *record)
{
  const GArray *kinds = pw_practice_record_get_mistakes (record);
  PwTally total = pw_practice_record_get_total (record);
  GString *text = g_string_new (NULL);

  append_part (text, "\n", write_score (&total));
  append_part (text, "\n", write_counts (&total, TRUE));
  for (guint i = 0; i < kinds->len; i++) {
    append_part (text, "\n", g_strdup (g_array_index (kinds, PwMistakeKind, i).kind));
    append_part (text, "\n", write_mistakes (g_array_index (kinds, PwMistakeKind, i).mistakes));
  }
  return g_string_free (text, FALSE);
}
