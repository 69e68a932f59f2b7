/* Shows one notice at a time. Notices about labels are recomputed after each edit, so a notice
 * disappears when the user corrects its edges and returns when the correction is undone. */

#include "pw-notice-bar.h"

#include <glib/gi18n.h>

#include "pw-job.h"
#include "pw-names-notice.h"
#include "pw-resources.h"
#include "pw-route.h"

struct _PwNoticeBar {
  AdwBin parent_instance;

  GtkLabel *message, *place;
  GtkButton *fix_button, *next_button;
  GtkImage *icon;

  PwDocument *document;
  GPtrArray *of_file;   /* The notices as the file was opened. */
  GPtrArray *of_labels; /* The notices about the current labels. */
  GPtrArray *current;   /* The notices that still apply, borrowed from the two arrays above. */
  guint wanted;         /* A bit for each kind that the file had and is not dismissed. */
  guint index;          /* Into `current`. */
  PwId start;           /* The start state as the file was opened. */
  GArray *lit;          /* What this banner last highlighted. */
};

G_DEFINE_FINAL_TYPE (PwNoticeBar, pw_notice_bar, ADW_TYPE_BIN)

static const PwNotice *
get_shown (PwNoticeBar *self)
{
  return self->current->len > 0 ? self->current->pdata[self->index] : NULL;
}

/* Whether the document's highlight is empty or this banner's, and not a panel's. */
static gboolean
owns_highlight (PwNoticeBar *self)
{
  guint n_lit = 0;

  for (guint i = 0; i < self->lit->len; i++)
    n_lit += pw_document_is_highlighted (self->document, g_array_index (self->lit, PwId, i));
  return n_lit == pw_document_get_highlight (self->document)->len;
}

static void
light (PwNoticeBar *self)
{
  const PwNotice *notice = get_shown (self);

  g_array_set_size (self->lit, 0);
  if (notice != NULL)
    g_array_append_vals (self->lit, notice->items->data, notice->items->len);
  pw_document_highlight (self->document, (const PwId *) self->lit->data, self->lit->len);
}

static void
show_notice (PwNoticeBar *self)
{
  const PwNotice *notice = get_shown (self);

  gtk_widget_set_visible (GTK_WIDGET (self), notice != NULL);
  if (notice == NULL)
    return;

  /* Translators: which of several notices is shown, as in “1 of 3”. */
  g_autofree char *place = g_strdup_printf (_ ("%u of %u"), self->index + 1, self->current->len);
  gboolean is_doubt = notice->kind != PW_NOTICE_EXPRESSION && notice->kind != PW_NOTICE_WORD_LABELS;

  gtk_label_set_text (self->message, notice->message);
  gtk_image_set_from_icon_name (self->icon, is_doubt ? "dialog-warning-symbolic"
                                                     : "dialog-information-symbolic");
  gtk_button_set_label (self->fix_button, notice->fix != NULL ? notice->fix : "");
  gtk_widget_set_visible (GTK_WIDGET (self->fix_button), notice->fix != NULL);
  gtk_label_set_text (self->place, place);
  gtk_widget_set_visible (GTK_WIDGET (self->next_button), self->current->len > 1);
}

static gboolean
still_applies (PwNoticeBar *self, const PwNotice *notice)
{
  const PwDiagram *diagram = pw_document_get_diagram (self->document);
  gboolean same_start =
      pw_diagram_n_starts (diagram) == 1 && pw_diagram_is_start (diagram, self->start);

  return (self->wanted & (1U << notice->kind)) &&
         (notice->kind != PW_NOTICE_SEVERAL_STARTS || same_start);
}

static gboolean
is_about_labels (PwNoticeKind kind)
{
  return kind < PW_N_LABEL_NOTICES || kind == PW_NOTICE_WORD_LABELS;
}

static void
list_current (PwNoticeBar *self, GPtrArray *notices, gboolean about_labels)
{
  for (guint i = 0; i < notices->len; i++) {
    PwNotice *notice = notices->pdata[i];

    if (is_about_labels (notice->kind) == about_labels && still_applies (self, notice))
      g_ptr_array_add (self->current, notice);
  }
}

static void
refresh (PwNoticeBar *self)
{
  g_ptr_array_set_size (self->current, 0);
  list_current (self, self->of_file, FALSE);
  list_current (self, self->of_labels, TRUE);
  if (self->index >= self->current->len)
    self->index = 0;
  show_notice (self);
  if (owns_highlight (self))
    light (self);
}

static void
committed_cb (PwNoticeBar *self)
{
  if (self->wanted & (((1U << PW_N_LABEL_NOTICES) - 1) | 1U << PW_NOTICE_WORD_LABELS)) {
    const PwDiagram *diagram = pw_document_get_diagram (self->document);
    PwNotice *offer = pw_names_notice_new_offer (diagram);

    g_ptr_array_unref (self->of_labels);
    self->of_labels = pw_notices_find (diagram);
    if (offer != NULL)
      g_ptr_array_add (self->of_labels, offer);
  }
  refresh (self);
}

