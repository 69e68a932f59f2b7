/* The words that are tested on one document, with their verdicts. Items are GtkStringObjects. */
#pragma once

#include <gio/gio.h>

#include "pw-run.h"

#define PW_MAX_TESTED_WORDS 100000U

#define PW_TYPE_WORD_MODEL (pw_word_model_get_type ())
G_DECLARE_FINAL_TYPE (PwWordModel, pw_word_model, PW, WORD_MODEL, GObject)

/* Free the result with g_object_unref (). */
PwWordModel *pw_word_model_new (void);

/* Fails, adding none, past PW_MAX_TESTED_WORDS. */
gboolean pw_word_model_append (PwWordModel *self, const char *const *words, GError **error);
void pw_word_model_remove (PwWordModel *self, guint position, guint n_words);

/* Owned by `self`. */
const char *pw_word_model_get_word (PwWordModel *self, guint position);

/* A copy of the list, for a thread to read. Free it with g_ptr_array_unref (). */
GPtrArray *pw_word_model_copy_words (PwWordModel *self);

/* NULL for a word that has not been run yet. Owned by `self`. */
const PwVerdict *pw_word_model_get_verdict (PwWordModel *self, guint position);

/* Takes an array of PwVerdict, one for each word; NULL forgets them. */
void pw_word_model_set_verdicts (PwWordModel *self, GArray *verdicts);
guint pw_word_model_count_accepted (PwWordModel *self);
