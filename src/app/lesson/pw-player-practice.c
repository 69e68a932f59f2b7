/* Try It Myself in the player: asking, answering, and going on to the next question.
 *
 * Each state that can be picked also has a button, for the keyboard and for screen readers. */
#include "pw-player-private.h"

#include <glib/gi18n.h>

#define LONGEST_PICK 18 /* Characters. */

/* The button that picks one state. */
#define PW_TYPE_STATE_BUTTON (pw_state_button_get_type ())
G_DECLARE_FINAL_TYPE (PwStateButton, pw_state_button, PW, STATE_BUTTON, GtkToggleButton)

struct _PwStateButton {
  GtkToggleButton parent_instance;
  PwId state;
};

G_DEFINE_FINAL_TYPE (PwStateButton, pw_state_button, GTK_TYPE_TOGGLE_BUTTON)

static void
pw_state_button_class_init (PwStateButtonClass *klass)
{
}

static void
pw_state_button_init (PwStateButton *self)
{
}

static guint
get_pane (PwPlayer *self)
{
  return self->practice != NULL ? pw_practice_get_question (self->practice).pane : G_MAXUINT;
}

static PwRef
get_button_state (PwPlayer *self, GtkWidget *button)
{
  return (PwRef){ get_pane (self), PW_STATE_BUTTON (button)->state };
}

static void
pick_clicked_cb (PwPlayer *self, GtkWidget *button)
{
  pw_player_pick (self, get_button_state (self, button));
}

static void
pick_focused_cb (PwPlayer *self, GParamSpec *pspec, GtkWidget *button)
{
  if (self->step != NULL)
    pw_stage_view_set_cursor (self->view, gtk_widget_has_focus (button)
                                              ? get_button_state (self, button)
                                              : (PwRef){ 0, PW_NO_ID });
}

static void
add_picks (PwPlayer *self, const PwDiagram *diagram)
{
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);
    GtkWidget *button = g_object_new (PW_TYPE_STATE_BUTTON, "label", state->name, NULL);
    GtkLabel *label = GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button)));

    if (g_utf8_strlen (state->name, -1) > LONGEST_PICK) {
      gtk_label_set_ellipsize (label, PANGO_ELLIPSIZE_MIDDLE);
      gtk_label_set_width_chars (label, LONGEST_PICK);
    }
    gtk_widget_set_focus_on_click (button, FALSE);
    PW_STATE_BUTTON (button)->state = state->id;
    g_signal_connect_swapped (button, "clicked", G_CALLBACK (pick_clicked_cb), self);
    g_signal_connect_swapped (button, "notify::has-focus", G_CALLBACK (pick_focused_cb), self);
    gtk_box_append (self->picks, button);
  }
}

static void
show_picks (PwPlayer *self)
{
  guint pane = get_pane (self);

  gtk_widget_set_visible (self->picks_window, pane != G_MAXUINT);
  if (pane == G_MAXUINT)
    return;
  if (gtk_widget_get_first_child (GTK_WIDGET (self->picks)) == NULL)
    add_picks (self, self->step->panes[pane].after);
  for (GtkWidget *button = gtk_widget_get_first_child (GTK_WIDGET (self->picks)); button != NULL;
       button = gtk_widget_get_next_sibling (button))
    gtk_toggle_button_set_active (
        GTK_TOGGLE_BUTTON (button),
        pw_practice_is_picked (self->practice, get_button_state (self, button)));
}

void
pw_player_update_practice (PwPlayer *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean asked = self->practice != NULL, aside = self->interrupted != NULL;
  gboolean can_try = self->has_questions && self->turn == PW_TURN_NONE;
  PwQuestion question = asked ? pw_practice_get_question (self->practice) : (PwQuestion){ 0 };

  gtk_widget_action_set_enabled (widget, "lesson.try", can_try);
  gtk_widget_action_set_enabled (widget, "lesson.answer", asked);
  gtk_widget_action_set_enabled (widget, "lesson.help", asked);
  gtk_widget_action_set_enabled (widget, "lesson.continue", self->turn != PW_TURN_NONE && !asked);
  gtk_widget_set_visible (self->try_button, can_try);
  gtk_widget_set_visible (self->practice_bar, self->turn != PW_TURN_NONE && !aside);
  gtk_widget_set_visible (self->continue_button, !asked);
  gtk_widget_set_visible (GTK_WIDGET (self->help_button), asked);
  gtk_widget_set_visible (GTK_WIDGET (self->praise), self->turn == PW_TURN_RIGHT && !aside);
  if (asked)
    gtk_button_set_label (self->help_button,
                          pw_practice_has_hinted (self->practice) ? _ ("Show Me") : _ ("Hint"));
  for (guint i = 0; i < PW_MAX_CHOICES; i++) {
    gtk_widget_set_visible (GTK_WIDGET (self->choice_buttons[i]), question.choices[i] != NULL);
    if (question.choices[i] != NULL)
      gtk_button_set_label (self->choice_buttons[i], question.choices[i]);
  }

  /* In a yes-or-no question, neither button is styled as the suggested one. */
  if (question.pane != G_MAXUINT)
    gtk_widget_add_css_class (GTK_WIDGET (self->choice_buttons[0]), "suggested-action");
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self->choice_buttons[0]), "suggested-action");
  show_picks (self);
}

/* With `anew`, the step plays from its start, so that an explanation or a hint is animated. */
static void
show_question (PwPlayer *self, gboolean anew)
{
  pw_player_set_step (self, pw_practice_build_step (self->practice));
  pw_player_set_time (self, anew ? 0 : 1);
  pw_player_run (self);
}

