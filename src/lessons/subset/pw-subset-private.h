/* Shared by the parts of the lesson on subset construction. The caller owns each returned lesson,
 * table and array; strings belong to `phrases`. */
#pragma once

#include "pw-lesson-input.h"
#include "pw-phrases.h"
#include "pw-practice-private.h"
#include "pw-state-set.h"

enum {
  PW_NFA_PANE,
  PW_DFA_PANE
};

/* The finished construction, which lessons that go through it in different orders share. */
typedef struct {
  PwLessonInput nfa;
  PwDiagram *diagram; /* Of the DFA, laid out with no captions. */
  PwDiagram *wide;    /* From pw_draw_wide (). */
  PwDiagram *result;
  gboolean has_epsilon; /* Some edge of the NFA reads ε. */
  gboolean is_named;    /* The DFA's states are not called by their sets. */
  PwAutomaton *dfa;
  GPtrArray *subsets;    /* The set of each DFA state. */
  GArray *nothing;       /* The empty set. */
  GPtrArray *set_texts;  /* Each of `subsets`, written out. */
  GPtrArray *cell_texts; /* For each state and symbol, how its cell was worked out. */
} PwConstruction;

/* The work of one step. From PW_NO_STATE it finds the start state; with PW_NO_SYMBOL it adds all
 * the loops of the trap. */
typedef struct {
  guint32 state, symbol;
} PwTask;

typedef struct {
  PwLesson lesson;
  PwConstruction *construction;
  /* The lesson may begin by splitting labels. It then runs a word on the NFA, does the tasks, sums
   * up, and runs a word on both automata. These are the first steps of those four. */
  guint first_opening, first_task, summary, first_closing;
  GArray *opening_word, *closing_word; /* Of symbols' indices. */
  GArray *tasks;
  GArray *found; /* The DFA's states, in the order that they are met. */
  guint *made;   /* The step that makes each state. */
  guint *filled; /* The step that fills the cell of each state and symbol. */
} PwSubsetLesson;

/* An edge that a task follows. ε edges are followed breadth first, and `wave` is their depth. */
typedef struct {
  guint32 from, to;
  guint wave; /* 0 for the move, then one more for each ε edge on the way. */
} PwArrival;

typedef struct {
  PwTask task;
  const GArray *source, *set;
  guint32 target; /* PW_NO_STATE when the set is empty and the trap is left out. */
  gboolean is_new;
  GArray *moved, *added; /* The set is the move and what its closure adds. */
  GArray *arrivals;
  guint n_waves; /* Of ε edges. */
} PwTaskResult;

/* For the task of step `index`, and for any task, whose set then counts as not new. */
PwTaskResult pw_subset_work_out (const PwSubsetLesson *self, guint index);
PwTaskResult pw_subset_work_out_task (const PwConstruction *construction, PwTask task);
void pw_task_result_clear (PwTaskResult *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwTaskResult, pw_task_result_clear)

/* The lesson with the same steps before `index` that does `task` there. */
PwLesson *pw_subset_branch (const PwSubsetLesson *self, guint index, PwTask task);

/* Adds the panes and the key, going from `n_before` steps done to `n_after`. */
void pw_subset_set_scene (const PwSubsetLesson *self, guint n_before, guint n_after, PwStep *step);

/* The table once `n_done` steps are done, with the cell of step `index` lit. */
PwTable *pw_subset_build_table (const PwSubsetLesson *self, guint n_done, guint index);

/* Those NFA states of `set` that accept. */
GArray *pw_subset_find_accepting (const PwSubsetLesson *self, const GArray *set);

const char *pw_subset_get_name (const PwSubsetLesson *self, PwPhrases *phrases, guint32 state);
void pw_subset_light (const PwSubsetLesson *self, const GArray *set, PwTone tone, double start,
                      double end, PwStep *step);

void pw_subset_build_step (const PwLesson *lesson, guint index, PwStep *step);
void pw_subset_build_summary (const PwSubsetLesson *self, PwStep *step);

/* The time in its step at which a task's set arrives at its DFA state. */
double pw_subset_get_landing (const PwSubsetLesson *self, guint index);

/* When each part of a move is shown, in seconds. `wave` is the time for one ε edge. */
typedef struct {
  double move, closure, wave, gather;
} PwMoveTiming;

/* pw-subset-moves.c: a move and its closure on the NFA. */
PwMoveTiming pw_subset_time_move (const PwTaskResult *result);
void pw_subset_add_nfa_pane (const PwSubsetLesson *self, PwStep *step);
void pw_subset_show_move (const PwSubsetLesson *self, const PwTaskResult *result,
                          PwPhrases *phrases, PwStep *step);

/* `target` has PW_NO_ID as its id when the set goes to the table. */
void pw_subset_show_gathering (const PwSubsetLesson *self, const PwTaskResult *result, PwRef target,
                               double end, PwPhrases *phrases, PwStep *step);

/* Appends the result's set to a line of working, with each member in the tone that it has on the
 * NFA. */
void pw_subset_write_set (const PwTaskResult *result, PwPhrases *phrases, PwStep *step);

/* pw-subset-words.c: the word for the opening, or with that as `other`, the one for the closing. */
GArray *pw_subset_choose_word (const PwConstruction *construction, const GArray *other);

/* pw-subset-runs.c: the opening and the closing. A run has a step for its start, one for each
 * symbol until no state is live, and one for its conclusion; `index` counts those. */
guint pw_subset_count_run_steps (const PwConstruction *construction, const GArray *word);
void pw_subset_build_opening (const PwSubsetLesson *self, guint index, PwStep *step);
void pw_subset_build_closing (const PwSubsetLesson *self, guint index, PwStep *step);
PwTable *pw_subset_build_opening_table (const PwSubsetLesson *self, guint index);
PwTable *pw_subset_build_closing_table (const PwSubsetLesson *self, guint index);

extern const PwPracticeClass pw_subset_practice;
