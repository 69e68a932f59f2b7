/* One step of a lesson, as data: what is said, what changes on the diagrams, and the table.
 * Every lesson produces these, so they all share the renderer, the player and the worked solutions.
 * All text is plain, never markup. A step owns all that it points to. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_PANES 2
#define PW_MAX_LAYOUTS 2

/* An item in one of the step's panes. */
typedef struct {
  guint pane;
  PwId id;
} PwRef;

/* Why something is lit. Each tone has a colour and, so that nothing relies on hue, a shape. */
typedef enum {
  PW_TONE_NONE,
  PW_TONE_FOCUS,   /* What the step starts from: a square behind the state. It stays when the state
                      takes another tone. */
  PW_TONE_MOVE,    /* Reached by a symbol: filled in. */
  PW_TONE_CLOSURE, /* Reached by ε: dashed. */
  PW_TONE_OTHER,   /* The second of two things that are compared: dotted. */
  PW_TONE_GOOD,    /* With a tick. */
  PW_TONE_BAD,     /* With a cross. */
} PwTone;

/* Groups of states have the colours 1 to PW_N_GROUP_COLORS, or this grey. 0 is no group. */
#define PW_N_GROUP_COLORS 8U
#define PW_GROUP_GREY (PW_N_GROUP_COLORS + 1)

typedef enum {
  PW_CUE_LIGHT,  /* `item` takes `tone` and keeps it, until a later cue gives it another. Of an
                    edge's label only the symbol `text` is lit, if that is set. */
  PW_CUE_DIM,    /* `item` fades into the background. */
  PW_CUE_GROUP,  /* The state joins the region of group `number`, which has `color` and the name
                    `text`. With 0 it leaves its group. */
  PW_CUE_TOKEN,  /* A token in `tone` travels the edge `item`, reading the symbol `text`. */
  PW_CUE_PERISH, /* A token on the state `item` dies there. */
  PW_CUE_GATHER, /* Tokens leave the states `sources`, gather into the set `text`, and fly to the
                    state `item`, if that has an id. With no sources, the set is empty. */
  PW_CUE_CHANGE, /* When `item` goes from how it is in `before` to how it is in `after`: a new state
                  * appears, a new edge draws itself, a lost item fades, a label changes. Items with
                  * no such cue change over the whole step. */
  PW_CUE_MERGE,  /* The states `sources`, which `after` lacks, glide into the state `item`; their
                  * edges move with them, and edges that then join the same states become one. */
  PW_CUE_READ,   /* The head of the tape moves on until `number` symbols have been read. */
  PW_CUE_REMARK, /* A balloon in `tone` beside `item` says `text`, and stays. */
} PwCueKind;

/* Something that happens between two times of a step, which runs from 0 to 1. A cue that starts
 * and ends at 0 describes how the step begins. */
typedef struct {
  PwCueKind kind;
  double start, end;
  PwRef item;
  PwTone tone;
  guint number, color;
  char *text;      /* Or NULL. */
  GArray *sources; /* Of PwRef, or NULL. */
} PwCue;

typedef struct {
  char *title;
  PwDiagram *before, *after; /* An id means the same item in both, and in every step. */
  PwRect extent;             /* Round all that this pane shows in this part of the lesson. */
  /* Drawings of every state and edge that the pane shows in this part of the lesson, for the stage
   * to choose from and fit to the room that it has; or NULL. `before` and `after` use the positions
   * of the first. */
  PwDiagram *layouts[PW_MAX_LAYOUTS];
} PwPane;

typedef struct {
  char *text;    /* NULL while the cell is not filled in. */
  char *detail;  /* More, shown on pointing and in a worked solution; or NULL. */
  PwTone tone;   /* Set on the cells that this step is about. */
  double shown;  /* The time in this step from which `text` shows. */
  guint color;   /* Of the group that the cell is about; or 0. */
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
  gboolean is_main;      /* It matters more than the diagram, and gets more of the room. */
} PwTable;

/* A piece of text in the colour of a tone or of a group, if it has either. */
typedef struct {
  char *text;
  PwTone tone;
  guint color;
} PwSpan;

/* One line of a step's working, such as "move(B, b) = {5,9}". */
typedef struct {
  GArray *spans; /* Of PwSpan. */
  double shown;  /* The time in the step from which it shows. */
} PwWorkingLine;

/* What a step lets the learner try; see pw_lesson_with_word () and pw_lesson_with_pair (). */
typedef enum {
  PW_PROMPT_NONE,
  PW_PROMPT_WORD,
  PW_PROMPT_PAIR,
} PwPrompt;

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
  GArray *cues;         /* Of PwCue, in the order of their start. */
  PwTable *table;       /* Or NULL. */
  GArray *working;      /* Of PwWorkingLine. */
  GArray *key;          /* Of PwSpan: what each colour means. */
  char *tape;           /* A word that is being read, or NULL. */
  GArray *witnesses;    /* Of PwWitness; often empty. */
  gboolean milestone;   /* A worked solution shows the table and the diagrams after this step. */
  gboolean is_example;  /* It shows why the method works, and a worked solution leaves it out. */
  gboolean is_question; /* Of Try It Myself, and not one of the lesson's own steps. */
  PwPrompt prompt;
} PwStep;

void pw_step_free (PwStep *self);
void pw_table_free (PwTable *self);

/* The `detail` of the heading that is about this state, such as "A = {0,1,2}"; or NULL. Owned by
 * the table. */
const char *pw_table_find_meaning (const PwTable *self, PwRef state);

/* A line as plain text. Free it with g_free (). */
char *pw_working_line_to_text (const PwWorkingLine *self);

/* The sentence, then each line of working on a line of its own. Free it with g_free (). */
char *pw_step_to_text (const PwStep *self);

static inline PwCell *
pw_table_cell (const PwTable *self, guint row, guint column)
{
  return &self->cells[(gsize) row * self->n_columns + column];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwStep, pw_step_free)
