/* Reading words, on any automaton that has a start state. Words are valid UTF-8. */
#pragma once

#include "pw-automaton.h"

typedef enum {
  PW_OUTCOME_ACCEPTED,
  PW_OUTCOME_NOT_ACCEPTING, /* The whole word was read, and led to no accepting state. */
  PW_OUTCOME_NO_MOVE,       /* No branch could read the next symbol. */
  PW_OUTCOME_NOT_A_SYMBOL,  /* The next character is not in the alphabet. */
} PwOutcome;

typedef struct {
  PwOutcome outcome;
  gsize n_read;  /* The symbols that some branch read. */
  gunichar next; /* The character after them, or 0. */
} PwVerdict;

/* The word that a person means by `text`: a lone ε or λ is the empty word, unless the alphabet has
 * that symbol. Returns `text` or a static string. */
const char *pw_word_resolve (const PwAutomaton *automaton, const char *text);

/* Scratch space for reading many words on one automaton, which must outlive it. */
typedef struct PwRunner PwRunner;

/* Free it with pw_runner_free (). */
PwRunner *pw_runner_new (const PwAutomaton *automaton);
void pw_runner_free (PwRunner *self);

/* Fails only when cancelled. */
gboolean pw_runner_run (PwRunner *self, const char *word, PwVerdict *verdict,
                        const PwBudget *budget, GError **error);

/* One move of a path. */
typedef struct {
  guint32 from, to;
  guint32 symbol; /* An index, or PW_EPSILON. */
} PwHop;

/* All that happened while a word was read. Sets are ascending GArrays of guint32, and there is one
 * of each kind for 0 up to verdict.n_read symbols. */
typedef struct {
  PwVerdict verdict;
  GPtrArray *moved;  /* Where the last symbol led; at first, the starts. */
  GPtrArray *closed; /* The ε-closures of those. */
  GArray *path;      /* Of PwHop: one way to accept the word; empty if there is none. */
} PwTrace;

/* Reads from `start`, which may be any state, or from all the start states if it is PW_NO_STATE.
 * Free the result with pw_trace_free (). */
PwTrace *pw_trace_new (const PwAutomaton *automaton, guint32 start, const char *word);
void pw_trace_free (PwTrace *self);

/* The ε moves (PwHop) by which the closure after `n_read` symbols first reaches each of its states,
 * nearest first. Free them with g_array_unref (). */
GArray *pw_trace_get_epsilon_moves (const PwTrace *self, const PwAutomaton *automaton,
                                    guint n_read);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwRunner, pw_runner_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwTrace, pw_trace_free)
