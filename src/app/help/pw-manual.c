#include "pw-manual.h"

#include <glib/gi18n.h>

#include "pw-markdown-view.h"
#include "pw-resources.h"

#define DOCS PW_RESOURCE_PATH "/docs"

static const struct {
  const char *file, *title;
} pages[] = {
  { "drawing.md", N_ ("Drawing") },
  { "tables.md", N_ ("Transition Tables") },
  { "lessons.md", N_ ("Lessons") },
  { "course-tools.md", N_ ("Words, Expressions, Grading") },
  { "export.md", N_ ("Exporting") },
  { "jflap.md", N_ ("Coming from JFLAP") },
  { "files.md", N_ ("Files and Limits") },
  { "command-line.md", N_ ("The Command Line") },
  { "layout.md", N_ ("Layout") },
  { "performance.md", N_ ("Performance") },
  { "architecture.md", N_ ("Architecture") },
};

#define PW_TYPE_MANUAL (pw_manual_get_type ())
G_DECLARE_FINAL_TYPE (PwManual, pw_manual, PW, MANUAL, AdwWindow)

struct _PwManual {
  AdwWindow parent_instance;

  GtkListBox *contents;
  GtkScrolledWindow *scroller;
  AdwClamp *clamp;
};

G_DEFINE_FINAL_TYPE (PwManual, pw_manual, ADW_TYPE_WINDOW)

static gboolean
follow_link_cb (PwManual *self, const char *address)
{
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    if (g_str_has_prefix (address, pages[i].file))
      gtk_list_box_select_row (self->contents, gtk_list_box_get_row_at_index (self->contents, i));
  return TRUE;
}

static void
row_selected_cb (PwManual *self, GtkListBoxRow *row)
{
  if (row == NULL)
    return;

  g_autofree char *path =
      g_strconcat (DOCS "/", pages[gtk_list_box_row_get_index (row)].file, NULL);
  g_autoptr (GBytes) text = g_resources_lookup_data (path, 0, NULL);

  adw_clamp_set_child (self->clamp, pw_markdown_view_new (g_bytes_get_data (text, NULL), DOCS,
                                                          G_CALLBACK (follow_link_cb), self));
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

static void
pw_manual_class_init (PwManualClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-manual.ui");
  gtk_widget_class_bind_template_child (widget_class, PwManual, contents);
  gtk_widget_class_bind_template_child (widget_class, PwManual, scroller);
  gtk_widget_class_bind_template_child (widget_class, PwManual, clamp);
  gtk_widget_class_bind_template_callback (widget_class, row_selected_cb);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
pw_manual_init (PwManual *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    gtk_list_box_append (self->contents, g_object_new (GTK_TYPE_LABEL, "label", _ (pages[i].title),
                                                       "xalign", 0.0, NULL));
  gtk_list_box_select_row (self->contents, gtk_list_box_get_row_at_index (self->contents, 0));
}

GtkWindow *
pw_manual_new (GtkWindow *parent)
{
  return g_object_new (PW_TYPE_MANUAL, "transient-for", parent, "destroy-with-parent", TRUE, NULL);
}
