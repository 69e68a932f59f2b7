/* The keyboard while Try It Myself asks a question. These keys are seen before the focused widget
 * sees them; what is left goes on to it and then to the player's own keys. */
#include "pw-player-private.h"

static gboolean
is_enter (guint key)
{
  return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
}

static gboolean
answer (PwPlayer *self, gboolean is_alternative)
{
  return gtk_widget_activate_action (GTK_WIDGET (self), "lesson.answer", "b", is_alternative);
}

/* H and T keep their meanings, so a name that begins with either is typed with Shift. */
static gboolean
type_character (PwPlayer *self, guint key)
{
  gunichar character = gdk_keyval_to_unicode (key);
  gboolean is_command = key == GDK_KEY_h || key == GDK_KEY_t;

  if (!g_unichar_isprint (character) ||
      (!pw_option_bar_is_typing (self->options) && (is_command || character == ' ')))
    return FALSE;
  if (character != ' ' && pw_option_bar_type (self->options, character))
    return TRUE;

  if (!pw_option_bar_is_typing (self->options))
    return FALSE;

  /* A character that does not go on with the name ends it, and may begin the next. */
  if (pw_option_bar_finish_typing (self->options) && character != ' ' && !is_command)
    pw_option_bar_type (self->options, character);
  return TRUE;
}

static gboolean
handle_typing (PwPlayer *self, guint key)
{
  const PwQuestion *question = pw_practice_get_question (self->practice);
  gboolean gathers = question->submit != NULL;

  if (!pw_option_bar_is_typing (self->options)) {
    if (key != GDK_KEY_BackSpace)
      return type_character (self, key);
    pw_player_clear_picks (self);
  } else if (key == GDK_KEY_BackSpace || key == GDK_KEY_Escape) {
    pw_option_bar_cancel_typing (self->options);
  } else if (!is_enter (key)) {
    return type_character (self, key);
  } else if (pw_option_bar_finish_typing (self->options) && gathers) {
    answer (self, FALSE);
  }
  return TRUE;
}

/* Left and Right go round the options and the alternative answer. From the stage, Right goes to the
 * first of them and Left to the last. */
static gboolean
move_focus (PwPlayer *self, gboolean forward)
{
  GtkWidget *alternative = GTK_WIDGET (self->alternative_button);
  guint n_options = pw_option_bar_get_n_options (self->options);
  guint n = n_options + gtk_widget_get_visible (alternative);
  guint position =
      gtk_widget_is_focus (alternative) ? n_options : pw_option_bar_get_focus (self->options);

  if (n == 0)
    return TRUE;
  if (position == G_MAXUINT)
    position = forward ? n - 1 : 0;
  position = (position + (forward ? 1 : n - 1)) % n;
  if (position < n_options)
    pw_option_bar_focus (self->options, position);
  else
    gtk_widget_grab_focus (alternative);
  return TRUE;
}

gboolean
pw_player_handle_practice_key (PwPlayer *self, guint key, guint code, GdkModifierType modifiers)
{
  GtkWidget *view = GTK_WIDGET (self->view),
            *focus = gtk_root_get_focus (gtk_widget_get_root (view));

  if (self->turn != PW_TURN_ASKED || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0 ||
      focus == NULL || gtk_widget_get_native (focus) != gtk_widget_get_native (view))
    return GDK_EVENT_PROPAGATE;

  gboolean follows_answer = self->has_typed_answer;
  gboolean takes_one = pw_practice_get_question (self->practice)->submit == NULL;

  /* A name that is typed to its end answers at once. The Enter that people add to it must not hand
   * in an empty answer to the next question. */
  self->has_typed_answer = FALSE;
  if (follows_answer && !takes_one && is_enter (key))
    return GDK_EVENT_STOP;
  if (handle_typing (self, key)) {
    self->has_typed_answer = takes_one && !is_enter (key);
    return GDK_EVENT_STOP;
  }
  if (is_enter (key) && (modifiers & GDK_SHIFT_MASK) != 0)
    return answer (self, TRUE);

  gboolean on_option = pw_option_bar_get_focus (self->options) != G_MAXUINT;
  gboolean on_answers =
      focus == view || on_option || focus == GTK_WIDGET (self->alternative_button);

  if (is_enter (key) && pw_practice_get_question (self->practice)->submit != NULL &&
      (on_option || focus == view))
    return answer (self, FALSE);
  if (on_answers && (key == GDK_KEY_Left || key == GDK_KEY_Right))
    return move_focus (self, key == GDK_KEY_Right);
  if (on_answers && (key == GDK_KEY_Up || key == GDK_KEY_Down)) {
    gtk_widget_grab_focus (view);
    gtk_widget_child_focus (view, GTK_DIR_TAB_FORWARD);
    return GDK_EVENT_STOP;
  }
  return GDK_EVENT_PROPAGATE;
}
