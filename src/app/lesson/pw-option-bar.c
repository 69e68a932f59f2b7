#include "pw-option-bar.h"

#include <glib/gi18n.h>

#include "pw-option-names.h"

#define LONGEST_LABEL 24 /* Characters. */
#define SPACING 5
#define MOST_ROOMY_OPTIONS 16

struct _PwOptionBar {
  AdwBin parent_instance;

  GtkBox *box;
  GPtrArray *buttons;
  GPtrArray *labels;
  GArray *states; /* Of PwId. */
  gboolean has_words, toggles;
  GString *typed;
};

G_DEFINE_FINAL_TYPE (PwOptionBar, pw_option_bar, ADW_TYPE_BIN)

enum {
  SIGNAL_PICKED,
  SIGNAL_CURSOR_MOVED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static PwNameMatch
match (PwOptionBar *self, const char *typed)
{
  return pw_option_names_match ((const char *const *) self->labels->pdata, self->labels->len,
                                typed);
}

/* Fades the buttons that the name being typed cannot be. */
static void
show_typing (PwOptionBar *self)
{
  for (guint i = 0; i < self->buttons->len; i++) {
    const char *label = self->labels->pdata[i];

    if (self->typed->len > 0 && pw_option_names_match (&label, 1, self->typed->str).n_matches == 0)
      gtk_widget_add_css_class (self->buttons->pdata[i], "excluded");
    else
      gtk_widget_remove_css_class (self->buttons->pdata[i], "excluded");
  }
}

void
pw_option_bar_cancel_typing (PwOptionBar *self)
{
  g_string_truncate (self->typed, 0);
  show_typing (self);
}

static void
pick (PwOptionBar *self, guint position)
{
  pw_option_bar_cancel_typing (self);
  g_signal_emit (self, signals[SIGNAL_PICKED], 0, position);
}

gboolean
pw_option_bar_is_typing (PwOptionBar *self)
{
  return self->typed->len > 0;
}

gboolean
pw_option_bar_finish_typing (PwOptionBar *self)
{
  guint position = self->typed->len > 0 ? match (self, self->typed->str).best : G_MAXUINT;

  if (position != G_MAXUINT)
    pick (self, position);
  return position != G_MAXUINT;
}

gboolean
pw_option_bar_type (PwOptionBar *self, gunichar character)
{
  g_autoptr (GString) longer = g_string_append_unichar (g_string_new (self->typed->str), character);
  PwNameMatch found = match (self, longer->str);

  if (found.n_matches == 0)
    return FALSE;

  g_string_assign (self->typed, longer->str);
  show_typing (self);
  /* A name is typed to its end, so that its last characters are not taken for the next answer. */
  if (found.is_complete || (self->has_words && found.n_matches == 1))
    pick (self, found.best);
  return TRUE;
}

static void
clicked_cb (PwOptionBar *self, GtkWidget *button)
{
  guint position;

  if (g_ptr_array_find (self->buttons, button, &position))
    pick (self, position);
}

static void
focus_changed_cb (PwOptionBar *self, GParamSpec *pspec, GtkWidget *button)
{
  guint position;

  if (g_ptr_array_find (self->buttons, button, &position))
    g_signal_emit (self, signals[SIGNAL_CURSOR_MOVED], 0,
                   gtk_widget_has_focus (button) ? g_array_index (self->states, PwId, position)
                                                 : PW_NO_ID);
}

static void
add_button (PwOptionBar *self, const PwOption *option)
{
  GtkWidget *button = self->toggles ? gtk_toggle_button_new_with_label (option->label)
                                    : gtk_button_new_with_label (option->label);
  GtkLabel *label = GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button)));

  if (!self->has_words && g_utf8_strlen (option->label, -1) > LONGEST_LABEL) {
    gtk_label_set_ellipsize (label, PANGO_ELLIPSIZE_MIDDLE);
    gtk_label_set_width_chars (label, LONGEST_LABEL);
    gtk_label_set_max_width_chars (label, LONGEST_LABEL);
    gtk_widget_set_tooltip_text (button, option->label);
  }
  gtk_widget_set_focus_on_click (button, FALSE);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (clicked_cb), self);
  g_signal_connect_swapped (button, "notify::has-focus", G_CALLBACK (focus_changed_cb), self);
  g_ptr_array_add (self->buttons, button);
  g_ptr_array_add (self->labels, g_strdup (option->label));
  g_array_append_val (self->states, option->state);
  gtk_box_append (self->box, button);
}

