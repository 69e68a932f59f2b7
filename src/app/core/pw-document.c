#include "pw-document.h"

#include <glib/gi18n.h>

#define NOTHING_SAVED G_MAXUINT64

struct _PwDocument {
  GObject parent_instance;

  PwDiagram *diagram;
  char *title;
  GFile *file, *source;
  char *stamp;
  GListModel *test_words;
  guint64 saved_checkpoint;
  gboolean modified;
  GArray *selection, *highlight;
};

G_DEFINE_FINAL_TYPE (PwDocument, pw_document, G_TYPE_OBJECT)

enum {
  PROP_TITLE = 1,
  PROP_FILE,
  PROP_MODIFIED,
  N_PROPS
};

enum {
  SIGNAL_CHANGED,
  SIGNAL_COMMITTED,
  SIGNAL_SELECTION_CHANGED,
  SIGNAL_HIGHLIGHT_CHANGED,
  N_SIGNALS
};

static GParamSpec *props[N_PROPS];
static guint signals[N_SIGNALS];

static void
pw_document_finalize (GObject *object)
{
  PwDocument *self = PW_DOCUMENT (object);

  pw_diagram_free (self->diagram);
  g_free (self->title);
  g_clear_object (&self->file);
  g_clear_object (&self->source);
  g_free (self->stamp);
  g_clear_object (&self->test_words);
  g_array_unref (self->selection);
  g_array_unref (self->highlight);
  G_OBJECT_CLASS (pw_document_parent_class)->finalize (object);
}

static void
pw_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  PwDocument *self = PW_DOCUMENT (object);

  switch (id) {
  case PROP_TITLE:
    g_value_set_string (value, self->title);
    break;
  case PROP_FILE:
    g_value_set_object (value, self->file);
    break;
  case PROP_MODIFIED:
    g_value_set_boolean (value, self->modified);
    break;
  default:
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
  }
}

static void
pw_document_class_init (PwDocumentClass *klass)
{
  static const char *const names[N_SIGNALS] = { "changed", "committed", "selection-changed",
                                                "highlight-changed" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  object_class->finalize = pw_document_finalize;
  object_class->get_property = pw_document_get_property;

  props[PROP_TITLE] = g_param_spec_string ("title", NULL, NULL, NULL, flags);
  props[PROP_FILE] = g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, flags);
  props[PROP_MODIFIED] = g_param_spec_boolean ("modified", NULL, NULL, FALSE, flags);
  g_object_class_install_properties (object_class, N_PROPS, props);

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], PW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
pw_document_init (PwDocument *self)
{
  self->selection = g_array_new (FALSE, FALSE, sizeof (PwId));
  self->highlight = g_array_new (FALSE, FALSE, sizeof (PwId));
}

PwDocument *
pw_document_new (PwDiagram *diagram, const char *title)
{
  PwDocument *self = g_object_new (PW_TYPE_DOCUMENT, NULL);

  self->diagram = diagram != NULL ? diagram : pw_diagram_new ();
  self->title = g_strdup (title != NULL ? title : _ ("Untitled"));
  self->saved_checkpoint = pw_diagram_get_checkpoint (self->diagram);
  return self;
}

const PwDiagram *
pw_document_get_diagram (PwDocument *self)
{
  return self->diagram;
}

const char *
pw_document_get_title (PwDocument *self)
{
  return self->title;
}

char *
pw_document_dup_stem (PwDocument *self)
{
  const char *dot = strrchr (self->title, '.');
  gboolean is_suffix = dot != NULL && dot != self->title && g_ascii_isalpha (dot[1]) &&
                       strlen (dot) <= strlen (".jflap") && strchr (dot, ' ') == NULL;

  return is_suffix ? g_strndup (self->title, dot - self->title) : g_strdup (self->title);
}

GFile *
pw_document_get_file (PwDocument *self)
{
  return self->file;
}

void
pw_document_set_file (PwDocument *self, GFile *file)
{
  if (!g_set_object (&self->file, file))
    return;

  if (file != NULL) {
    g_autofree char *name = g_file_get_basename (file);

    g_free (self->title);
    self->title = g_filename_display_name (name);
    g_object_notify_by_pspec (G_OBJECT (self), props[PROP_TITLE]);
  }
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_FILE]);
}

const char *
pw_document_get_stamp (PwDocument *self)
{
  return self->stamp;
}

void
pw_document_set_stamp (PwDocument *self, const char *stamp)
{
  char *copy = g_strdup (stamp);

  g_free (self->stamp);
  self->stamp = copy;
}

GFile *
pw_document_get_source (PwDocument *self)
{
  return self->source;
}

void
pw_document_set_source (PwDocument *self, GFile *source)
{
  g_set_object (&self->source, source);
}

GListModel *
pw_document_get_test_words (PwDocument *self)
{
  return self->test_words;
}

