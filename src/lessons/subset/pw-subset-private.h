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
  PwDiagram *diagram; /* Of the DFA, laid out. */
  PwRect extent;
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
  guint first_task; /* The step that does tasks[0]. The step after the last task sums up. */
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

PwTaskResult pw_subset_work_out (const PwSubsetLesson *self, guint index);
void pw_task_result_clear (PwTaskResult *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwTaskResult, pw_task_result_clear)

/* The lesson with the same steps before `index` that does `task` there. */
PwLesson *pw_subset_branch (const PwSubsetLesson *self, guint index, PwTask task);

/* Adds the panes and the list of subsets to do, going from `n_before` steps done to `n_after`. */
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

extern const PwPracticeClass pw_subset_practice;
