/* The player's actions, with their keyboard and pointer input. */
#include "pw-player-private.h"

#include <glib/gi18n.h>

#include "pw-export-lesson.h"
#include "pw-settings.h"
#include "pw-word-lesson.h"

static const double speeds[] = { 0.5, 1, 1.5, 2, 4 };

static guint
get_last (PwPlayer *self)
{
  return pw_lesson_get_n_steps (self->lesson) - 1;
}

static gboolean
is_moving (PwPlayer *self)
{
  return self->playing || self->tick != 0;
}

static void
enable (PwPlayer *self, const char *action, gboolean enabled)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), action, enabled);
}

static void
suggest (GtkWidget *button, gboolean suggested)
{
  if (suggested)
    gtk_widget_add_css_class (button, "suggested-action");
  else
    gtk_widget_remove_css_class (button, "suggested-action");
}

void
pw_player_update (PwPlayer *self)
{
  gboolean watching = self->turn == PW_TURN_NONE, aside = self->interrupted != NULL;
  gboolean at_end = self->index == get_last (self) && self->t >= 1;
  gboolean has_result = !aside && pw_lesson_get_result (self->lesson) != NULL;
  const char *play = is_moving (self) ? _ ("Pause") : at_end ? _ ("Play Again") : _ ("Play");
  g_autofree char *count = g_strdup_printf ("%u/%u", self->index + 1, get_last (self) + 1);
  g_autofree char *place =
      g_strdup_printf (_ ("Step %u of %u"), self->index + 1, get_last (self) + 1);

  gtk_button_set_icon_name (self->play_button, is_moving (self) ? "media-playback-pause-symbolic"
                                                                : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->play_button), play);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->play_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  play, -1);
  gtk_label_set_text (self->counter, count);
  gtk_label_set_width_chars (self->counter, 2 * strlen (strchr (count, '/')) - 1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->counter), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  place, -1);
  gtk_adjustment_set_upper (self->position, get_last (self) + 1);
  gtk_adjustment_set_value (self->position,
                            self->index + (self->turn == PW_TURN_ASKED ? 0 : self->t));

  enable (self, "lesson.first", self->index > 0);
  enable (self, "lesson.previous", self->index > 0);
  enable (self, "lesson.next", !at_end);
  enable (self, "lesson.last", !at_end);
  enable (self, "lesson.keep", has_result);
  enable (self, "lesson.play-word", self->step->witnesses->len > 0);
  enable (self, "lesson.export-step", self->turn != PW_TURN_ASKED);
  gtk_widget_set_visible (self->transport, watching || aside);
  gtk_widget_set_visible (self->back_button, aside);
  gtk_widget_set_visible (self->keep_button, has_result && watching);
  suggest (self->keep_button, at_end);
  suggest (GTK_WIDGET (self->play_button), self->index == 0 && !at_end && !is_moving (self));
  pw_player_update_prompts (self);
  pw_player_update_practice (self);
}

/* Stops at the end of a step, or with `run` plays it first. */
static void
jump (PwPlayer *self, guint index, gboolean run)
{
  pw_player_pause (self);
  pw_player_go_to (self, index, run ? 0 : 1);
  if (run)
    pw_player_run (self);
}

static void
first_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  jump (PW_PLAYER (widget), 0, FALSE);
}

static void
previous_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  jump (PW_PLAYER (widget), PW_PLAYER (widget)->index - 1, FALSE);
}

/* A step that was paused half-way is finished first. */
static void
next_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);

  if (self->t < 1 && self->tick == 0)
    pw_player_run (self);
  else
    jump (self, MIN (self->index + 1, get_last (self)), self->index < get_last (self));
}

static void
last_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  jump (PW_PLAYER (widget), get_last (PW_PLAYER (widget)), FALSE);
}

static void
play_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);

  if (is_moving (self))
    pw_player_pause (self);
  else
    pw_player_play (self);
}

static void
replay_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  jump (PW_PLAYER (widget), PW_PLAYER (widget)->index, TRUE);
}