void
pw_document_set_test_words (PwDocument *self, GListModel *test_words)
{
  g_set_object (&self->test_words, test_words);
}

gboolean
pw_document_get_modified (PwDocument *self)
{
  return self->modified;
}

static void
update_modified (PwDocument *self)
{
  gboolean modified = pw_diagram_get_checkpoint (self->diagram) != self->saved_checkpoint;

  if (modified == self->modified)
    return;
  self->modified = modified;
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_MODIFIED]);
}

void
pw_document_mark_saved (PwDocument *self, guint64 checkpoint)
{
  self->saved_checkpoint = checkpoint;
  update_modified (self);
}

void
pw_document_mark_unsaved (PwDocument *self)
{
  pw_document_mark_saved (self, NOTHING_SAVED);
}

static int
compare_ids (gconstpointer a, gconstpointer b)
{
  return (*(const PwId *) a > *(const PwId *) b) - (*(const PwId *) a < *(const PwId *) b);
}

/* Removes duplicates and the ids of deleted items from a sorted set. Returns whether it removed
 * any. */
static gboolean
prune (PwDocument *self, GArray *set)
{
  PwId *ids = (PwId *) set->data;
  guint n = 0, before = set->len;

  for (guint i = 0; i < before; i++)
    if (pw_diagram_contains (self->diagram, ids[i]) && (n == 0 || ids[n - 1] != ids[i]))
      ids[n++] = ids[i];
  g_array_set_size (set, n);
  return n != before;
}

static void
replace_set (PwDocument *self, GArray *set, const PwId *ids, guint n_ids, guint signal)
{
  g_autoptr (GArray) wanted = g_array_sized_new (FALSE, FALSE, sizeof (PwId), n_ids);

  g_array_append_vals (wanted, ids, n_ids);
  g_array_sort (wanted, compare_ids);
  prune (self, wanted);
  if (wanted->len == set->len &&
      (set->len == 0 || memcmp (wanted->data, set->data, set->len * sizeof (PwId)) == 0))
    return;

  g_array_set_size (set, 0);
  g_array_append_vals (set, wanted->data, wanted->len);
  g_signal_emit (self, signals[signal], 0);
}

static gboolean
set_contains (const GArray *set, PwId id)
{
  return set->len > 0 && bsearch (&id, set->data, set->len, sizeof (PwId), compare_ids) != NULL;
}

PwDiagram *
pw_document_begin (PwDocument *self)
{
  pw_diagram_begin (self->diagram);
  return self->diagram;
}

static void
announce_change (PwDocument *self)
{
  gboolean selection_shrank = prune (self, self->selection);
  gboolean highlight_shrank = prune (self, self->highlight);

  g_signal_emit (self, signals[SIGNAL_CHANGED], 0);
  if (selection_shrank)
    g_signal_emit (self, signals[SIGNAL_SELECTION_CHANGED], 0);
  if (highlight_shrank)
    g_signal_emit (self, signals[SIGNAL_HIGHLIGHT_CHANGED], 0);
}

static void
announce_commit (PwDocument *self)
{
  announce_change (self);
  update_modified (self);
  g_signal_emit (self, signals[SIGNAL_COMMITTED], 0);
}

void
pw_document_commit (PwDocument *self)
{
  if (!pw_diagram_in_transaction (self->diagram))
    return;
  if (pw_diagram_commit (self->diagram))
    announce_commit (self);
  else
    announce_change (self);
}

void
pw_document_rollback (PwDocument *self)
{
  if (!pw_diagram_in_transaction (self->diagram))
    return;
  pw_diagram_rollback (self->diagram);
  announce_change (self);
}

void
pw_document_undo (PwDocument *self)
{
  if (pw_diagram_can_undo (self->diagram)) {
    pw_diagram_undo (self->diagram);
    announce_commit (self);
  }
}

void
pw_document_redo (PwDocument *self)
{
  if (pw_diagram_can_redo (self->diagram)) {
    pw_diagram_redo (self->diagram);
    announce_commit (self);
  }
}

const GArray *
pw_document_get_selection (PwDocument *self)
{
  return self->selection;
}

gboolean
pw_document_is_selected (PwDocument *self, PwId id)
{
  return set_contains (self->selection, id);
}

void
pw_document_select (PwDocument *self, const PwId *ids, guint n_ids)
{
  replace_set (self, self->selection, ids, n_ids, SIGNAL_SELECTION_CHANGED);
}

const GArray *
pw_document_get_highlight (PwDocument *self)
{
  return self->highlight;
}

gboolean
pw_document_is_highlighted (PwDocument *self, PwId id)
{
  return set_contains (self->highlight, id);
}

void
pw_document_highlight (PwDocument *self, const PwId *ids, guint n_ids)
{
  replace_set (self, self->highlight, ids, n_ids, SIGNAL_HIGHLIGHT_CHANGED);
}
