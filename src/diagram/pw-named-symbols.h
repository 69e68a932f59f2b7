/* A diagram with named symbols, in which each label is one symbol however long it is.
 *
 * Such a diagram stores the label "coin" as the word of the one symbol coin (pw-symbol.h), so code
 * that reads labels needs no special case. A range stays a range, of names of one character.
 *
 * The diagram keeps this true by itself. With the setting on, labels and alphabets that are put
 * into it as text become names. With the setting off, putting a name into it turns the setting on,
 * so a diagram that is made from an automaton or an expression inherits it. */
#pragma once

#include "pw-automaton.h"
#include "pw-diagram.h"

gboolean pw_diagram_has_named_symbols (const PwDiagram *self);

/* Changes how the labels are read, and keeps their spelling. Turning the setting off drops the
 * declared names that are longer than one character. */
void pw_diagram_set_named_symbols (PwDiagram *self, gboolean named);

/* Whether any label is a word of several symbols. */
gboolean pw_diagram_has_word_labels (const PwDiagram *self);

/* Whether a word label of the diagram is spelled like a name in the alphabet of `other`. Before
 * the two are compared or combined, the diagram should then be given named symbols too. */
gboolean pw_diagram_spells_names_of (const PwDiagram *self, const PwAutomaton *other);

/* Gives `self` named symbols if that is so for the automaton of `other`, and returns whether it
 * did. */
gboolean pw_diagram_adopt_names (PwDiagram *self, const PwDiagram *other);

/* The label as a diagram with named symbols stores it, and a stored label as text. Each returns a
 * label that has that form already unchanged. Free the result with g_free (). */
char *pw_label_to_name (const char *label);
char *pw_label_spell (const char *label);

/* The same for each of several labels. Free the result with g_strfreev (). */
GStrv pw_labels_to_names (const char *const *labels);
GStrv pw_labels_spell (const char *const *labels);

/* The alphabet with a name for each of its characters. Free it with g_free (). */
char *pw_alphabet_to_names (const char *alphabet);
