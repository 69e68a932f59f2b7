#include "pw-expression-dialog.h"

#include <glib/gi18n.h>

#include "pw-drawing.h"
#include "pw-expression-entry.h"
#include "pw-geometry.h"
#include "pw-lesson-start.h"
#include "pw-named-symbols.h"
#include "pw-operation-tool.h"
#include "pw-paint.h"
#include "pw-regex-drawing.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-thompson-lesson.h"

#define PREVIEW_MARGIN 16.0
/* Larger expressions get no preview, which is redrawn at every key. */
#define LARGEST_PREVIEW 1000

#define PW_TYPE_EXPRESSION_DIALOG (pw_expression_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PwExpressionDialog, pw_expression_dialog, PW, EXPRESSION_DIALOG, AdwWindow)

struct _PwExpressionDialog {
  AdwWindow parent_instance;

  PwExpressionEntry *entry;
  GtkWidget *picture, *open, *steps;

  PwDiagram *preview; /* Or NULL. */
};

G_DEFINE_FINAL_TYPE (PwExpressionDialog, pw_expression_dialog, ADW_TYPE_WINDOW)

static void
draw_cb (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  PwExpressionDialog *self = data;
  const PwTheme *theme = pw_settings_get_theme ();

  pw_cairo_set_color (cr, theme->background);
  cairo_paint (cr);
  if (self->preview == NULL)
    return;

  PwRect bounds = pw_rect_grow (pw_diagram_get_bounds (self->preview), PREVIEW_MARGIN);
  PwPoint centre = pw_rect_centre (bounds);
  PwNotation notation = pw_settings_get_notation ();
  g_autoptr (PwScene) scene = pw_scene_new ();
  PwPen pen = { scene, theme, &notation,
                MIN (1, MIN (width / bounds.width, height / bounds.height)) };

  pw_drawing_add (&pen, self->preview, (PwRect){ 0 }, NULL, NULL);
  cairo_translate (cr, width / 2.0, height / 2.0);
  cairo_scale (cr, pen.zoom, pen.zoom);
  cairo_translate (cr, -centre.x, -centre.y);
  pw_scene_paint (scene, cr, PW_PAINT_SCREEN);
}

static void
changed_cb (PwExpressionDialog *self)
{
  g_autoptr (PwRegex) regex = pw_expression_entry_dup_regex (self->entry);

  g_clear_pointer (&self->preview, pw_diagram_free);
  if (regex != NULL && pw_regex_get_root (regex)->size <= LARGEST_PREVIEW)
    self->preview = pw_diagram_from_regex (regex, NULL);

  gboolean has_lesson =
      self->preview != NULL && pw_diagram_n_states (self->preview) <= PW_LESSON_MAX_STATES;

  gtk_widget_set_sensitive (self->steps, has_lesson);
  gtk_widget_set_tooltip_text (self->steps, regex != NULL && !has_lesson
                                                ? _ ("This NFA is too large to step through.")
                                                : NULL);
  gtk_window_set_default_widget (GTK_WINDOW (self), has_lesson ? self->steps : self->open);
  gtk_widget_queue_draw (self->picture);
}

/* Closes the dialog, and returns what was typed and the window that it is for. */
static PwOperand *
finish (PwExpressionDialog *self, PwWorkspace **window)
{
  PwOperand *operand = pw_operand_new_for_regex (pw_expression_entry_dup_regex (self->entry));

  *window = PW_WORKSPACE (gtk_window_get_transient_for (GTK_WINDOW (self)));
  gtk_window_destroy (GTK_WINDOW (self));
  return operand;
}

static void
open_cb (PwExpressionDialog *self)
{
  PwWorkspace *window;
  PwOperand *operand = finish (self, &window);

  pw_operation_tool_open (window, operand);
}

static PwLesson *
make_lesson (gconstpointer operand, const PwNotation *notation, const PwBudget *budget,
             GError **error)
{
  return pw_thompson_lesson_new (((const PwOperand *) operand)->regex, notation, error);
}

static gboolean
front_is_blank (PwWorkspace *window)
{
  PwDocument *document = pw_workspace_get_document (window);

  return pw_diagram_get_revision (pw_document_get_diagram (document)) == 0 &&
         pw_document_get_file (document) == NULL &&
         pw_page_get_cover (pw_workspace_get_page (window)) == NULL;
}

static void
steps_cb (PwExpressionDialog *self)
{
  PwWorkspace *window;
  PwOperand *operand = finish (self, &window);

  if (!front_is_blank (window))
    pw_workspace_add_diagram (window, NULL, operand->title);
  pw_lesson_start (window,
                   &(PwLessonRecipe){ make_lesson, operand, (GDestroyNotify) pw_operand_free,
                                      _ ("Could Not Build the NFA"), operand->title });
}

static void
pw_expression_dialog_finalize (GObject *object)
{
  g_clear_pointer (&PW_EXPRESSION_DIALOG (object)->preview, pw_diagram_free);
  G_OBJECT_CLASS (pw_expression_dialog_parent_class)->finalize (object);
}

static void
pw_expression_dialog_class_init (PwExpressionDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_expression_dialog_finalize;

  g_type_ensure (PW_TYPE_EXPRESSION_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-expression-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PwExpressionDialog, entry);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionDialog, picture);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionDialog, open);
  gtk_widget_class_bind_template_child (widget_class, PwExpressionDialog, steps);
  gtk_widget_class_bind_template_callback (widget_class, changed_cb);
  gtk_widget_class_bind_template_callback (widget_class, open_cb);
  gtk_widget_class_bind_template_callback (widget_class, steps_cb);
}

static void
pw_expression_dialog_init (PwExpressionDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->picture), draw_cb, self, NULL);
  changed_cb (self);
}

void
pw_expression_dialog_show (PwWorkspace *window)
{
  PwExpressionDialog *self =
      g_object_new (PW_TYPE_EXPRESSION_DIALOG, "transient-for", window, NULL);
  const PwDiagram *front = pw_document_get_diagram (pw_workspace_get_document (window));

  pw_expression_entry_set_named (self->entry, pw_diagram_has_named_symbols (front));
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_window_present (GTK_WINDOW (self));
}