static gboolean
has_buttons_for (PwOptionBar *self, const GArray *options, gboolean toggles)
{
  if (options->len != self->labels->len || toggles != self->toggles)
    return FALSE;
  for (guint i = 0; i < options->len; i++)
    if (!g_str_equal (g_array_index (options, PwOption, i).label, self->labels->pdata[i]) ||
        g_array_index (options, PwOption, i).state != g_array_index (self->states, PwId, i))
      return FALSE;
  return TRUE;
}

static void
remove_buttons (PwOptionBar *self)
{
  while (self->buttons->len > 0)
    gtk_box_remove (self->box, g_ptr_array_steal_index (self->buttons, self->buttons->len - 1));
  g_ptr_array_set_size (self->labels, 0);
  g_array_set_size (self->states, 0);
}

void
pw_option_bar_set_question (PwOptionBar *self, const PwQuestion *question)
{
  const GArray *options = question->options;
  gboolean toggles = question->submit != NULL ||
                     (options->len > 0 && g_array_index (options, PwOption, 0).state != PW_NO_ID);

  self->has_words = question->has_words;
  if (!has_buttons_for (self, options, toggles)) {
    remove_buttons (self);
    self->toggles = toggles;
    gtk_widget_set_css_classes (
        GTK_WIDGET (self),
        (const char *[]){ options->len > MOST_ROOMY_OPTIONS ? "crowded" : NULL, NULL });
    for (guint i = 0; i < options->len; i++)
      add_button (self, &g_array_index (options, PwOption, i));
  }
  for (guint i = 0; toggles && i < options->len; i++)
    gtk_toggle_button_set_active (self->buttons->pdata[i],
                                  g_array_index (options, PwOption, i).is_picked);
  pw_option_bar_cancel_typing (self);
}

guint
pw_option_bar_get_n_options (PwOptionBar *self)
{
  return self->buttons->len;
}

guint
pw_option_bar_get_focus (PwOptionBar *self)
{
  for (guint i = 0; i < self->buttons->len; i++)
    if (gtk_widget_is_focus (self->buttons->pdata[i]))
      return i;
  return G_MAXUINT;
}

void
pw_option_bar_focus (PwOptionBar *self, guint position)
{
  gtk_widget_grab_focus (self->buttons->pdata[position]);
}

static void
pw_option_bar_dispose (GObject *object)
{
  g_ptr_array_set_size (PW_OPTION_BAR (object)->buttons, 0);
  G_OBJECT_CLASS (pw_option_bar_parent_class)->dispose (object);
}

static void
pw_option_bar_finalize (GObject *object)
{
  PwOptionBar *self = PW_OPTION_BAR (object);

  g_ptr_array_unref (self->buttons);
  g_ptr_array_unref (self->labels);
  g_array_unref (self->states);
  g_string_free (self->typed, TRUE);
  G_OBJECT_CLASS (pw_option_bar_parent_class)->finalize (object);
}

static void
pw_option_bar_class_init (PwOptionBarClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = pw_option_bar_dispose;
  G_OBJECT_CLASS (klass)->finalize = pw_option_bar_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "optionbar");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);
  signals[SIGNAL_PICKED] = g_signal_new ("picked", PW_TYPE_OPTION_BAR, G_SIGNAL_RUN_LAST, 0, NULL,
                                         NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[SIGNAL_CURSOR_MOVED] =
      g_signal_new ("cursor-moved", PW_TYPE_OPTION_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
pw_option_bar_init (PwOptionBar *self)
{
  self->buttons = g_ptr_array_new ();
  self->labels = g_ptr_array_new_with_free_func (g_free);
  self->states = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->typed = g_string_new (NULL);
  self->box = g_object_new (GTK_TYPE_BOX, "spacing", SPACING, "halign", GTK_ALIGN_CENTER, NULL);

  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child", self->box, NULL);

  adw_bin_set_child (ADW_BIN (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy",
                                                   GTK_POLICY_NEVER, "overlay-scrolling", FALSE,
                                                   "focusable", FALSE, "child", viewport, NULL));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Options to Pick"), -1);
}
