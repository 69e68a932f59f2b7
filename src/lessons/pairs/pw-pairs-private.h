/* Shared by the parts of the lesson on minimization by a table of pairs. The caller owns each
 * returned lesson and table. */
#pragma once

#include "pw-minimization-practice.h"

typedef enum {
  PW_PAIRS_ACCEPTANCE, /* Marks every pair of which one state accepts. */
  PW_PAIRS_MARK,
  PW_PAIRS_UNMARKED, /* Shows a pair that stays unmarked. */
  PW_PAIRS_STABLE,
} PwPairsAction;

typedef struct {
  PwPairsAction action;
  guint32 p, q; /* With p below q. */
  guint round;
  gboolean is_own; /* The learner made this mark, and gave `symbol` as its reason. */
  guint32 symbol;
} PwPairsStep;

typedef struct {
  PwLesson lesson;
  PwMinimization *minimization;
  GBytes *rounds;   /* Of guint16, from pw_minimization_find_rounds (). */
  GPtrArray *marks; /* What each pair's cell says once it is marked. */
  GArray *steps;    /* Of PwPairsStep: those between the minimization's opening and closing. */
  guint *marked;    /* The step that marks each pair, or G_MAXUINT. */
  PwId pair[2];     /* For pw_minimization_build_closing (). */
} PwPairsLesson;

/* NULL for a step of the opening or the closing. */
const PwPairsStep *pw_pairs_get_step (const PwPairsLesson *self, guint index);

/* The lesson with the same steps before `index` that marks the pair there, because of `symbol`. */
PwLesson *pw_pairs_branch (const PwPairsLesson *self, guint index, guint32 p, guint32 q,
                           guint32 symbol);

/* Whether, at step `index`, the symbol leads the pair to a marked one or just one state can read
 * it. */
gboolean pw_pairs_leads_to_mark (const PwPairsLesson *self, guint index, guint32 p, guint32 q,
                                 guint32 symbol);

/* Why a pair can be marked at step `index`: PW_EPSILON when just one state accepts, or a symbol
 * that leads to a marked pair or that just one can read; else PW_NO_SYMBOL. */
guint32 pw_pairs_find_reason (const PwPairsLesson *self, guint index, guint32 p, guint32 q);

/* Puts that reason in a sentence; for PW_NO_SYMBOL, where the symbols lead. */
const char *pw_pairs_explain (const PwPairsLesson *self, guint32 p, guint32 q, guint32 reason,
                              PwPhrases *phrases);

/* Says where a symbol leads the pair when that is no reason to mark it. */
const char *pw_pairs_explain_unmarked (const PwPairsLesson *self, guint32 p, guint32 q,
                                       guint32 symbol, PwPhrases *phrases);

/* Numbers the classes of more than one state from 1 on, and leaves the rest in no group. Free the
 * result with g_free (). */
PwGroupTag *pw_pairs_number_classes (const PwMinimization *minimization);

/* The table once `n_done` steps are done. Row q and column p + 1 hold the pair with p below q. */
PwTable *pw_pairs_build_triangle (const PwPairsLesson *self, guint n_done);
PwCell *pw_pairs_get_cell (const PwTable *table, guint32 p, guint32 q);

void pw_pairs_build_step (const PwLesson *lesson, guint index, PwStep *step);
PwTable *pw_pairs_build_table (const PwLesson *lesson, guint index);

extern const PwMinimizationPracticeClass pw_pairs_practice;
