/* Checking a class: each submitted file against one solution. */
#pragma once

#include "pw-load.h"

typedef enum {
  PW_GRADE_CORRECT,
  PW_GRADE_WRONG,
  PW_GRADE_ERROR, /* It could not be read, has no start state, or passed a limit. */
} PwGradeVerdict;

typedef struct {
  char *path; /* In the file system's encoding. */
  PwGradeVerdict verdict;
  gboolean was_read; /* If not, the next three mean nothing. */
  PwKind kind;
  guint32 n_states; /* As drawn. */
  /* Of the submission's own minimal DFA, or 0 if that could not be computed. Its trap counts when
   * the submission is a complete DFA. */
  guint32 n_minimal_states;
  char *wrongly_accepted, *wrongly_rejected; /* Shortest words, or NULL. */
  char *notices;                             /* The error, if any, and the file's notices. */
} PwGrade;

/* Returns a PwGrade for each of `paths`, in an array that frees them. A folder stands for all the
 * files in and below it, hidden ones apart, in the order of their names. The budget's limits apply
 * to each file alone. Fails only over the solution, or when cancelled. */
GPtrArray *pw_grade_files (const PwAutomaton *solution, const char *const *paths, PwLoadFlags flags,
                           const PwBudget *budget, GError **error);
