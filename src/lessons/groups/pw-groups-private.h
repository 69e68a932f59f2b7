/* Shared by the parts of the lesson on minimization by groups. The caller owns each returned
 * lesson, table and array. */
#pragma once

#include "pw-minimization-practice.h"

/* The group of each state. Groups are numbered from 1, and no number is used twice: every part of a
 * split gets a new one. A group of one state is grey. It is reference-counted and never changes. */
typedef struct {
  guint n_groups, last_number, last_color;
  PwGroupTag of[];
} PwGrouping;

typedef enum {
  PW_GROUPS_START, /* From no groups to the accepting states and the others. */
  PW_GROUPS_CHECK, /* Finds whether a group must split, and why. */
  PW_GROUPS_SPLIT,
  PW_GROUPS_STABLE,
} PwGroupsAction;

typedef struct {
  PwGroupsAction action;
  guint group; /* That is checked or split. */
  PwGrouping *before, *after;
} PwGroupsStep;

typedef struct {
  PwLesson lesson;
  PwMinimization *minimization;
  GArray *steps; /* Of PwGroupsStep: those between the minimization's opening and closing. */
  PwId pair[2];  /* For pw_minimization_build_closing (). */
} PwGroupsLesson;

/* NULL for a step of the opening or the closing. */
const PwGroupsStep *pw_groups_get_step (const PwGroupsLesson *self, guint index);

/* The lesson with the same steps before `index` that checks `group` there, and splits it in the
 * next step if it is not consistent. `parts` has a number for each state, equal for the members
 * that stay together; with NULL, those with equal rows do. */
PwLesson *pw_groups_branch (const PwGroupsLesson *self, guint index, guint group,
                            const guint32 *parts);

GArray *pw_grouping_get_members (const PwGrouping *self, const PwAutomaton *dfa, guint group);

/* The group that a move leads to; 0 when it is missing. */
guint pw_grouping_follow (const PwGrouping *self, const PwAutomaton *dfa, guint32 state,
                          guint32 symbol);

/* The first symbol that leads the two states to different groups, or PW_NO_SYMBOL. */
guint32 pw_grouping_compare (const PwGrouping *self, const PwAutomaton *dfa, guint32 p, guint32 q);

/* A member of `group` whose moves lead elsewhere than its first member's, or PW_NO_STATE. */
guint32 pw_grouping_find_differing (const PwGrouping *self, const PwAutomaton *dfa, guint group);

/* The groups' numbers (guint32), in the order of their first members. */
GArray *pw_grouping_list (const PwGrouping *self, const PwAutomaton *dfa);

/* Adds the pane, with the states in the groups `shown`, which may be NULL, and the key. */
void pw_groups_set_scene (const PwGroupsLesson *self, const PwGrouping *shown, PwStep *step);

/* Adds the colours of the groups to the key. */
void pw_groups_add_key (const PwGroupsLesson *self, const PwGrouping *grouping, PwStep *step);

#define PW_ALL_GROUPS G_MAXUINT
#define PW_GROUPS_HEADING_COLUMNS 2

/* The transition table with its rows by group. For the states of `group`, each cell also gives the
 * group that its move leads to. `group` may be PW_ALL_GROUPS, or 0 for none. */
PwTable *pw_groups_build_moves (const PwGroupsLesson *self, const PwGrouping *grouping,
                                guint group);

/* The states in the order of that table's rows. */
GArray *pw_groups_list_rows (const PwGrouping *grouping, const PwAutomaton *dfa);

/* Says where a symbol that leads the two states to different groups takes them. */
const char *pw_groups_explain (const PwGroupsLesson *self, const PwGrouping *grouping, guint32 p,
                               guint32 q, PwPhrases *phrases);

void pw_groups_build_step (const PwLesson *lesson, guint index, PwStep *step);
PwTable *pw_groups_build_table (const PwLesson *lesson, guint index);

extern const PwMinimizationPracticeClass pw_groups_practice;
extern const PwExercise pw_first_groups_exercise, pw_splitting_exercise;
