/* The player's widgets, and what they show for a step. */
#include "pw-player-private.h"

#include <glib/gi18n.h>

#include "pw-label.h"
#include "pw-resources.h"

/* In pixels, before magnification. */
#define TALK_HEIGHT 128
#define TALK_HEIGHT_BESIDE_TABLE 196
#define PICKS_HEIGHT 50
#define REPLY_HEIGHT 22
#define NARROWEST_TABLE 220
#define LEAST_STAGE_HEIGHT 120
#define TEXT_MARGIN 8

#define MOST_STEPS_SAMPLED 32

#define PRESENTED_HEIGHT                                                                           \
  720.0 /* On a screen of this height, presentation mode uses the magnification below. */
#define PRESENTED_MAGNIFICATION 1.3
#define LARGE_SCREEN 1000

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
  g_autoptr (GMenu) menu = witnesses->len > 1 ? g_menu_new () : NULL;

  for (guint i = 0; i < witnesses->len; i++) {
    g_autofree char *text = describe_witness (self, &g_array_index (witnesses, PwWitness, i));
    g_autofree char *action = g_strdup_printf ("lesson.play-word(%u)", i);
    g_autoptr (GString) label = g_string_new (text);

    /* In a menu an underscore marks the mnemonic. */
    g_string_replace (label, "_", "__", 0);
    if (menu != NULL)
      g_menu_append (menu, label->str, action);
    else
      gtk_label_set_text (GTK_LABEL (gtk_button_get_child (self->witness_button)), text);
  }
  gtk_menu_button_set_menu_model (self->witness_menu_button, G_MENU_MODEL (menu));
  gtk_widget_set_visible (GTK_WIDGET (self->witness_button), witnesses->len == 1);
  gtk_widget_set_visible (GTK_WIDGET (self->witness_menu_button), witnesses->len > 1);
}

/* The line after a question is the feedback to the learner, and is emphasized. */
static void
show_sentence (PwPlayer *self)
{
  g_autoptr (GString) sentence = g_string_new (self->step->sentence);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  /* A line never breaks inside "G1 = {A,B}". */
  g_string_replace (sentence, " = ", "\u00a0=\u00a0", 0);

  const char *reply = strchr (sentence->str, '\n');

  if (self->practice != NULL && reply != NULL) {
    PangoAttribute *bold = pango_attr_weight_new (PANGO_WEIGHT_SEMIBOLD);

    bold->start_index = reply - sentence->str;
    pango_attr_list_insert (attributes, bold);
  }
  gtk_label_set_text (self->sentence, sentence->str);
  gtk_label_set_attributes (self->sentence, attributes);
}

static void
note_sentence (PwPlayer *self, const char *sentence)
{
  if (sentence != NULL && (self->longest == NULL || strlen (sentence) > strlen (self->longest))) {
    g_free (self->longest);
    self->longest = g_strdup (sentence);
  }
}

