/* Shared by the parts of the lesson on minimization by groups. The caller owns each returned
 * lesson, table and array. */
#pragma once

#include "pw-minimization.h"

/* The group of each state, counting from 1. It is reference-counted and never changes. */
typedef struct {
  guint n_groups;
  guint16 group_of[];
} PwGrouping;

typedef enum {
  PW_GROUPS_START, /* From one group of all states to the accepting and the others. */
  PW_GROUPS_CHECK,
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
} PwGroupsLesson;

/* NULL for a step of the opening or the closing. */
const PwGroupsStep *pw_groups_get_step (const PwGroupsLesson *self, guint index);

/* The lesson with the same steps before `index` that splits `part` off there; or, for an empty
 * `part`, finds that nothing is left to split. */
PwLesson *pw_groups_branch (const PwGroupsLesson *self, guint index, const GArray *part);

GArray *pw_grouping_get_members (const PwGrouping *self, const PwAutomaton *dfa, guint group);

/* The group that a move leads to; 0 when it is missing. */
guint pw_grouping_follow (const PwGrouping *self, const PwAutomaton *dfa, guint32 state,
                          guint32 symbol);

/* The first symbol that leads the two states to different groups, or PW_NO_SYMBOL. */
guint32 pw_grouping_compare (const PwGrouping *self, const PwAutomaton *dfa, guint32 p, guint32 q);

/* A member of `group` whose moves lead elsewhere than its first member's, or PW_NO_STATE. */
guint32 pw_grouping_find_differing (const PwGrouping *self, const PwAutomaton *dfa, guint group);

/* Adds the pane, with the states in the groups `shown`, and a list. Either may be NULL. */
void pw_groups_set_scene (const PwGroupsLesson *self, const guint16 *shown,
                          const PwGrouping *listed, PwStep *step);

/* Where the moves of the states of `group` lead; with 0, those of all states. */
PwTable *pw_groups_build_moves (const PwGroupsLesson *self, const PwGrouping *before,
                                const PwGrouping *after, guint group);

/* The states in the order of that table's rows. */
GArray *pw_groups_list_rows (const PwGroupsLesson *self, const PwGrouping *before,
                             const PwGrouping *after, guint group);

/* Says where a symbol that leads the two states to different groups takes them. */
const char *pw_groups_explain (const PwGroupsLesson *self, const PwGrouping *grouping, guint32 p,
                               guint32 q, PwPhrases *phrases);

void pw_groups_build_step (const PwLesson *lesson, guint index, PwStep *step);
PwTable *pw_groups_build_table (const PwLesson *lesson, guint index);

extern const PwPracticeClass pw_groups_practice;