static gboolean
scrubbed_cb (PwPlayer *self, GtkScrollType scroll, double value)
{
  guint index = MIN (MAX (ceil (value) - 1, 0), get_last (self));
  double t = CLAMP (value - index, 0, 1);

  pw_player_pause (self);
  if (index != self->index)
    pw_player_go_to (self, index, t);
  pw_player_set_time (self, t);
  pw_player_update (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  return GDK_EVENT_STOP;
}

static void
keep_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  g_autoptr (PwPlayer) held G_GNUC_UNUSED = g_object_ref (self);
  PwPage *page = PW_PAGE (gtk_widget_get_ancestor (widget, PW_TYPE_PAGE));
  PwWorkspace *window = pw_workspace_of (widget);
  PwDiagram *result = pw_diagram_copy (pw_lesson_get_result (self->lesson));
  g_autofree char *title = g_strdup (self->result_title);

  /* Remove the cover first, so that the result replaces a tab that is otherwise empty. */
  pw_page_set_cover (page, NULL);
  pw_workspace_add_result (window, result, title);
}

static void
leave_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  g_autoptr (GtkWidget) held G_GNUC_UNUSED = g_object_ref (widget);

  pw_page_set_cover (PW_PAGE (gtk_widget_get_ancestor (widget, PW_TYPE_PAGE)), NULL);
}

static void
play_word_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);
  guint which = g_variant_get_int32 (parameter);
  g_autoptr (GError) error = NULL;

  if (which >= self->step->witnesses->len)
    return;

  const PwWitness *witness = &g_array_index (self->step->witnesses, PwWitness, which);
  PwLesson *word =
      pw_word_lesson_new_from (self->step->panes[0].after, witness->word, witness->states,
                               pw_lesson_get_notation (self->lesson), &error);

  if (word == NULL) {
    pw_workspace_show_error (pw_workspace_of (widget), _ ("The Word Cannot Be Played"), error);
    return;
  }
  gtk_widget_grab_focus (widget);
  self->interrupted = g_steal_pointer (&self->lesson);
  self->interrupted_index = self->index;
  self->playing = TRUE;
  pw_player_set_lesson (self, word);
  pw_player_go_to (self, 0, 0);
  pw_player_run (self);
}

static void
back_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);

  if (self->interrupted == NULL)
    return;
  gtk_widget_grab_focus (widget);
  pw_player_pause (self);
  pw_player_set_lesson (self, g_steal_pointer (&self->interrupted));
  pw_player_go_to (self, self->interrupted_index, 1);
}

static void
export_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PwPlayer *self = PW_PLAYER (widget);

  if (self->turn != PW_TURN_ASKED)
    pw_player_pause (self);
  if (g_str_equal (name, "lesson.export-step"))
    pw_export_step (pw_workspace_of (widget), self->lesson, self->index);
  else if (g_str_equal (name, "lesson.export-slides"))
    pw_export_slides (pw_workspace_of (widget), pw_player_get_lesson (self));
  else
    pw_export_lesson (pw_workspace_of (widget), pw_player_get_lesson (self));
}

static void
show_speed (PwPlayer *self)
{
  /* Translators: a speed, such as 1.5×. */
  g_autofree char *text =
      g_strdup_printf (_ ("%g×"), g_settings_get_double (pw_settings_get (), "lesson-speed"));

  gtk_menu_button_set_label (self->speed_button, text);
}

static void
change_speed (gboolean faster)
{
  double speed = g_settings_get_double (pw_settings_get (), "lesson-speed");

  for (guint i = 0; i < G_N_ELEMENTS (speeds); i++) {
    double other = speeds[faster ? i : G_N_ELEMENTS (speeds) - 1 - i];

    if (faster ? other > speed : other < speed) {
      g_settings_set_double (pw_settings_get (), "lesson-speed", other);
      return;
    }
  }
}

/* The action for Escape, which leaves one mode at a time. */
static const char *
get_way_out (PwPlayer *self)
{
  if (self->interrupted != NULL)
    return "lesson.back";
  if (self->turn != PW_TURN_NONE)
    return "lesson.watch";
  return pw_workspace_get_presenting (pw_workspace_of (GTK_WIDGET (self))) ? "win.present"
                                                                           : "lesson.leave";
}

