/* Grading: compares each submitted file with one solution. */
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
  gboolean was_read; /* If FALSE, the next three fields are not set. */
  PwKind kind;
  guint32 n_states; /* As drawn. */
  /* Of the submission's own minimal DFA, or 0 if that could not be computed. Its trap counts when
   * the submission is a complete DFA. */
  guint32 n_minimal_states;
  char *wrongly_accepted, *wrongly_rejected; /* Shortest words, or NULL. */
  char *notices;                             /* The error, if any, and the file's notices. */
} PwGrade;

/* Returns a PwGrade for each file. The caller owns the array, which frees them. A folder in `paths`
 * stands for all the files in and below it, except hidden ones, sorted by name. The budget's limits
 * apply to each file separately. A bad submission gets PW_GRADE_ERROR; the call itself fails only
 * if the solution cannot be used or the work is cancelled. */
GPtrArray *pw_grade_files (const PwAutomaton *solution, const char *const *paths, PwLoadFlags flags,
                           const PwBudget *budget, GError **error);
