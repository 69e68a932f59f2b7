/* Shared by the parts of the lesson on minimization by groups. */
#pragma once

#include "pw-reduction.h"

/* The group of each state, counting from 1. It is reference-counted and never changes. */
typedef struct {
  guint n_groups;
  guint16 group_of[];
} PwPartition;

typedef enum {
  PW_GROUPS_START, /* From one group of all states to the accepting and the others. */
  PW_GROUPS_CHECK,
  PW_GROUPS_SPLIT,
  PW_GROUPS_STABLE,
} PwGroupsAction;

typedef struct {
  PwGroupsAction action;
  guint group; /* That is checked or split. */
  PwPartition *before, *after;
} PwGroupsStep;

typedef struct {
  PwLesson lesson;
  PwReduction *reduction;
  GArray *steps; /* Of PwGroupsStep: those between the reduction's opening and closing. */
} PwGroupsLesson;

/* NULL for a step of the opening or the closing. */
const PwGroupsStep *pw_groups_get_step (const PwGroupsLesson *self, guint index);

/* The lesson with the same steps before `index` that splits `part` off there; or, for an empty
 * `part`, finds that nothing is left to split. */
PwLesson *pw_groups_branch (const PwGroupsLesson *self, guint index, const GArray *part);

GArray *pw_partition_get_members (const PwPartition *self, const PwAutomaton *dfa, guint group);

/* The group that a move leads to; 0 when it is missing. */
guint pw_partition_follow (const PwPartition *self, const PwAutomaton *dfa, guint32 state,
                           guint32 symbol);

/* The first symbol that leads the two states to different groups, or PW_NO_SYMBOL. */
guint32 pw_partition_compare (const PwPartition *self, const PwAutomaton *dfa, guint32 p,
                              guint32 q);

/* A member of `group` whose moves lead elsewhere than its first member's, or PW_NO_STATE. */
guint32 pw_partition_find_rebel (const PwPartition *self, const PwAutomaton *dfa, guint group);

/* Adds the pane, with the states in the groups `shown`, and a list. Either may be NULL. */
void pw_groups_set_scene (const PwGroupsLesson *self, const guint16 *shown,
                          const PwPartition *listed, PwStep *step);

/* Where the moves of the states of `group` lead; with 0, those of all states. */
PwTable *pw_groups_build_moves (const PwGroupsLesson *self, const PwPartition *before,
                                const PwPartition *after, guint group);

/* The states in the order of that table's rows. */
GArray *pw_groups_list_rows (const PwGroupsLesson *self, const PwPartition *before,
                             const PwPartition *after, guint group);

/* Says where a symbol that leads the two states to different groups takes them. */
const char *pw_groups_explain (const PwGroupsLesson *self, const PwPartition *partition, guint32 p,
                               guint32 q, PwPhrases *phrases);

void pw_groups_build_step (const PwLesson *lesson, guint index, PwStep *step);
PwTable *pw_groups_build_table (const PwLesson *lesson, guint index);

extern const PwExercise pw_groups_exercise;
