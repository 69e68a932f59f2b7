/* Try It Myself in the player: showing what the PwPractice has got to, and passing on what the
 * learner does. pw-player-practice-keys.c has the keyboard.
 *
 * After each answer the focus goes to the stage, whose label gives a screen reader the reply and
 * the next question. */
#include "pw-player-private.h"

#include <glib/gi18n.h>

#include "pw-practice-store.h"
#include "pw-practice-summary.h"

static PwPage *
get_page (PwPlayer *self)
{
  return PW_PAGE (gtk_widget_get_ancestor (GTK_WIDGET (self), PW_TYPE_PAGE));
}

static gboolean
can_resume (PwPlayer *self)
{
  return self->practice != NULL && pw_practice_has_progress (self->practice);
}

static void
show_button (GtkButton *button, const char *label)
{
  gtk_widget_set_visible (GTK_WIDGET (button), label != NULL);
  if (label != NULL)
    gtk_button_set_label (button, label);
}

static void
update_try_buttons (PwPlayer *self, gboolean can_try)
{
  const char *label = _ ("Try It Myself"), *tooltip = _ ("Take the Next Step Yourself");

  if (can_resume (self)) {
    gboolean is_finished = pw_practice_get_state (self->practice) == PW_PRACTICE_FINISHED;

    label = is_finished ? _ ("My Summary") : _ ("Resume Trying");
    tooltip = is_finished ? _ ("See How You Did") : _ ("Go On Where You Left Off");
  }
  show_button (self->try_button, can_try ? label : NULL);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->try_button), tooltip);
  gtk_widget_set_visible (self->try_here_button, can_try && can_resume (self));
}

/* Free it with g_free (). */
static char *
write_typing_hint (const PwQuestion *question)
{
  for (guint i = 0; question->options != NULL && i < question->options->len; i++) {
    char first = g_ascii_toupper (*g_array_index (question->options, PwOption, i).label);

    if (first == 'H' || first == 'T')
      /* Translators: each %c is the letter H or T, which without Shift is a command. */
      return g_strdup_printf (_ ("Type %c as Shift+%c"), first, first);
  }
  return g_strdup (_ ("Click or type to pick"));
}

static void
update_answer_buttons (PwPlayer *self)
{
  gboolean asked = self->turn == PW_TURN_ASKED;
  const PwQuestion *question =
      asked ? pw_practice_get_question (self->practice) : &(PwQuestion){ 0 };
  g_autofree char *typing_hint = write_typing_hint (question);

  show_button (self->submit_button, question->submit);
  show_button (self->alternative_button, question->alternative);
  show_button (self->help_button, !asked                                    ? NULL
                                  : pw_practice_has_hinted (self->practice) ? _ ("Show Me")
                                                                            : _ ("Hint"));
  gtk_label_set_text (GTK_LABEL (self->typing_hint), typing_hint);
  /* It keeps its room, so that Continue appears where Check was. */
  gtk_widget_set_child_visible (self->typing_hint, asked);
  gtk_widget_set_visible (self->continue_button, !asked);
  gtk_widget_set_visible (self->restart_button, self->turn == PW_TURN_FINISHED);
}

void
pw_player_update_practice (PwPlayer *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean asked = self->turn == PW_TURN_ASKED, watching = self->turn == PW_TURN_NONE;
  gboolean can_try = self->has_questions && watching,
           is_shown = !watching && self->interrupted == NULL;

  gtk_widget_action_set_enabled (widget, "lesson.try", can_try);
  gtk_widget_action_set_enabled (widget, "lesson.try-here", can_try);
  gtk_widget_action_set_enabled (widget, "lesson.answer", asked);
  gtk_widget_action_set_enabled (widget, "lesson.help", asked);
  gtk_widget_action_set_enabled (widget, "lesson.continue", !watching && !asked);
  gtk_widget_action_set_enabled (widget, "lesson.restart", self->turn == PW_TURN_FINISHED);
  gtk_widget_set_visible (self->practice_bar, is_shown);
  gtk_widget_set_visible (GTK_WIDGET (self->options), is_shown && self->turn != PW_TURN_FINISHED);
  gtk_widget_set_visible (GTK_WIDGET (self->summary), is_shown && self->turn == PW_TURN_FINISHED);
  update_try_buttons (self, can_try);
  update_answer_buttons (self);
}

