/* One step of a lesson, as data: what is said, what changes on the diagrams, and the table.
 * Every lesson produces these, so they all share the renderer, the player and the worked solutions.
 * All text is plain, never markup. A step owns all that it points to. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_PANES 2

/* An item in one of the step's panes. */
typedef struct {
  guint pane;
  PwId id;
} PwRef;

/* Why something is lit. The theme gives each tone its colour. */
typedef enum {
  PW_TONE_NONE,
  PW_TONE_FOCUS,   /* What the step starts from. */
  PW_TONE_MOVE,    /* Reached by a symbol. */
  PW_TONE_CLOSURE, /* Reached by ε. */
  PW_TONE_OTHER,   /* The second of two things that are compared. */
  PW_TONE_GOOD,
  PW_TONE_BAD,
} PwTone;

typedef enum {
  PW_CUE_LIGHT,  /* `item` takes `tone` and keeps it, until a later cue gives it another. */
  PW_CUE_DIM,    /* `item` fades into the background. */
  PW_CUE_GROUP,  /* The state takes the colour, pattern and badge `text` of group `number`. */
  PW_CUE_TOKEN,  /* A token in `tone`, showing `text` if any, travels the edge `item`. */
  PW_CUE_PERISH, /* A token on the state `item` dies there. */
  PW_CUE_GATHER, /* Tokens leave the states `sources`, gather into the set `text`, and fly to the
                  * state `item`. With no sources, the set is empty. */
  PW_CUE_CHANGE, /* When `item` goes from how it is in `before` to how it is in `after`: a new state
                  * appears, a new edge draws itself, a lost item fades, a label changes. Items with
                  * no such cue change over the whole step. */
  PW_CUE_MERGE,  /* The states `sources`, which `after` lacks, glide into the state `item`; their
                  * edges move with them, and edges that then join the same states become one. */
  PW_CUE_READ,   /* The head of the tape moves on until `number` symbols have been read. */
  PW_CUE_REMARK, /* A balloon in `tone` beside `item` says `text`, and stays. */
  PW_CUE_PICK,   /* The learner has picked the state, which gets a dot. */
} PwCueKind;

/* Something that happens between two times of a step, which runs from 0 to 1. A cue that starts
 * and ends at 0 describes how the step begins. */
typedef struct {
  PwCueKind kind;
  double start, end;
  PwRef item;
  PwTone tone;
  guint number;
  char *text;      /* Or NULL. */
  GArray *sources; /* Of PwRef, or NULL. */
} PwCue;

typedef struct {
  char *title;
  PwDiagram *before, *after; /* An id means the same item in both, and in every step. */
  PwRect extent;             /* Round all that this pane shows in this part of the lesson. */
  PwRect focus;              /* Round what the cues are about; empty for all of `extent`. */
  PwRect extent_before, focus_before; /* Those of the step before, where the camera starts. */
} PwPane;

typedef struct {
  char *text;    /* NULL while the cell is not filled in. */
  char *detail;  /* More, for a tooltip and for a worked solution; or NULL. */
  PwTone tone;   /* Set on the cells that this step is about. */
  double shown;  /* The time in this step from which `text` shows. */
  guint group;   /* The group whose colour the cell takes, counting from 1; or 0. */
  guint step;    /* The step that fills it, where a click goes; or G_MAXUINT. */
  gboolean hole; /* There is no cell here, as above the diagonal of the table of pairs. */
  GArray *refs;  /* Of PwRef: what pointing at the cell lights; or NULL. */
} PwCell;

/* Row 0 holds the headings of the columns, and the first `n_heading_columns` those of the rows. */
typedef struct {
  char *title;
  guint n_rows, n_columns, n_heading_columns;
  PwCell *cells;         /* Row by row. */
  gboolean stands_alone; /* It is not the table that the method fills, and is sized for itself. */
} PwTable;

/* The shortest word that tells two states of pane 0 apart, as it is after the step. */
typedef struct {
  char *word;
  PwId states[2];
} PwWitness;

typedef struct {
  char *heading;   /* The part of the lesson that the step belongs to. */
  char *sentence;  /* What happens and why. */
  double duration; /* Seconds at normal speed. */
  guint n_panes;
  PwPane panes[PW_MAX_PANES];
  GArray *cues;   /* Of PwCue, in the order of their start. */
  PwTable *table; /* Or NULL. */
  char *list_title;
  GStrv list;         /* Shown beside the table, such as the subsets still to do; or NULL. */
  GRefString *key;    /* What the states' short names stand for, one a line; or NULL. */
  char *tape;         /* A word that is being read, or NULL. */
  GArray *witnesses;  /* Of PwWitness; often empty. The sentence gives the first few. */
  gboolean milestone; /* A worked solution shows the table and the diagrams after this step. */
} PwStep;

void pw_step_free (PwStep *self);
void pw_table_free (PwTable *self);

static inline PwCell *
pw_table_cell (const PwTable *self, guint row, guint column)
{
  return &self->cells[(gsize) row * self->n_columns + column];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStep, pw_step_free)
