/* An entry for a regular expression, with a choice of syntax and a preview of how it is read.
 *
 * Signals: changed.
 * Properties: valid (the text is an expression). */
#pragma once

#include <adwaita.h>

#include "pw-regex-print.h"

#define PW_TYPE_EXPRESSION_ENTRY (pw_expression_entry_get_type ())
G_DECLARE_FINAL_TYPE (PwExpressionEntry, pw_expression_entry, PW, EXPRESSION_ENTRY, AdwBin)

/* The symbols that Σ, . and [^x] choose from until the user gives others. If some are names of
 * several characters, the expression is at first read as names too. */
void pw_expression_entry_set_alphabet (PwExpressionEntry *self, const char *symbols);

/* Sets whether symbols are names, which the user can still change. */
void pw_expression_entry_set_named (PwExpressionEntry *self, gboolean named);

/* The parsed expression, or NULL if the text is not valid. Free it with pw_regex_free (). */
PwRegex *pw_expression_entry_dup_regex (PwExpressionEntry *self);

/* Gives `widget` the action expression.regex-syntax, which is the remembered syntax. */
void pw_expression_add_syntax_action (GtkWidget *widget);

/* For printing in the remembered syntax and notation. */
PwPrintFlags pw_expression_get_print_flags (void);