void
pw_player_set_step (PwPlayer *self, PwStep *step)
{
  g_autoptr (PwStep) old G_GNUC_UNUSED = self->step;
  g_autofree char *spoken = g_strconcat (step->heading, ". ", step->sentence, NULL);

  self->step = step;
  pw_stage_view_set_step (self->view, step, pw_lesson_get_notation (self->lesson));
  pw_step_table_set_step (self->table, step);
  gtk_label_set_text (self->heading, step->heading);
  show_sentence (self);
  if (self->practice == NULL)
    note_sentence (self, step->sentence);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  spoken, -1);
  gtk_widget_set_visible (GTK_WIDGET (self->table),
                          pw_step_table_get_wanted_width (self->table) > 0);
  show_witnesses (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
pw_player_set_time (PwPlayer *self, double t)
{
  self->t = t;
  pw_stage_view_set_time (self->view, t);
  pw_step_table_set_time (self->table, t);
  gtk_adjustment_set_value (self->position, self->index + (self->practice != NULL ? 0 : t));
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
  guint n_steps = pw_lesson_get_n_steps (lesson);
  g_autoptr (PwStep) sample = pw_lesson_build_step (lesson, n_steps - 1);

  if (n_steps > 1 && sample->table != NULL && sample->table->stands_alone) {
    pw_step_free (sample);
    sample = pw_lesson_build_step (lesson, n_steps - 2);
  }
  g_clear_pointer (&self->longest, g_free);
  for (guint i = 0; i < MIN (n_steps, MOST_STEPS_SAMPLED); i++) {
    g_autoptr (PwStep) step = pw_lesson_build_outline (lesson, i);

    note_sentence (self, step->sentence);
  }

  pw_lesson_free (self->lesson);
  self->lesson = lesson;
  self->has_questions = pw_lesson_find_question (lesson, 0) != G_MAXUINT;
  pw_step_table_prepare (self->table, sample);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
allocate (GtkWidget *child, int x, int y, int width, int height)
{
  gtk_widget_size_allocate (child, &(GtkAllocation){ x, y, width, height }, -1);
}

static int
get_minimum (GtkWidget *child, GtkOrientation orientation, int for_size)
{
  int minimum;

  gtk_widget_measure (child, orientation, for_size, &minimum, NULL, NULL, NULL);
  return minimum;
}

/* The height at which neither the present sentence nor the longest has to scroll. */
static int
measure_talk (PwPlayer *self, int width)
{
  GtkWidget *window =
      gtk_widget_get_ancestor (GTK_WIDGET (self->sentence), GTK_TYPE_SCROLLED_WINDOW);
  g_autoptr (PangoLayout) layout = pango_layout_copy (gtk_label_get_layout (self->sentence));
  int font = pango_font_description_get_size (
      pango_context_get_font_description (pango_layout_get_context (layout)));
  int present, longest;

  /* Less the padding, with enough to spare for a scrollbar. */
  pango_layout_set_width (layout, MAX (width * PANGO_SCALE - 4 * font, font));
  pango_layout_get_pixel_size (layout, NULL, &present);
  pango_layout_set_text (layout, self->longest != NULL ? self->longest : "", -1);
  pango_layout_get_pixel_size (layout, NULL, &longest);
  return MAX (present, longest) + TEXT_MARGIN +
         get_minimum (self->talk, GTK_ORIENTATION_VERTICAL, -1) -
         get_minimum (window, GTK_ORIENTATION_VERTICAL, -1);
}

/* Sizes depend on the window and on a range of steps, not on the current step, so that the stage
 * does not move between steps. */
static void
pw_player_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PwPlayer *self = PW_PLAYER (widget);
  GtkWidget *table = GTK_WIDGET (self->table);
  gboolean has_table = gtk_widget_get_visible (table), low = has_table && self->step->n_panes > 1;
  int above = height - get_minimum (self->footer, GTK_ORIENTATION_VERTICAL, width), side = 0;
  double talk =
      low ? MAX (TALK_HEIGHT_BESIDE_TABLE * self->magnification, 0.3 * above)
          : (TALK_HEIGHT + (self->turn != PW_TURN_NONE ? PICKS_HEIGHT + REPLY_HEIGHT : 0)) *
                self->magnification;

  if (has_table) {
    side =
        MAX (pw_step_table_get_wanted_width (self->table), NARROWEST_TABLE * self->magnification);
    side = MIN (side, width * (low ? 0.5 : 0.46));
    side = MIN (side, width - get_minimum (self->talk, GTK_ORIENTATION_HORIZONTAL, -1));
    side = MAX (side, get_minimum (table, GTK_ORIENTATION_HORIZONTAL, -1));
  }

  /* Between two questions the room for the states' buttons is kept. */
  gboolean between = self->turn != PW_TURN_NONE && !gtk_widget_get_visible (self->picks_window);

  talk = MAX (talk, measure_talk (self, width - side) + (between ? PICKS_HEIGHT : 0));
  talk = MAX (MIN (talk, 0.48 * above), get_minimum (self->talk, GTK_ORIENTATION_VERTICAL, -1));

  int stage = above - (int) talk;

  /* GTK wants every child measured before it is allocated. */
  get_minimum (self->top, GTK_ORIENTATION_VERTICAL, -1);
  allocate (self->top, 0, 0, low ? width : width - side, stage);
  allocate (self->talk, 0, stage, width - side, above - stage);
  if (has_table)
    allocate (table, width - side, low ? stage : 0, side, low ? above - stage : above);
  allocate (self->footer, 0, above, width, height - above);
}

static void
pw_player_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                   int *natural, int *minimum_baseline, int *natural_baseline)
{
  PwPlayer *self = PW_PLAYER (widget);
  int talk = get_minimum (self->talk, orientation, -1);
  int table = get_minimum (GTK_WIDGET (self->table), orientation, -1);
  int footer = get_minimum (self->footer, orientation, -1);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = *natural = MAX (talk + table, footer);
  else
    *minimum = *natural = LEAST_STAGE_HEIGHT + MAX (talk, table) + footer;
}