/* Takes `text`. */
static void
speak (PwPlayer *self, char *text)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL, text,
                                  -1);
  g_free (text);
}

static void
show_summary (PwPlayer *self)
{
  const PwPracticeRecord *record = pw_practice_get_record (self->practice);

  self->turn = PW_TURN_FINISHED;
  adw_bin_set_child (self->summary, pw_practice_summary_new (record));
  pw_player_go_to (self, self->index, 1);
  pw_player_pause (self);
  speak (self, pw_practice_summary_describe (record));
}

/* With `animates` a question plays from its start, as a reason or a hint should. */
static void
show_practice (PwPlayer *self, gboolean animates)
{
  const PwLesson *lesson = pw_practice_get_lesson (self->practice);
  PwPracticeState state = pw_practice_get_state (self->practice);

  if (lesson != self->lesson)
    pw_player_set_variant (self, pw_lesson_ref (lesson));
  self->playing = self->has_typed_answer = FALSE;
  self->index = pw_practice_get_index (self->practice);
  pw_option_bar_set_question (self->options, pw_practice_get_question (self->practice));
  if (state == PW_PRACTICE_FINISHED) {
    show_summary (self);
    return;
  }

  self->turn = state == PW_PRACTICE_ASKING ? PW_TURN_ASKED : PW_TURN_SHOWN;
  if (state == PW_PRACTICE_PLAYING)
    pw_stage_view_reset_zoom (self->view);
  pw_player_set_step (self, pw_practice_build_step (self->practice));
  speak (self, pw_practice_describe (self->practice));
  pw_player_set_time (self, animates || state == PW_PRACTICE_PLAYING ? 0 : 1);
  pw_player_run (self);
}

static void
show_reply (PwPlayer *self, gboolean animates)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  show_practice (self, animates);
}

void
pw_player_pick (PwPlayer *self, PwRef state)
{
  show_reply (self, pw_practice_pick_state (self->practice, state) == PW_CHECK_WRONG);
}

void
pw_player_pick_cell (PwPlayer *self, guint row, guint column)
{
  show_reply (self, pw_practice_pick_cell (self->practice, row, column) == PW_CHECK_WRONG);
}

void
pw_player_clear_picks (PwPlayer *self)
{
  pw_practice_clear_picks (self->practice);
  show_reply (self, FALSE);
}

/* While several options are being picked, the keyboard stays on their buttons. */
static void
option_picked_cb (PwPlayer *self, guint position)
{
  gboolean stays = pw_practice_get_question (self->practice)->submit != NULL &&
                   pw_option_bar_get_focus (self->options) == position;
  PwCheckResult result = pw_practice_pick (self->practice, position);

  (stays ? show_practice : show_reply) (self, result == PW_CHECK_WRONG);
}

static void
option_cursor_moved_cb (PwPlayer *self, guint state)
{
  if (self->step != NULL)
    pw_stage_view_set_cursor (self->view, (PwRef){ 0, state });
}

void
pw_player_end_practice (PwPlayer *self)
{
  self->turn = PW_TURN_NONE;
  pw_stage_view_set_practising (self->view, FALSE);
}

void
pw_player_restore_practice (PwPlayer *self)
{
  PwPractice *kept = self->has_questions && get_page (self) != NULL
                         ? pw_practice_store_find (get_page (self), self->lesson)
                         : NULL;

  g_clear_pointer (&self->practice, pw_practice_unref);
  self->practice = kept != NULL ? pw_practice_ref (kept) : NULL;
}

