/* What a lesson's last steps let the learner try: a word of their own, or two states to tell apart.
 */

#include "pw-player-private.h"

/* Takes `lesson`, a variant of the present one. */
static void
show_variant (PwPlayer *self, PwLesson *lesson, guint index)
{
  pw_player_pause (self);
  pw_player_set_variant (self, lesson);
  pw_player_go_to (self, index, 0);
}

static void
word_activated_cb (PwPlayer *self)
{
  g_autoptr (GError) error = NULL;
  guint index;
  PwLesson *lesson = pw_lesson_with_word (
      self->lesson, gtk_editable_get_text (GTK_EDITABLE (self->word_entry)), &index, &error);

  if (lesson == NULL) {
    gtk_widget_add_css_class (self->word_entry, "error");
    pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self)), error->message);
    return;
  }
  gtk_widget_grab_focus (GTK_WIDGET (self));
  show_variant (self, lesson, index);
  pw_player_play (self);
}

static void
word_changed_cb (PwPlayer *self)
{
  gtk_widget_remove_css_class (self->word_entry, "error");
}

gboolean
pw_player_has_prompt (PwPlayer *self, PwPrompt prompt)
{
  return self->step->prompt == prompt && self->turn == PW_TURN_NONE;
}

void
pw_player_choose_state (PwPlayer *self, PwId state)
{
  PwId first = self->chosen != PW_NO_ID ? self->chosen : state;
  PwId second = first != state ? state : PW_NO_ID;

  show_variant (self, pw_lesson_with_pair (self->lesson, first, second), self->index);
  self->chosen = second == PW_NO_ID ? first : PW_NO_ID;
  pw_player_run (self);
}

void
pw_player_update_prompts (PwPlayer *self)
{
  gboolean asks_word = pw_player_has_prompt (self, PW_PROMPT_WORD);

  if (!asks_word && gtk_widget_get_focus_child (self->word_entry) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_set_visible (self->word_entry, asks_word);
  gtk_widget_set_visible (self->pair_hint, pw_player_has_prompt (self, PW_PROMPT_PAIR));
}

void
pw_player_class_init_prompts (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, word_activated_cb);
  gtk_widget_class_bind_template_callback (widget_class, word_changed_cb);
}
