#include "pw-expression-entry.h"

#include <glib/gi18n.h>

#include "pw-alphabet.h"
#include "pw-job.h"
#include "pw-label.h"
#include "pw-language.h"
#include "pw-regex-parse.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-symbol.h"
#include "pw-thompson.h"

#define SYNTAX_KEY "regex-syntax"
#define LONGEST_READING 160
#define MOST_NOTICES 2 /* The next shows when one of these is dealt with. */
#define N_EXAMPLES 6
#define LONGEST_EXAMPLES 400           /* Bytes; more would not fit on the line. */
#define MOST_STATES_FOR_EXAMPLES 20000 /* The preview gives up early; it runs at every key. */

struct _PwExpressionEntry {
  AdwBin parent_instance;

  GtkEntry *entry;
  GtkEditable *alphabet;
  GtkCheckButton *named;
  GtkLabel *legend, *reading, *notices, *examples;

  gboolean valid;
  char *default_alphabet;
  GCancellable *sampling;
};

G_DEFINE_FINAL_TYPE (PwExpressionEntry, pw_expression_entry, ADW_TYPE_BIN)

enum {
  PROP_VALID = 1,
  N_PROPS
};

static GParamSpec *props[N_PROPS];

enum {
  SIGNAL_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static gboolean
is_posix (void)
{
  g_autofree char *syntax = g_settings_get_string (pw_settings_get (), SYNTAX_KEY);

  return g_str_equal (syntax, "posix");
}

PwPrintFlags
pw_expression_get_print_flags (void)
{
  return (is_posix () ? PW_PRINT_POSIX : 0) |
         (pw_settings_get_notation ().lambda ? PW_PRINT_LAMBDA : 0);
}

void
pw_expression_add_syntax_action (GtkWidget *widget)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  g_autoptr (GAction) action = g_settings_create_action (pw_settings_get (), SYNTAX_KEY);

  g_action_map_add_action (G_ACTION_MAP (group), action);
  gtk_widget_insert_action_group (widget, "expression", G_ACTION_GROUP (group));
}

static PwSyntax
get_syntax (void)
{
  return is_posix () ? PW_SYNTAX_POSIX : PW_SYNTAX_TEXTBOOK;
}

static const char *
get_text (PwExpressionEntry *self)
{
  return gtk_editable_get_text (GTK_EDITABLE (self->entry));
}

static gboolean
is_named (PwExpressionEntry *self)
{
  return gtk_check_button_get_active (self->named);
}

/* The field for the alphabet shows, and counts, only when the expression can choose from it. */
static gboolean
uses_alphabet (PwExpressionEntry *self)
{
  return is_posix () || pw_regex_uses_alphabet (get_text (self));
}

static char *
dup_alphabet (PwExpressionEntry *self, GError **error)
{
  const char *typed = gtk_editable_get_text (self->alphabet);

  if (!uses_alphabet (self))
    return g_strdup ("");
  if (*typed == '\0' && self->default_alphabet != NULL)
    return g_strdup (self->default_alphabet);
  return is_named (self) ? pw_alphabet_parse_names (typed, error)
                         : pw_alphabet_parse (typed, error);
}

static PwRegex *
parse (PwExpressionEntry *self, guint *column, GError **error)
{
  g_autofree char *alphabet = dup_alphabet (self, error);

  if (alphabet == NULL)
    return NULL;
  if (is_named (self))
    return pw_regex_parse_names (get_text (self), get_syntax (), alphabet, column, error);
  return pw_regex_parse (get_text (self), get_syntax (), alphabet, column, error);
}

PwRegex *
pw_expression_entry_dup_regex (PwExpressionEntry *self)
{
  return parse (self, NULL, NULL);
}

void
pw_expression_entry_set_named (PwExpressionEntry *self, gboolean named)
{
  gtk_check_button_set_active (self->named, named);
}

void
pw_expression_entry_set_alphabet (PwExpressionEntry *self, const char *symbols)
{
  g_free (self->default_alphabet);
  self->default_alphabet = g_strdup (symbols);
  for (const char *p = symbols; p != NULL && *p != '\0'; p = g_utf8_next_char (p))
    if (pw_symbol_to_character (g_utf8_get_char (p)) == 0)
      gtk_check_button_set_active (self->named, TRUE);
}