/* Moves the focus off a button that has been hidden. */
static void
return_focus (PwNoticeBar *self)
{
  GtkWidget *page = gtk_widget_get_ancestor (GTK_WIDGET (self), PW_TYPE_PAGE);

  if (page != NULL && gtk_widget_get_mapped (page))
    gtk_widget_grab_focus (page);
}

static void
next_cb (PwNoticeBar *self)
{
  self->index = (self->index + 1) % self->current->len;
  show_notice (self);
  light (self);
}

static void
dismiss_cb (PwNoticeBar *self)
{
  self->wanted &= ~(1U << get_shown (self)->kind);
  return_focus (self);
  refresh (self);
}

typedef struct {
  PwDocument *document;
  guint64 revision;
  PwDiagram *diagram;
  PwNotice *notice;
} Fix;

static void
fix_free (gpointer data)
{
  Fix *fix = data;

  g_object_unref (fix->document);
  pw_diagram_free (fix->diagram);
  pw_notice_free (fix->notice);
  g_free (fix);
}

static gpointer
fix_in_thread (gpointer data, const PwBudget *budget, GError **error)
{
  Fix *fix = data;

  pw_notice_fix (fix->notice, fix->diagram);
  pw_route_near (fix->diagram, (const PwId *) fix->notice->items->data, fix->notice->items->len);
  return fix;
}

static void
fixed_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Fix *fix = data;

  /* Drop the result if the user edited the diagram meanwhile. The banner still offers the fix. */
  if (result == NULL ||
      pw_diagram_get_revision (pw_document_get_diagram (fix->document)) != fix->revision)
    return;
  pw_diagram_assign (pw_document_begin (fix->document), fix->diagram);
  pw_document_commit (fix->document);
}

static void
fix_cb (PwNoticeBar *self)
{
  static const PwJobClass job_class = { fix_in_thread, fixed_cb, fix_free };

  return_focus (self);
  pw_document_commit (self->document);

  const PwNotice *notice = get_shown (self);
  if (notice == NULL || notice->fix == NULL)
    return;

  const PwDiagram *diagram = pw_document_get_diagram (self->document);
  Fix *fix = g_new (Fix, 1);

  *fix = (Fix){ g_object_ref (self->document), pw_diagram_get_revision (diagram),
                pw_diagram_copy (diagram), pw_notice_new (notice->kind, NULL) };
  g_array_append_vals (fix->notice->items, notice->items->data, notice->items->len);
  pw_job_start (pw_workspace_of (GTK_WIDGET (self)), notice->fix, &job_class, fix, NULL);
}

static void
pw_notice_bar_finalize (GObject *object)
{
  PwNoticeBar *self = PW_NOTICE_BAR (object);

  g_object_unref (self->document);
  g_ptr_array_unref (self->of_file);
  g_ptr_array_unref (self->of_labels);
  g_ptr_array_unref (self->current);
  g_array_unref (self->lit);
  G_OBJECT_CLASS (pw_notice_bar_parent_class)->finalize (object);
}

static void
pw_notice_bar_class_init (PwNoticeBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_notice_bar_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-notice-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, PwNoticeBar, message);
  gtk_widget_class_bind_template_child (widget_class, PwNoticeBar, place);
  gtk_widget_class_bind_template_child (widget_class, PwNoticeBar, icon);
  gtk_widget_class_bind_template_child (widget_class, PwNoticeBar, fix_button);
  gtk_widget_class_bind_template_child (widget_class, PwNoticeBar, next_button);
  gtk_widget_class_bind_template_callback (widget_class, light);
  gtk_widget_class_bind_template_callback (widget_class, fix_cb);
  gtk_widget_class_bind_template_callback (widget_class, next_cb);
  gtk_widget_class_bind_template_callback (widget_class, dismiss_cb);
}

static void
pw_notice_bar_init (PwNoticeBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->current = g_ptr_array_new ();
  self->lit = g_array_new (FALSE, FALSE, sizeof (PwId));
}

void
pw_notice_bar_show (PwPage *page, GPtrArray *notices)
{
  if (notices->len == 0)
    return;

  PwNoticeBar *self = g_object_new (PW_TYPE_NOTICE_BAR, NULL);

  self->document = g_object_ref (pw_page_get_document (page));
  self->of_file = g_ptr_array_ref (notices);
  self->of_labels = g_ptr_array_ref (notices);
  self->start = pw_diagram_get_start (pw_document_get_diagram (self->document));
  for (guint i = 0; i < notices->len; i++)
    self->wanted |= 1U << ((const PwNotice *) notices->pdata[i])->kind;

  g_signal_connect_object (self->document, "committed", G_CALLBACK (committed_cb), self,
                           G_CONNECT_SWAPPED);
  pw_page_add_banner (page, GTK_WIDGET (self));
  refresh (self);
}
