/* The player's widgets, and what they show for a step. */
#include "pw-player-private.h"

#include <glib/gi18n.h>

#include "pw-label.h"
#include "pw-resources.h"

G_DEFINE_FINAL_TYPE (PwPlayer, pw_player, GTK_TYPE_WIDGET)

static char *
describe_witness (const PwPlayer *self, const PwWitness *witness)
{
  const PwDiagram *diagram = self->step->panes[0].after;
  g_autofree char *word = pw_word_to_text (witness->word, pw_lesson_get_notation (self->lesson));

  /* Translators: a word, then two states. */
  return g_strdup_printf (_ ("Play “%s” from %s and %s"), word,
                          pw_diagram_get_state (diagram, witness->states[0])->name,
                          pw_diagram_get_state (diagram, witness->states[1])->name);
}

static void
show_witnesses (PwPlayer *self)
{
  const GArray *witnesses = self->step->witnesses;
  GMenu *menu = G_MENU (gtk_menu_button_get_menu_model (self->witness_button));

  g_menu_remove_all (menu);
  for (guint i = 0; i < witnesses->len; i++) {
    g_autofree char *text = describe_witness (self, &g_array_index (witnesses, PwWitness, i));
    g_autofree char *action = g_strdup_printf ("lesson.play-word(%u)", i);
    g_autoptr (GString) label = g_string_new (text);

    /* In a menu an underscore marks the mnemonic. */
    g_string_replace (label, "_", "__", 0);
    g_menu_append (menu, label->str, action);
  }
  /* Once it has shown it stays, so that the controls do not shift from step to step. */
  if (witnesses->len > 0 || self->step->prompt != PW_PROMPT_NONE)
    gtk_widget_set_visible (GTK_WIDGET (self->witness_button), witnesses->len > 0);
}

void
pw_player_set_step (PwPlayer *self, PwStep *step)
{
  g_autoptr (PwStep) old G_GNUC_UNUSED = self->step;
  g_autofree char *text = pw_step_to_text (step);
  g_autofree char *spoken = g_strconcat (step->heading, ". ", text, NULL);

  self->step = step;
  self->chosen = PW_NO_ID;
  pw_stage_view_set_step (self->view, self->index, step);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  spoken, -1);
  show_witnesses (self);
}

void
pw_player_set_time (PwPlayer *self, double t)
{
  self->t = t;
  pw_stage_view_set_time (self->view, t);
  gtk_adjustment_set_value (self->position, self->index + (self->turn == PW_TURN_ASKED ? 0 : t));
}

void
pw_player_go_to (PwPlayer *self, guint index, double t)
{
  self->index = index;
  pw_stage_view_reset_zoom (self->view);
  pw_player_set_step (self, pw_lesson_build_step (self->lesson, index));
  pw_player_set_time (self, t);
  pw_player_update (self);
}

void
pw_player_set_lesson (PwPlayer *self, PwLesson *lesson)
{
  pw_stage_view_set_lesson (self->view, lesson, FALSE);
  pw_lesson_free (self->lesson);
  self->lesson = lesson;
  self->has_questions = pw_lesson_find_question (lesson, 0) != G_MAXUINT;
  gtk_widget_set_visible (GTK_WIDGET (self->witness_button), FALSE);
}

void
pw_player_set_variant (PwPlayer *self, PwLesson *lesson)
{
  pw_stage_view_set_lesson (self->view, lesson, TRUE);
  pw_lesson_free (self->lesson);
  self->lesson = lesson;
}

static void
update_presenting (PwPlayer *self)
{
  pw_stage_view_set_presenting (self->view,
                                pw_workspace_get_presenting (pw_workspace_of (GTK_WIDGET (self))));
}

static void
pw_player_map (GtkWidget *widget)
{
  PwPlayer *self = PW_PLAYER (widget);

  GTK_WIDGET_CLASS (pw_player_parent_class)->map (widget);
  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::presenting",
                            G_CALLBACK (update_presenting), self);
  update_presenting (self);
  if (!self->has_started) {
    pw_player_restore_practice (self);
    pw_player_run (self);
  }
  self->has_started = TRUE;
}

