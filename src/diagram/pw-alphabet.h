/* A declared alphabet, as pw_diagram_set_alphabet () takes it. */
#pragma once

#include "pw-diagram.h"

/* `alphabet` with the symbols and ranges among `labels` added: each symbol once, ascending. ε adds
 * nothing, and a word is an error. Free it with g_free (). */
char *pw_alphabet_add_labels (const char *alphabet, const char *const *labels, GError **error);

/* The same for the diagram's declared alphabet. With named symbols, a word is a name. */
char *pw_alphabet_extend (const PwDiagram *diagram, const char *const *labels, GError **error);

/* The alphabet that a person typed as a list of labels, such as "a, b, 0-9". Free it with
 * g_free (). */
char *pw_alphabet_parse (const char *typed, GError **error);

/* The same with each label as one named symbol, as in "coin, push". */
char *pw_alphabet_parse_names (const char *typed, GError **error);
