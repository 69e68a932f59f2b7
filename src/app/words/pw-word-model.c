/* Items are made only for the rows on screen, and words are shared with threads by reference, so a
 * long list costs the main loop little. */
#include "pw-word-model.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

struct _PwWordModel {
  GObject parent_instance;

  GPtrArray *words; /* Of GRefString. */
  GArray *verdicts; /* Verdicts for a prefix of `words`; or NULL. */
};

static GType
get_item_type (GListModel *model)
{
  return GTK_TYPE_STRING_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return PW_WORD_MODEL (model)->words->len;
}

static gpointer
get_item (GListModel *model, guint position)
{
  GPtrArray *words = PW_WORD_MODEL (model)->words;

  return position < words->len ? gtk_string_object_new (words->pdata[position]) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (PwWordModel, pw_word_model, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
pw_word_model_finalize (GObject *object)
{
  PwWordModel *self = PW_WORD_MODEL (object);

  g_ptr_array_unref (self->words);
  g_clear_pointer (&self->verdicts, g_array_unref);
  G_OBJECT_CLASS (pw_word_model_parent_class)->finalize (object);
}

static void
pw_word_model_class_init (PwWordModelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = pw_word_model_finalize;
}

static void
pw_word_model_init (PwWordModel *self)
{
  self->words = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ref_string_release);
}

PwWordModel *
pw_word_model_new (void)
{
  return g_object_new (PW_TYPE_WORD_MODEL, NULL);
}

gboolean
pw_word_model_append (PwWordModel *self, const char *const *words, GError **error)
{
  guint position = self->words->len, n_words = g_strv_length ((GStrv) words);

  if (n_words > PW_MAX_TESTED_WORDS - position) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The list holds at most %u words. “powerset-cli run” tests more."),
                 PW_MAX_TESTED_WORDS);
    return FALSE;
  }
  for (guint i = 0; i < n_words; i++)
    g_ptr_array_add (self->words, g_ref_string_new (words[i]));
  g_list_model_items_changed (G_LIST_MODEL (self), position, 0, n_words);
  return TRUE;
}

void
pw_word_model_remove (PwWordModel *self, guint position, guint n_words)
{
  g_ptr_array_remove_range (self->words, position, n_words);
  if (self->verdicts != NULL && position < self->verdicts->len)
    g_array_remove_range (self->verdicts, position, MIN (n_words, self->verdicts->len - position));
  g_list_model_items_changed (G_LIST_MODEL (self), position, n_words, 0);
}

const char *
pw_word_model_get_word (PwWordModel *self, guint position)
{
  return self->words->pdata[position];
}

static gpointer
acquire (gconstpointer word, gpointer unused)
{
  return g_ref_string_acquire ((char *) word);
}

GPtrArray *
pw_word_model_copy_words (PwWordModel *self)
{
  return g_ptr_array_copy (self->words, acquire, NULL);
}

const PwVerdict *
pw_word_model_get_verdict (PwWordModel *self, guint position)
{
  if (self->verdicts == NULL || position >= self->verdicts->len)
    return NULL;
  return &g_array_index (self->verdicts, PwVerdict, position);
}

void
pw_word_model_set_verdicts (PwWordModel *self, GArray *verdicts)
{
  g_clear_pointer (&self->verdicts, g_array_unref);
  self->verdicts = verdicts;
}

guint
pw_word_model_count_accepted (PwWordModel *self)
{
  guint n = 0;

  for (guint i = 0; self->verdicts != NULL && i < self->verdicts->len; i++)
    n += g_array_index (self->verdicts, PwVerdict, i).outcome == PW_OUTCOME_ACCEPTED;
  return n;
}
