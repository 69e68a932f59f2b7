#include "pw-word-row.h"

#include <glib/gi18n.h>

#include "pw-label.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-word-notice.h"

#define MOST_BYTES_SHOWN 400

struct _PwWordRow {
  AdwBin parent_instance;

  GtkImage *icon;
  GtkLabel *word, *reason;
  GtkActionable *remove, *play;
};

G_DEFINE_FINAL_TYPE (PwWordRow, pw_word_row, ADW_TYPE_BIN)

char *
pw_verdict_describe (const PwVerdict *verdict)
{
  g_autofree char *symbol = verdict->next != 0 ? pw_symbol_to_text (verdict->next) : NULL;

  switch (verdict->outcome) {
  case PW_OUTCOME_ACCEPTED:
    return g_strdup (_ ("Accepted"));
  case PW_OUTCOME_NOT_ACCEPTING:
    return g_strdup (_ ("Ends in no accepting state"));
  case PW_OUTCOME_NO_MOVE:
    /* Translators: a place in the word, counting from 1, and the symbol there. */
    return g_strdup_printf (_ ("Dies at symbol %u, on %s"), (guint) verdict->n_read + 1, symbol);
  default:
    return pw_verdict_describe_foreign_symbol (verdict);
  }
}

static char *
format_word (const char *word, gboolean named_symbols)
{
  PwNotation notation = pw_settings_get_notation ();

  return named_symbols && *word != '\0' ? g_strdup (word) : pw_word_to_text (word, &notation);
}

/* Laying out a word of a million symbols would take seconds. */
static char *
shorten (const char *word, gboolean named_symbols)
{
  if (strnlen (word, MOST_BYTES_SHOWN) < MOST_BYTES_SHOWN)
    return format_word (word, named_symbols);

  g_autofree char *head = g_strndup (word, g_utf8_prev_char (word + MOST_BYTES_SHOWN) - word);
  g_autofree char *text = format_word (head, named_symbols);

  return g_strconcat (text, "…", NULL);
}

void
pw_word_row_show (PwWordRow *self, PwWordModel *model, guint position, gboolean named_symbols)
{
  const PwVerdict *verdict = pw_word_model_get_verdict (model, position);
  gboolean accepted = verdict != NULL && verdict->outcome == PW_OUTCOME_ACCEPTED;
  g_autofree char *word = shorten (pw_word_model_get_word (model, position), named_symbols);
  g_autofree char *reason = verdict != NULL ? pw_verdict_describe (verdict) : NULL;
  const char *classes[] = { accepted ? "success" : "error", NULL };

  gtk_label_set_text (self->word, word);
  gtk_label_set_text (self->reason, reason != NULL ? reason : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->reason), accepted ? NULL : reason);
  gtk_image_set_from_icon_name (self->icon, verdict == NULL ? NULL
                                            : accepted      ? "object-select-symbolic"
                                                            : "window-close-symbolic");
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), classes);
  gtk_actionable_set_action_target (self->remove, "u", position);
  gtk_actionable_set_action_target (self->play, "u", position);
}

static void
pw_word_row_class_init (PwWordRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-word-row.ui");
  gtk_widget_class_bind_template_child (widget_class, PwWordRow, icon);
  gtk_widget_class_bind_template_child (widget_class, PwWordRow, word);
  gtk_widget_class_bind_template_child (widget_class, PwWordRow, reason);
  gtk_widget_class_bind_template_child (widget_class, PwWordRow, remove);
  gtk_widget_class_bind_template_child (widget_class, PwWordRow, play);
}

static void
pw_word_row_init (PwWordRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
