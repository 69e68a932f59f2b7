/* One tested word. Its buttons activate list.activate-item and words.remove with its position. */
#pragma once

#include <adwaita.h>

#include "pw-word-model.h"

#define PW_TYPE_WORD_ROW (pw_word_row_get_type ())
G_DECLARE_FINAL_TYPE (PwWordRow, pw_word_row, PW, WORD_ROW, AdwBin)

/* With `named_symbols`, the word's spaces are separators and are not marked. */
void pw_word_row_show (PwWordRow *self, PwWordModel *model, guint position, gboolean named_symbols);

/* A short line that says whether the word is accepted, and if not, why. Free it with g_free (). */
char *pw_verdict_describe (const PwVerdict *verdict);
