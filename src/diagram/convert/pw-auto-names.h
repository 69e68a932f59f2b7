/* The naming style PW_NAMES_AUTO. States show their sets while all the sets are small. Otherwise
 * they are A, B, C, and each has its set as a caption. Members are in natural order. */
#pragma once

#include <glib.h>

#define PW_MOST_SHOWN_MEMBERS 4U

/* Compares runs of digits as numbers, so that q2 comes before q10. It is the same in every locale.
 */
int pw_compare_naturally (const char *a, const char *b);

/* Sorts indices into `names` by those names. */
void pw_sort_naturally (const char *const *names, guint32 *members, guint n_members);

/* The name, in quotation marks if it has a comma outside brackets and so could be taken for a list.
 * Free it with g_free (). */
char *pw_quote_name (const char *name);

/* "{q2,q10}" for these indices into `names`; ∅ for none. Free it with g_free (). */
char *pw_format_sorted_set (const char *const *names, const guint32 *members, guint n_members);

/* The names of an automaton's states and what they stand for. Owns both. */
typedef struct {
  GStrv names;
  GStrv captions; /* "" for a state that has none; it may be NULL when none has. */
} PwStateNames;

void pw_state_names_clear (PwStateNames *self);

/* Whether a DFA's names are sets that are too long, or too many, to minimize with. */
gboolean pw_auto_names_need_letters (const char *const *names);

/* A, B, C for these names, which become the captions; the trap stays ∅. Clear the result. */
PwStateNames pw_auto_name_letters (const char *const *names);

/* Names a state for each of `classes`, which are GArrays of the states of `dfa` that merge: AC for
 * A and C, or else as for subsets. With `representative`, each takes its first member's name. Clear
 * the result. */
PwStateNames pw_auto_name_classes (const PwStateNames *dfa, const GPtrArray *classes,
                                   gboolean representative);

/* A caption as it is drawn, with long sets broken into lines, and back again. Free the result with
 * g_free (). */
char *pw_caption_fold (const char *caption);
char *pw_caption_unfold (const char *caption);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwStateNames, pw_state_names_clear)