static void
update_presenting (PwPlayer *self)
{
  PwWorkspace *window = pw_workspace_of (GTK_WIDGET (self));
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));
  GdkMonitor *monitor =
      gdk_display_get_monitor_at_surface (gdk_surface_get_display (surface), surface);
  GdkRectangle screen = { .height = PRESENTED_HEIGHT };
  const char *classes[] = { NULL, NULL, NULL };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  self->magnification = 1;
  if (pw_workspace_get_presenting (window)) {
    classes[0] = "presenting";
    classes[1] = screen.height >= LARGE_SCREEN ? "large" : NULL;
    self->magnification = PRESENTED_MAGNIFICATION * (screen.height >= LARGE_SCREEN ? 1.4 : 1);
  }
  gtk_widget_set_css_classes (GTK_WIDGET (self), classes);
  pw_stage_view_set_magnification (self->view, self->magnification);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
pw_player_map (GtkWidget *widget)
{
  PwPlayer *self = PW_PLAYER (widget);

  GTK_WIDGET_CLASS (pw_player_parent_class)->map (widget);
  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::presenting",
                            G_CALLBACK (update_presenting), self);
  update_presenting (self);
  if (self->playing)
    pw_player_run (self);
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
    pw_stage_view_set_step (self->view, NULL, NULL);
    pw_step_table_set_step (self->table, NULL);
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

  g_clear_pointer (&self->practice, pw_practice_free);
  pw_lesson_free (self->lesson);
  pw_lesson_free (self->interrupted);
  g_clear_pointer (&self->recipe, pw_lesson_recipe_unref);
  g_free (self->result_title);
  g_free (self->longest);
  G_OBJECT_CLASS (pw_player_parent_class)->finalize (object);
}

static void
bind_children (GtkWidgetClass *widget_class)
{
#define BIND(name) gtk_widget_class_bind_template_child (widget_class, PwPlayer, name)
  BIND (top);
  BIND (talk);
  BIND (footer);
  BIND (transport);
  BIND (practice_bar);
  BIND (picks_window);
  BIND (view);
  BIND (table);
  BIND (praise);
  BIND (heading);
  BIND (sentence);
  BIND (counter);
  BIND (play_button);
  BIND (witness_button);
  BIND (help_button);
  BIND (back_button);
  BIND (try_button);
  BIND (keep_button);
  BIND (continue_button);
  BIND (witness_menu_button);
  BIND (speed_button);
  BIND (position);
  BIND (picks);
#undef BIND
  gtk_widget_class_bind_template_child_full (widget_class, "first_choice", FALSE,
                                             G_STRUCT_OFFSET (PwPlayer, choice_buttons[0]));
  gtk_widget_class_bind_template_child_full (widget_class, "second_choice", FALSE,
                                             G_STRUCT_OFFSET (PwPlayer, choice_buttons[1]));
}

static void
pw_player_class_init (PwPlayerClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = pw_player_dispose;
  object_class->finalize = pw_player_finalize;
  widget_class->measure = pw_player_measure;
  widget_class->size_allocate = pw_player_size_allocate;
  widget_class->map = pw_player_map;
  widget_class->unmap = pw_player_unmap;
  widget_class->grab_focus = pw_player_grab_focus;

  g_type_ensure (PW_TYPE_STAGE_VIEW);
  g_type_ensure (PW_TYPE_STEP_TABLE);
  gtk_widget_class_set_css_name (widget_class, "player");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-player.ui");
  bind_children (widget_class);
  pw_player_class_init_controls (widget_class);
  pw_player_class_init_practice (widget_class);
}

static void
pw_player_init (PwPlayer *self)
{
  self->magnification = 1;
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
  self->playing = TRUE;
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