static void
resume (PwPlayer *self)
{
  pw_stage_view_set_practising (self->view, TRUE);
  pw_stage_view_reset_zoom (self->view);
  show_reply (self, FALSE);
}

static void
start_afresh (PwPlayer *self, guint index)
{
  g_clear_pointer (&self->practice, pw_practice_unref);
  self->practice = pw_practice_new (self->lesson, index);
  pw_practice_store_put (get_page (self), self->practice);
  resume (self);
}

/* Asks for the first step that has not finished playing, or for the very first if all have. The
 * record goes on, unless it has been summed up. */
static void
try_here_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  guint index = pw_lesson_find_question (self->lesson, self->index + (self->t >= 1));

  if (index == G_MAXUINT)
    index = pw_lesson_find_question (self->lesson, 0);
  if (!can_resume (self) || pw_practice_get_state (self->practice) == PW_PRACTICE_FINISHED) {
    start_afresh (self, index);
    return;
  }
  pw_practice_go_to (self->practice, self->lesson, index);
  resume (self);
}

static void
try_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  if (can_resume (PW_PLAYER (widget)))
    resume (PW_PLAYER (widget));
  else
    try_here_cb (widget, name, parameter);
}

static void
restart_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  start_afresh (PW_PLAYER (widget), pw_lesson_find_question (PW_PLAYER (widget)->lesson, 0));
}

static void
watch_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  guint last_done = self->index - (self->turn == PW_TURN_ASKED);

  gtk_widget_grab_focus (widget);
  pw_player_end_practice (self);
  /* It waits, since playing on would give away the open question. */
  pw_player_go_to (self, last_done, 1);
  pw_player_pause (self);
}

static void
answer_cb (GtkWidget *widget, const char *name, GVariant *is_alternative)
{
  PwPlayer *self = PW_PLAYER (widget);

  show_reply (self, pw_practice_answer (self->practice, g_variant_get_boolean (is_alternative)) ==
                        PW_CHECK_WRONG);
}

static void
help_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  pw_practice_help (PW_PLAYER (widget)->practice);
  show_reply (PW_PLAYER (widget), TRUE);
}

static void
continue_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);

  if (self->turn == PW_TURN_FINISHED) {
    watch_cb (widget, name, parameter);
    return;
  }
  pw_practice_continue (self->practice);
  show_reply (self, FALSE);
}

void
pw_player_class_init_practice (GtkWidgetClass *widget_class)
{
  gtk_widget_class_install_action (widget_class, "lesson.try", NULL, try_cb);
  gtk_widget_class_install_action (widget_class, "lesson.try-here", NULL, try_here_cb);
  gtk_widget_class_install_action (widget_class, "lesson.restart", NULL, restart_cb);
  gtk_widget_class_install_action (widget_class, "lesson.watch", NULL, watch_cb);
  gtk_widget_class_install_action (widget_class, "lesson.answer", "b", answer_cb);
  gtk_widget_class_install_action (widget_class, "lesson.help", NULL, help_cb);
  gtk_widget_class_install_action (widget_class, "lesson.continue", NULL, continue_cb);

#define BIND(name) gtk_widget_class_bind_template_child (widget_class, PwPlayer, name)
  BIND (practice_bar);
  BIND (options);
  BIND (summary);
  BIND (submit_button);
  BIND (alternative_button);
  BIND (help_button);
  BIND (continue_button);
  BIND (restart_button);
  BIND (typing_hint);
  BIND (try_button);
  BIND (try_here_button);
#undef BIND
  gtk_widget_class_bind_template_callback (widget_class, option_picked_cb);
  gtk_widget_class_bind_template_callback (widget_class, option_cursor_moved_cb);
  gtk_widget_class_bind_template_callback_full (widget_class, "practice_key_cb",
                                                G_CALLBACK (pw_player_handle_practice_key));
}
