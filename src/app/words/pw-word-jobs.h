/* What the Test panel does off the main thread. */
#pragma once

#include "pw-workspace.h"

/* `verdicts` (PwVerdict) is the callee's, and NULL when there is an `error`. */
typedef void (*PwJudgedFunc) (gpointer owner, GArray *verdicts, const GError *error);

/* Runs `words`, which it takes, on the front tab's automaton. It first cancels `*running`, and
 * stores its own cancellable there. A cancelled job does not call back. */
void pw_words_judge (GtkWidget *owner, GPtrArray *words, GCancellable **running,
                     PwJudgedFunc judged);

typedef void (*PwWordsFunc) (PwWorkspace *window, const char *const *words);

/* Reads a list of words from the file `path` or, if that is NULL, from `text`. */
void pw_words_read (PwWorkspace *window, const char *path, const char *text, PwWordsFunc read);

/* Plays a word on the front tab's automaton. */
void pw_words_play (PwWorkspace *window, const char *word);