static const char *
find_command (PwPlayer *self, guint key)
{
  static const struct {
    guint keys[4];
    const char *watching, *practising;
  } commands[] = {
    { { GDK_KEY_space }, "lesson.play", "lesson.continue" },
    { { GDK_KEY_Left, GDK_KEY_KP_Left, GDK_KEY_Page_Up }, "lesson.previous" },
    { { GDK_KEY_Right, GDK_KEY_KP_Right, GDK_KEY_Page_Down }, "lesson.next" },
    { { GDK_KEY_Home, GDK_KEY_KP_Home }, "lesson.first" },
    { { GDK_KEY_End, GDK_KEY_KP_End }, "lesson.last" },
    { { GDK_KEY_Return, GDK_KEY_KP_Enter }, "lesson.keep", "lesson.continue" },
    { { GDK_KEY_r }, "lesson.replay" },
    { { GDK_KEY_t }, "lesson.try", "lesson.watch" },
    { { GDK_KEY_h }, NULL, "lesson.help" },
  };

  if (key == GDK_KEY_Escape)
    return get_way_out (self);
  if (self->interrupted != NULL && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter))
    return "lesson.back";
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    for (const guint *k = commands[i].keys; *k != 0; k++)
      if (*k == key)
        return self->turn == PW_TURN_NONE || self->interrupted != NULL ? commands[i].watching
                                                                       : commands[i].practising;
  return NULL;
}

