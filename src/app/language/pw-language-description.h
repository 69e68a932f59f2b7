/* The text of each page of the Language dialog. These functions may run on any thread. Free their
 * results with pw_language_description_free (). */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-notation.h"
#include "pw-regex-print.h"

typedef struct {
  char *heading, *body;
  char *text;  /* The words, the expression or the grammar. */
  GStrv words; /* The words themselves, or NULL. */
} PwLanguageDescription;

PwLanguageDescription *pw_language_description_new_words (const PwDiagram *diagram,
                                                          const PwNotation *notation,
                                                          const PwBudget *budget, GError **error);
PwLanguageDescription *pw_language_description_new_expression (const PwDiagram *diagram,
                                                               PwPrintFlags flags,
                                                               const PwBudget *budget,
                                                               GError **error);
PwLanguageDescription *pw_language_description_new_grammar (const PwDiagram *diagram,
                                                            const PwNotation *notation,
                                                            GError **error);
void pw_language_description_free (PwLanguageDescription *self);