typedef struct {
  PwExpressionEntry *entry;
  PwRegex *regex;
} Sampling;

static void
sampling_free (gpointer data)
{
  Sampling *sampling = data;

  g_object_unref (sampling->entry);
  pw_regex_free (sampling->regex);
  g_free (sampling);
}

static gpointer
sampling_run (gpointer data, const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) nfa = pw_regex_to_automaton (((Sampling *) data)->regex, error);
  PwBudget modest = *budget;

  modest.max_states = MOST_STATES_FOR_EXAMPLES;
  return nfa != NULL ? pw_language_new (nfa, N_EXAMPLES, &modest, error) : NULL;
}

static char *
describe_examples (const PwLanguage *language)
{
  g_autoptr (GString) list = g_string_new (NULL);
  PwNotation notation = pw_settings_get_notation ();

  if (language->extent == PW_EXTENT_EMPTY)
    return g_strdup (_ ("It matches no word."));
  for (char **word = language->shortest; *word != NULL; word++) {
    g_autofree char *text = pw_word_to_text (*word, &notation);

    g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", text);
  }
  if (list->len > LONGEST_EXAMPLES)
    g_string_truncate (list, g_utf8_prev_char (list->str + LONGEST_EXAMPLES) - list->str);
  if (language->extent != PW_EXTENT_FINITE || language->n_words > N_EXAMPLES)
    g_string_append (list, ", …");
  /* Translators: %s is a list of words. */
  return g_strdup_printf (_ ("Matches: %s"), list->str);
}

static void
sampling_done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  g_autoptr (PwLanguage) language = result;
  g_autofree char *text = language != NULL ? describe_examples (language) : NULL;

  if (!g_error_matches (error, PW_ERROR, PW_ERROR_CANCELLED))
    gtk_label_set_text (((Sampling *) data)->entry->examples, text != NULL ? text : "");
}

/* Takes `regex`. */
static void
start_sampling (PwExpressionEntry *self, PwRegex *regex)
{
  static const PwJobClass job_class = { sampling_run, sampling_done, sampling_free,
                                        (GDestroyNotify) pw_language_free };
  GtkWindow *dialog = GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)));
  Sampling *sampling = g_new (Sampling, 1);

  *sampling = (Sampling){ g_object_ref (self), regex };
  pw_job_start (PW_WORKSPACE (gtk_window_get_transient_for (dialog)), NULL, &job_class, sampling,
                pw_job_restart_cancellable (&self->sampling));
}

/* Marks the column of a syntax error; 0 removes the mark. */
static void
mark_column (PwExpressionEntry *self, guint column)
{
  const char *text = get_text (self);
  g_autoptr (PangoAttrList) list = pango_attr_list_new ();

  if (column > 0) {
    const char *at = g_utf8_offset_to_pointer (text, column - 1);
    PangoAttribute *marks[] = { pango_attr_background_new (0xc0c0, 0x1c1c, 0x2828),
                                pango_attr_foreground_new (0xffff, 0xffff, 0xffff) };

    for (guint i = 0; i < G_N_ELEMENTS (marks); i++) {
      marks[i]->start_index = at - text;
      marks[i]->end_index = g_utf8_next_char (at) - text;
      pango_attr_list_insert (list, marks[i]);
    }
  }
  gtk_entry_set_attributes (self->entry, list);
}

static void
set_valid (PwExpressionEntry *self, gboolean valid)
{
  if (self->valid == valid)
    return;
  self->valid = valid;
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_VALID]);
}

static GStrv
find_notices (PwExpressionEntry *self, const char *alphabet)
{
  return is_named (self)
             ? pw_regex_find_notices_for_names (get_text (self), get_syntax (), alphabet)
             : pw_regex_find_notices (get_text (self), get_syntax (), alphabet);
}

/* `regex` is NULL when the text is not valid. */
static void
show_notices (PwExpressionEntry *self, const PwRegex *regex)
{
  g_auto (GStrv) notices =
      regex != NULL ? find_notices (self, pw_regex_get_alphabet (regex)) : NULL;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; notices != NULL && notices[i] != NULL && i < MOST_NOTICES; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "\n" : "", notices[i]);
  gtk_label_set_text (self->notices, text->str);
  gtk_widget_set_visible (GTK_WIDGET (self->notices), text->len > 0);
}