/* A key is consumed even when its action is disabled, so that it does not move the focus. */
static gboolean
key_pressed_cb (PwPlayer *self, guint key, guint code, GdkModifierType modifiers)
{
  if ((modifiers & GDK_CONTROL_MASK) != 0 && key == GDK_KEY_0)
    pw_stage_view_reset_zoom (self->view);
  if ((modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return GDK_EVENT_PROPAGATE;

  /* The word's entry passes on the keys that it does not use, and Escape only leaves it. */
  if (gtk_widget_get_focus_child (self->word_entry) != NULL)
    return key == GDK_KEY_Escape && gtk_widget_grab_focus (GTK_WIDGET (self));

  const char *command = find_command (self, gdk_keyval_to_lower (key));
  gboolean faster = key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add;

  if (command != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), command, NULL);
  else if (gdk_keyval_to_lower (key) == GDK_KEY_w)
    gtk_widget_activate_action (GTK_WIDGET (self), "lesson.play-word", "i", 0);
  else if (faster || key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    change_speed (faster);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static guint
trace (PwPlayer *self, PwRef state, GArray *related)
{
  /* The step that is being asked for has not happened yet. */
  return pw_lesson_trace (self->lesson, self->index - (self->turn == PW_TURN_ASKED), state,
                          related);
}

/* Highlights the cell's items and the corresponding items of the other pane. */
static void
cell_pointed_cb (PwPlayer *self, const PwCell *cell)
{
  g_autoptr (GArray) pointed = g_array_new (FALSE, FALSE, sizeof (PwRef));

  for (guint i = 0; cell != NULL && cell->refs != NULL && i < cell->refs->len; i++) {
    PwRef item = g_array_index (cell->refs, PwRef, i);

    g_array_append_val (pointed, item);
    if (self->step->n_panes > 1)
      trace (self, item, pointed);
  }
  pw_stage_view_set_pointed (self->view, pointed);
}

static void
state_pointed_cb (PwPlayer *self, const PwRef *state)
{
  g_autoptr (GArray) pointed = g_array_new (FALSE, FALSE, sizeof (PwRef));
  gboolean picks = pw_player_has_prompt (self, PW_PROMPT_PAIR) ||
                   (self->turn == PW_TURN_ASKED && state->pane == 0 &&
                    !pw_practice_get_question (self->practice)->has_words);
  gboolean leads = FALSE;

  if (state->id != PW_NO_ID) {
    g_array_append_val (pointed, *state);
    leads = !picks && trace (self, *state, pointed) != G_MAXUINT && self->turn == PW_TURN_NONE;
  }
  pw_stage_view_set_pointed (self->view, pointed);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->view),
                                   state->id != PW_NO_ID && (picks || leads) ? "pointer" : NULL);
}

static void
visit (PwPlayer *self, guint index)
{
  if (self->turn == PW_TURN_NONE && index != G_MAXUINT)
    jump (self, index, TRUE);
}

static void
state_clicked_cb (PwPlayer *self, const PwRef *state)
{
  g_autoptr (GArray) related = g_array_new (FALSE, FALSE, sizeof (PwRef));

  if (state->id != PW_NO_ID && self->turn == PW_TURN_ASKED)
    pw_player_pick (self, *state);
  else if (state->id != PW_NO_ID && pw_player_has_prompt (self, PW_PROMPT_PAIR))
    pw_player_choose_state (self, state->id);
  else if (state->id != PW_NO_ID)
    visit (self, trace (self, *state, related));
}

static void
cell_activated_cb (PwPlayer *self, guint row, guint column, gboolean by_pointer)
{
  if (self->turn == PW_TURN_ASKED)
    pw_player_pick_cell (self, row, column);
  else if (row > 0 && pw_player_has_prompt (self, PW_PROMPT_PAIR))
    pw_player_choose_state (
        self, g_array_index (pw_table_cell (self->step->table, row, 0)->refs, PwRef, 0).id);
  else
    visit (self, pw_table_cell (self->step->table, row, column)->step);

  /* After a click the arrow keys go on stepping. */
  if (by_pointer)
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
menu_toggled_cb (PwPlayer *self, GParamSpec *pspec, GtkWidget *popover)
{
  if (!gtk_widget_get_visible (popover) && gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

/* When a menu closes, move the focus back to the player, so that Space and Enter control the
 * lesson. */
static void
watch_menus (PwPlayer *self, GtkWidget *box)
{
  for (GtkWidget *child = gtk_widget_get_first_child (box); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_MENU_BUTTON (child))
      g_signal_connect_object (gtk_menu_button_get_popover (GTK_MENU_BUTTON (child)),
                               "notify::visible", G_CALLBACK (menu_toggled_cb), self,
                               G_CONNECT_SWAPPED);
}

void
pw_player_class_init_controls (GtkWidgetClass *widget_class)
{
  gtk_widget_class_install_action (widget_class, "lesson.first", NULL, first_cb);
  gtk_widget_class_install_action (widget_class, "lesson.previous", NULL, previous_cb);
  gtk_widget_class_install_action (widget_class, "lesson.next", NULL, next_cb);
  gtk_widget_class_install_action (widget_class, "lesson.last", NULL, last_cb);
  gtk_widget_class_install_action (widget_class, "lesson.play", NULL, play_cb);
  gtk_widget_class_install_action (widget_class, "lesson.replay", NULL, replay_cb);
  gtk_widget_class_install_action (widget_class, "lesson.keep", NULL, keep_cb);
  gtk_widget_class_install_action (widget_class, "lesson.leave", NULL, leave_cb);
  gtk_widget_class_install_action (widget_class, "lesson.play-word", "i", play_word_cb);
  gtk_widget_class_install_action (widget_class, "lesson.back", NULL, back_cb);
  gtk_widget_class_install_action (widget_class, "lesson.export", NULL, export_cb);
  gtk_widget_class_install_action (widget_class, "lesson.export-slides", NULL, export_cb);
  gtk_widget_class_install_action (widget_class, "lesson.export-step", NULL, export_cb);

  gtk_widget_class_bind_template_callback (widget_class, scrubbed_cb);
  gtk_widget_class_bind_template_callback (widget_class, key_pressed_cb);
  gtk_widget_class_bind_template_callback (widget_class, cell_pointed_cb);
  gtk_widget_class_bind_template_callback (widget_class, cell_activated_cb);
  gtk_widget_class_bind_template_callback (widget_class, state_pointed_cb);
  gtk_widget_class_bind_template_callback (widget_class, state_clicked_cb);
}

void
pw_player_init_controls (PwPlayer *self)
{
  g_autoptr (GSimpleActionGroup) settings = g_simple_action_group_new ();
  g_autoptr (GAction) speed = g_settings_create_action (pw_settings_get (), "lesson-speed");
  g_autoptr (GMenu) menu = g_menu_new ();

  for (guint i = 0; i < G_N_ELEMENTS (speeds); i++) {
    g_autofree char *label = g_strdup_printf (_ ("%g×"), speeds[i]);
    g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

    g_menu_item_set_action_and_target (item, "setting.lesson-speed", "d", speeds[i]);
    g_menu_append_item (menu, item);
  }
  g_action_map_add_action (G_ACTION_MAP (settings), speed);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "setting", G_ACTION_GROUP (settings));
  gtk_menu_button_set_menu_model (self->speed_button, G_MENU_MODEL (menu));
  g_signal_connect_object (pw_settings_get (), "changed::lesson-speed", G_CALLBACK (show_speed),
                           self, G_CONNECT_SWAPPED);
  show_speed (self);
  watch_menus (self, self->footer);
  watch_menus (self, self->transport);
}