/* Pauses the lesson while its tab is hidden. */
static void
pw_player_unmap (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func (gtk_widget_get_root (widget), update_presenting, widget);
  pw_player_pause (PW_PLAYER (widget));
  GTK_WIDGET_CLASS (pw_player_parent_class)->unmap (widget);
}

static gboolean
pw_player_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PW_PLAYER (widget)->view));
}

static void
pw_player_dispose (GObject *object)
{
  PwPlayer *self = PW_PLAYER (object);

  pw_player_stop_clock (self);
  if (self->step != NULL) {
    pw_stage_view_set_step (self->view, 0, NULL);
    g_clear_pointer (&self->step, pw_step_free);
  }
  for (GtkWidget *child; (child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL;)
    gtk_widget_unparent (child);
  G_OBJECT_CLASS (pw_player_parent_class)->dispose (object);
}

static void
pw_player_finalize (GObject *object)
{
  PwPlayer *self = PW_PLAYER (object);

  g_clear_pointer (&self->practice, pw_practice_unref);
  pw_lesson_free (self->lesson);
  pw_lesson_free (self->interrupted);
  g_clear_pointer (&self->recipe, pw_lesson_recipe_unref);
  g_free (self->result_title);
  G_OBJECT_CLASS (pw_player_parent_class)->finalize (object);
}

static void
bind_children (GtkWidgetClass *widget_class)
{
#define BIND(name) gtk_widget_class_bind_template_child (widget_class, PwPlayer, name)
  BIND (footer);
  BIND (transport);
  BIND (view);
  BIND (word_entry);
  BIND (pair_hint);
  BIND (counter);
  BIND (play_button);
  BIND (witness_button);
  BIND (back_button);
  BIND (keep_button);
  BIND (speed_button);
  BIND (position);
#undef BIND
}

static void
pw_player_class_init (PwPlayerClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = pw_player_dispose;
  object_class->finalize = pw_player_finalize;
  widget_class->map = pw_player_map;
  widget_class->unmap = pw_player_unmap;
  widget_class->grab_focus = pw_player_grab_focus;

  g_type_ensure (PW_TYPE_OPTION_BAR);
  g_type_ensure (PW_TYPE_STAGE_VIEW);
  gtk_widget_class_set_css_name (widget_class, "player");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-player.ui");
  bind_children (widget_class);
  pw_player_class_init_controls (widget_class);
  pw_player_class_init_prompts (widget_class);
  pw_player_class_init_practice (widget_class);
}

static void
pw_player_init (PwPlayer *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  pw_player_init_controls (self);
}

PwPlayer *
pw_player_new (PwLesson *lesson, PwLessonRecipe *recipe)
{
  PwPlayer *self = g_object_new (PW_TYPE_PLAYER, NULL);

  self->recipe = pw_lesson_recipe_ref (recipe);
  self->result_title =
      g_strdup (recipe->result_title != NULL ? recipe->result_title : pw_lesson_get_title (lesson));
  /* A lesson that makes an automaton waits after its first step, so that there is time to read it.
   */
  self->playing = pw_lesson_get_result (lesson) == NULL;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  pw_lesson_get_title (lesson), -1);
  pw_player_set_lesson (self, lesson);
  pw_player_go_to (self, 0, 0);
  return self;
}

void
pw_player_replace_lesson (PwPlayer *self, PwLesson *lesson)
{
  guint index = self->interrupted != NULL ? self->interrupted_index : self->index;
  guint last = pw_lesson_get_n_steps (lesson) - 1;

  if (index > last || index + 1 == pw_lesson_get_n_steps (pw_player_get_lesson (self)))
    index = last;
  pw_player_end_practice (self);
  pw_player_pause (self);
  g_clear_pointer (&self->interrupted, pw_lesson_free);
  pw_player_set_lesson (self, lesson);
  pw_player_restore_practice (self);
  pw_player_go_to (self, index, 1);
}

const PwLesson *
pw_player_get_lesson (PwPlayer *self)
{
  return self->interrupted != NULL ? self->interrupted : self->lesson;
}

PwLessonRecipe *
pw_player_get_recipe (PwPlayer *self)
{
  return self->recipe;
}