static void
show_syntax (PwExpressionEntry *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->alphabet), uses_alphabet (self));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->alphabet),
                                  is_posix () ? _ ("Alphabet for . and [^x], such as a, b, 0-9")
                                              : _ ("Alphabet for Σ, such as a, b, 0-9"));
  gtk_label_set_text (
      self->legend,
      is_posix ()
          ? _ ("Union a|b  ·  Repeats a* a+ a? a{2,5}  ·  Class [a-z]  ·  Empty word ()")
          : _ ("Union a+b or a|b  ·  Repeats a* a^+ a^3  ·  Empty word ε, λ or !  ·  A sign as a symbol \\+"));
}

static void
update (PwExpressionEntry *self)
{
  gboolean empty = gtk_entry_get_text_length (self->entry) == 0;
  g_autoptr (GError) error = NULL;
  g_autofree char *reading = NULL;
  guint column = 0;
  PwRegex *regex = empty ? NULL : parse (self, &column, &error);
  const char *classes[] = { "reading", error != NULL ? "error" : NULL, NULL };

  show_syntax (self);
  show_notices (self, regex);
  g_cancellable_cancel (self->sampling);
  set_valid (self, regex != NULL);
  if (regex != NULL) {
    g_autofree char *text =
        pw_term_print_short (pw_regex_get_root (regex),
                             pw_expression_get_print_flags () | PW_PRINT_EXPLICIT, LONGEST_READING);

    /* Translators: %s is a regular expression with all its operators written out. */
    reading = g_strdup_printf (_ ("Read as: %s"), text);
    start_sampling (self, regex);
  } else {
    reading = g_strdup (error != NULL ? error->message : "");
    gtk_label_set_text (self->examples, "");
  }
  gtk_widget_set_visible (GTK_WIDGET (self->examples), error == NULL);
  gtk_label_set_text (self->reading, reading);
  gtk_widget_set_css_classes (GTK_WIDGET (self->reading), classes);
  mark_column (self, column);
  g_signal_emit (self, signals[SIGNAL_CHANGED], 0);
}

static void
pw_expression_entry_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (pw_expression_entry_parent_class)->map (widget);
  g_signal_connect_swapped (pw_settings_get (), "changed::" SYNTAX_KEY, G_CALLBACK (update),
                            widget);
}

static void
pw_expression_entry_unmap (GtkWidget *widget)
{
  g_cancellable_cancel (PW_EXPRESSION_ENTRY (widget)->sampling);
  g_signal_handlers_disconnect_by_data (pw_settings_get (), widget);
  GTK_WIDGET_CLASS (pw_expression_entry_parent_class)->unmap (widget);
}

static void
pw_expression_entry_finalize (GObject *object)
{
  PwExpressionEntry *self = PW_EXPRESSION_ENTRY (object);

  g_clear_object (&self->sampling);
  g_free (self->default_alphabet);
  G_OBJECT_CLASS (pw_expression_entry_parent_class)->finalize (object);
}

static gboolean
pw_expression_entry_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PW_EXPRESSION_ENTRY (widget)->entry));
}

static void
pw_expression_entry_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_VALID)
    g_value_set_boolean (value, PW_EXPRESSION_ENTRY (object)->valid);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
pw_expression_entry_class_init (PwExpressionEntryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_expression_entry_finalize;
  G_OBJECT_CLASS (klass)->get_property = pw_expression_entry_get_property;
  widget_class->map = pw_expression_entry_map;
  widget_class->unmap = pw_expression_entry_unmap;
  widget_class->grab_focus = pw_expression_entry_grab_focus;

  signals[SIGNAL_CHANGED] = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST,
                                          0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  props[PROP_VALID] =
      g_param_spec_boolean ("valid", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, props);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-expression-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, entry);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, alphabet);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, named);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, legend);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, reading);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, notices);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionEntry, examples);
  gtk_widget_class_bind_template_callback (widget_class, update);
}

static void
pw_expression_entry_init (PwExpressionEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  pw_expression_add_syntax_action (GTK_WIDGET (self));
  update (self);
}
