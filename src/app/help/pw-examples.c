#include "pw-examples.h"

#include <glib/gi18n.h>

#include "pw-drawing.h"
#include "pw-load.h"
#include "pw-paint.h"
#include "pw-resources.h"
#include "pw-settings.h"

static const struct {
  const char *name, *title, *hint;
} examples[] = {
  { "door", N_ ("A Door"), N_ ("Two states: open and closed") },
  { "then", N_ ("The Word “then”"), N_ ("A recognizer of one word") },
  { "two-state-nfa", N_ ("A Small NFA"), N_ ("A first one for To DFA") },
  { "three-state-lambda", N_ ("Three States and an Empty Move"),
    N_ ("Six of eight subsets are reachable") },
  { "three-state-nfa", N_ ("Three-State NFA"), N_ ("Six subsets, which minimize to three") },
  { "five-state-nfa", N_ ("Five-State NFA"), N_ ("One of its subsets is dead") },
  { "two-lambda-branches", N_ ("Two Empty Branches"),
    N_ ("The start is a closure of three states") },
  { "a-or-b-star", N_ ("Any Word of a and b"), N_ ("Thompson’s NFA of (a|b)*") },
  { "ends-in-abb", N_ ("Ends in abb"), N_ ("Thompson’s NFA of (a|b)*abb") },
  { "six-state-dfa", N_ ("Six-State DFA"), N_ ("A first one for Minimize") },
  { "eight-state-partial-dfa", N_ ("Eight-State Partial DFA"),
    N_ ("Minimizing with missing moves") },
};

#define PW_TYPE_EXAMPLES (pw_examples_get_type ())
G_DECLARE_FINAL_TYPE (PwExamples, pw_examples, PW, EXAMPLES, AdwWindow)

struct _PwExamples {
  AdwWindow parent_instance;

  GtkFlowBox *cards;
};

G_DEFINE_FINAL_TYPE (PwExamples, pw_examples, ADW_TYPE_WINDOW)

static PwDiagram *
load_example (guint index)
{
  g_autofree char *path =
      g_strdup_printf (PW_RESOURCE_PATH "/examples/%s.jff", examples[index].name);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_autoptr (PwLoaded) loaded = pw_load_bytes (bytes, PW_LOAD_DEFAULT, NULL, NULL);

  return g_steal_pointer (&loaded->diagram);
}

static void
draw_thumbnail_cb (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer diagram)
{
  g_autoptr (PwScene) scene = pw_scene_new ();
  PwNotation notation = pw_settings_get_notation ();
  PwRect bounds = pw_rect_grow (pw_diagram_get_bounds (diagram), 4);
  double zoom = MIN (MIN (width / bounds.width, height / bounds.height), 0.9);
  PwPen pen = { scene, pw_settings_get_theme (), &notation, zoom };

  pw_drawing_add (&pen, diagram, (PwRect){ 0 }, NULL, NULL);
  cairo_translate (cr, width / 2.0, height / 2.0);
  cairo_scale (cr, zoom, zoom);
  cairo_translate (cr, -pw_rect_centre (bounds).x, -pw_rect_centre (bounds).y);
  pw_scene_paint (scene, cr, PW_PAINT_IMAGE);
}

static void
add_card (PwExamples *self, guint index)
{
  g_autoptr (GtkBuilder) ui =
      gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-example-card.ui");

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (ui, "title")), _ (examples[index].title));
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (ui, "hint")), _ (examples[index].hint));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (gtk_builder_get_object (ui, "thumbnail")),
                                  draw_thumbnail_cb, load_example (index),
                                  (GDestroyNotify) pw_diagram_free);
  gtk_flow_box_append (self->cards, GTK_WIDGET (gtk_builder_get_object (ui, "card")));
}

static void
card_activated_cb (PwExamples *self, GtkFlowBoxChild *card)
{
  guint index = gtk_flow_box_child_get_index (card);

  pw_workspace_add_diagram (PW_WORKSPACE (gtk_window_get_transient_for (GTK_WINDOW (self))),
                            load_example (index), examples[index].name);
  gtk_window_close (GTK_WINDOW (self));
}

static void
pw_examples_class_init (PwExamplesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-examples.ui");
  gtk_widget_class_bind_template_child (widget_class, PwExamples, cards);
  gtk_widget_class_bind_template_callback (widget_class, card_activated_cb);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
pw_examples_init (PwExamples *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    add_card (self, i);
}

GtkWindow *
pw_examples_new (PwWorkspace *window)
{
  return g_object_new (PW_TYPE_EXAMPLES, "transient-for", window, NULL);
}