static void
focus_question (PwPlayer *self)
{
  if (get_pane (self) != G_MAXUINT)
    gtk_widget_grab_focus (GTK_WIDGET (self));
  else
    gtk_widget_grab_focus (GTK_WIDGET (self->choice_buttons[0]));
}

static void
ask (PwPlayer *self, guint index)
{
  self->playing = FALSE;
  self->turn = PW_TURN_ASKED;
  self->index = index;
  self->practice = pw_practice_new (self->lesson, index);
  show_question (self, FALSE);
  focus_question (self);
}

/* Ends the question. The learner's choices may have changed the lesson, so use the practice's
 * version of it. */
static void
close_question (PwPlayer *self)
{
  if (self->practice != NULL) {
    pw_player_set_variant (self, pw_lesson_ref (pw_practice_get_lesson (self->practice)));
    g_clear_pointer (&self->practice, pw_practice_free);
  }
}

static void
show_step (PwPlayer *self, guint index, PwTurn turn)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  close_question (self);
  self->turn = turn;
  pw_player_go_to (self, index, 0);
  pw_player_run (self);
}

void
pw_player_end_practice (PwPlayer *self)
{
  GtkWidget *button;

  close_question (self);
  self->turn = PW_TURN_NONE;
  while ((button = gtk_widget_get_first_child (GTK_WIDGET (self->picks))) != NULL)
    gtk_box_remove (self->picks, button);
  pw_stage_view_set_practising (self->view, FALSE);
}

void
pw_player_pick (PwPlayer *self, PwRef state)
{
  pw_practice_toggle (self->practice, state);
  show_question (self, FALSE);
}

void
pw_player_pick_cell (PwPlayer *self, guint row, guint column)
{
  pw_practice_choose_cell (self->practice, row, column);
  show_question (self, FALSE);
}

/* Starts practice at the first step that has not finished playing, or at the beginning if all have.
 */
static void
try_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  guint index = pw_lesson_find_question (self->lesson, self->index + (self->t >= 1));

  ask (self, index != G_MAXUINT ? index : pw_lesson_find_question (self->lesson, 0));
  pw_stage_view_set_practising (self->view, TRUE);
}

static void
watch_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  guint last_done = self->index - (self->practice != NULL);

  gtk_widget_grab_focus (widget);
  pw_player_end_practice (self);
  pw_player_go_to (self, last_done, 1);
  pw_player_play (self);
}

static void
answer_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  PwCheckResult verdict = pw_practice_answer (self->practice, g_variant_get_int32 (parameter));

  if (verdict == PW_CHECK_RIGHT)
    show_step (self, self->index, PW_TURN_RIGHT);
  else
    show_question (self, verdict == PW_CHECK_WRONG);
  if (verdict == PW_CHECK_PARTLY)
    focus_question (self);
}

static void
help_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);

  if (pw_practice_has_hinted (self->practice)) {
    show_step (self, pw_practice_find_answer (self->practice), PW_TURN_SHOWN);
  } else {
    pw_practice_hint (self->practice);
    show_question (self, TRUE);
  }
}

static void
continue_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  guint question = pw_lesson_find_question (self->lesson, self->index + 1);

  if (question == G_MAXUINT)
    watch_cb (widget, name, parameter);
  else if (question == self->index + 1)
    ask (self, question);
  else
    show_step (self, self->index + 1, PW_TURN_SHOWN);
}

static void
confirm_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  if (PW_PLAYER (widget)->practice == NULL)
    continue_cb (widget, name, parameter);
  else if (get_pane (PW_PLAYER (widget)) != G_MAXUINT)
    gtk_widget_activate_action (widget, "lesson.answer", "i", 0);
  else
    focus_question (PW_PLAYER (widget));
}

/* The arrow keys move the focus to the state buttons and between them. Enter submits the answer. */
static gboolean
pick_key_cb (PwPlayer *self, guint key, guint code, GdkModifierType modifiers)
{
  GtkWidget *picks = GTK_WIDGET (self->picks), *button = gtk_widget_get_focus_child (picks);
  gboolean forward = key == GDK_KEY_Right || key == GDK_KEY_Down;

  if (get_pane (self) == G_MAXUINT ||
      (button == NULL && !gtk_widget_is_focus (GTK_WIDGET (self->view))))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    return gtk_widget_activate_action (GTK_WIDGET (self), "lesson.confirm", NULL);
  if (key == GDK_KEY_space && button != NULL) {
    pick_clicked_cb (self, button);
    return GDK_EVENT_STOP;
  }
  if (!forward && key != GDK_KEY_Left && key != GDK_KEY_Up)
    return GDK_EVENT_PROPAGATE;

  if (button != NULL)
    button = forward ? gtk_widget_get_next_sibling (button) : gtk_widget_get_prev_sibling (button);
  if (button == NULL)
    button = forward ? gtk_widget_get_first_child (picks) : gtk_widget_get_last_child (picks);
  return gtk_widget_grab_focus (button);
}

void
pw_player_class_init_practice (GtkWidgetClass *widget_class)
{
  gtk_widget_class_install_action (widget_class, "lesson.try", NULL, try_cb);
  gtk_widget_class_install_action (widget_class, "lesson.watch", NULL, watch_cb);
  gtk_widget_class_install_action (widget_class, "lesson.answer", "i", answer_cb);
  gtk_widget_class_install_action (widget_class, "lesson.help", NULL, help_cb);
  gtk_widget_class_install_action (widget_class, "lesson.continue", NULL, continue_cb);
  gtk_widget_class_install_action (widget_class, "lesson.confirm", NULL, confirm_cb);
  gtk_widget_class_bind_template_callback (widget_class, pick_key_cb);
}
