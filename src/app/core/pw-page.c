#include "pw-page.h"

#include "pw-resources.h"

struct _PwPage {
  AdwBin parent_instance;

  GtkStack *stack;
  GtkBox *editor_box;

  PwDocument *document;
  GtkWidget *editor, *cover;
  GCancellable *cover_job;
};

G_DEFINE_FINAL_TYPE (PwPage, pw_page, ADW_TYPE_BIN)

enum {
  PROP_COVER = 1,
  N_PROPS
};

static GParamSpec *props[N_PROPS];

static void
pw_page_finalize (GObject *object)
{
  PwPage *self = PW_PAGE (object);

  g_cancellable_cancel (self->cover_job);
  g_clear_object (&self->cover_job);
  g_object_unref (self->document);
  G_OBJECT_CLASS (pw_page_parent_class)->finalize (object);
}

static void
pw_page_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_COVER)
    g_value_set_object (value, PW_PAGE (object)->cover);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static gboolean
pw_page_grab_focus (GtkWidget *widget)
{
  PwPage *self = PW_PAGE (widget);

  return gtk_widget_grab_focus (self->cover != NULL ? self->cover : self->editor);
}

static void
pw_page_class_init (PwPageClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->finalize = pw_page_finalize;
  object_class->get_property = pw_page_get_property;
  widget_class->grab_focus = pw_page_grab_focus;

  props[PROP_COVER] = g_param_spec_object ("cover", NULL, NULL, GTK_TYPE_WIDGET,
                                           G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, props);

  gtk_widget_class_set_template_from_resource (widget_class, PW_RESOURCE_PATH "/ui/pw-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PwPage, stack);
  gtk_widget_class_bind_template_child (widget_class, PwPage, editor_box);
}

static void
pw_page_init (PwPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

PwPage *
pw_page_new (PwDocument *document, GtkWidget *editor)
{
  PwPage *self = g_object_new (PW_TYPE_PAGE, NULL);

  self->document = g_object_ref (document);
  self->editor = editor;
  gtk_widget_set_vexpand (self->editor, TRUE);
  gtk_box_append (self->editor_box, self->editor);
  return self;
}

PwDocument *
pw_page_get_document (PwPage *self)
{
  return self->document;
}

GtkWidget *
pw_page_get_editor (PwPage *self)
{
  return self->editor;
}

void
pw_page_add_banner (PwPage *self, GtkWidget *banner)
{
  gtk_box_prepend (self->editor_box, banner);
}

void
pw_page_set_cover (PwPage *self, GtkWidget *cover)
{
  GtkWidget *old = self->cover;

  if (cover == old)
    return;

  self->cover = cover;
  if (cover != NULL)
    gtk_stack_add_child (self->stack, cover);
  gtk_stack_set_visible_child (self->stack, cover != NULL ? cover : GTK_WIDGET (self->editor_box));
  if (gtk_widget_get_child_visible (GTK_WIDGET (self)) && gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self));
  if (old != NULL)
    gtk_stack_remove (self->stack, old);
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_COVER]);
}

GtkWidget *
pw_page_get_cover (PwPage *self)
{
  return self->cover;
}

void
pw_page_set_cover_job (PwPage *self, GCancellable *cancellable)
{
  g_cancellable_cancel (self->cover_job);
  g_set_object (&self->cover_job, cancellable);
}
