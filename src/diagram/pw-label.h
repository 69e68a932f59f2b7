/* The label of one transition. It is stored as JFLAP's `read` holds it and means what it means to
 * JFLAP: "" is ε, one character is a symbol, "[a-c]" is a range, and anything else is a word. */
#pragma once

#include "pw-error.h"
#include "pw-notation.h"

typedef enum {
  PW_LABEL_EPSILON,
  PW_LABEL_SYMBOL,
  PW_LABEL_WORD,
  PW_LABEL_RANGE,
} PwLabelKind;

/* For a symbol or a range, `first` and `last` receive its bounds; either may be NULL. A range whose
 * `last` is below its `first` matches nothing. */
PwLabelKind pw_label_classify (const char *label, gunichar *first, gunichar *last);

/* Whether the label is a symbol or a range that matches `character`. */
gboolean pw_label_matches (const char *label, gunichar character);

/* Whether the label is exactly "[x-y]" with x not after y, the only form of range that JFLAP reads
 * as it is written. */
gboolean pw_label_is_plain_range (const char *label);

/* Reads what a person typed, such as "a, 0-9, ε", by pw_labels_read () of pw-label-reader.h. There
 * is no alphabet here, so Σ, [^a] and "other" are errors. The caller owns the result, and frees it
 * with g_strfreev (). */
GStrv pw_labels_parse (const char *typed, GError **error);

/* The text from which pw_labels_parse () gives `labels` back. `notation` may be NULL. Free it with
 * g_free (). */
char *pw_labels_to_typed (const char *const *labels, const PwNotation *notation);

typedef enum {
  PW_PIECE_SYMBOL,  /* A symbol, or a run or range of them as a–z. */
  PW_PIECE_EPSILON, /* The empty word. */
  PW_PIECE_WORD,    /* A word, or a literal ε, λ or comma. It is drawn in a box. */
} PwPieceKind;

typedef struct {
  PwPieceKind kind;
  char *text;
  gboolean starts_line; /* A line break comes before it, in place of the separator's space. */
} PwLabelPiece;

#define PW_LABEL_SEPARATOR ", "
#define PW_WORD_PADDING 3.0 /* On each side of a word piece, for the box around it. */

/* An edge's labels as they are drawn, as PwLabelPieces. Free them, with their text, with
 * g_array_unref (). */
GArray *pw_labels_get_pieces (const char *const *labels, const PwNotation *notation);

/* Whether the piece is `symbol`, as pw_word_to_text () writes it, or a run such as a–z that holds
 * it. */
gboolean pw_label_piece_shows (const PwLabelPiece *self, const char *symbol);

/* The pieces as one line of plain text. Free it with g_free (). */
char *pw_labels_to_text (const char *const *labels, const PwNotation *notation);

/* A symbol or a word as it reads in a sentence or a table: ␣ for a space, ε for no symbols. Free it
 * with g_free (). */
char *pw_symbol_to_text (gunichar symbol);
char *pw_word_to_text (const char *word, const PwNotation *notation);
