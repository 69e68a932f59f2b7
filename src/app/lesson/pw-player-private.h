/* Shared by the parts of the player. */
#pragma once

#include "pw-option-bar.h"
#include "pw-player.h"
#include "pw-stage-view.h"
#include "pw-workspace.h"

/* What the learner is doing in Try It Myself. */
typedef enum {
  PW_TURN_NONE,
  PW_TURN_ASKED,
  PW_TURN_SHOWN,    /* A step of the lesson is playing, or has played. */
  PW_TURN_FINISHED, /* The summary covers the stage. */
} PwTurn;

struct _PwPlayer {
  GtkWidget parent_instance;

  GtkWidget *footer, *transport;
  PwStageView *view;
  GtkLabel *counter;
  GtkWidget *word_entry, *pair_hint;
  GtkButton *play_button;
  GtkWidget *back_button, *keep_button;
  GtkMenuButton *witness_button, *speed_button;
  GtkAdjustment *position;

  /* For Try It Myself. */
  GtkWidget *practice_bar, *continue_button, *restart_button, *try_here_button, *typing_hint;
  GtkButton *try_button, *submit_button, *alternative_button, *help_button;
  PwOptionBar *options;
  AdwBin *summary;

  PwLessonRecipe *recipe;
  char *result_title;
  PwLesson *lesson;
  guint index;
  PwStep *step;
  double t;
  gboolean has_questions;
  PwId chosen; /* The first of two states that the learner is choosing, or PW_NO_ID. */
  gboolean has_started;

  /* The main lesson, while a word that distinguishes two states is played; else NULL. */
  PwLesson *interrupted;
  guint interrupted_index;

  gboolean playing; /* Whether to go on to the next step. A single step can animate while this is
                       FALSE. */
  guint tick, timer;
  gint64 last_frame;

  PwTurn turn;
  PwPractice *practice; /* Or NULL. It stays while the learner watches, so that they can resume. */
  gboolean has_typed_answer; /* The last key ended a name that was a whole answer. */
};

/* These take `lesson` and `step`. Call pw_player_go_to () after setting a lesson. */
void pw_player_set_lesson (PwPlayer *self, PwLesson *lesson);
void pw_player_set_variant (PwPlayer *self, PwLesson *lesson);
void pw_player_set_step (PwPlayer *self, PwStep *step);

void pw_player_set_time (PwPlayer *self, double t);
void pw_player_go_to (PwPlayer *self, guint index, double t);

/* Makes the controls match the state. */
void pw_player_update (PwPlayer *self);

/* Lets the step run to its end. */
void pw_player_run (PwPlayer *self);
void pw_player_play (PwPlayer *self);
void pw_player_pause (PwPlayer *self);
void pw_player_stop_clock (PwPlayer *self);

void pw_player_class_init_controls (GtkWidgetClass *widget_class);
void pw_player_init_controls (PwPlayer *self);

void pw_player_class_init_prompts (GtkWidgetClass *widget_class);
void pw_player_update_prompts (PwPlayer *self);
gboolean pw_player_has_prompt (PwPlayer *self, PwPrompt prompt);
void pw_player_choose_state (PwPlayer *self, PwId state);

void pw_player_class_init_practice (GtkWidgetClass *widget_class);
void pw_player_update_practice (PwPlayer *self);
void pw_player_end_practice (PwPlayer *self);

/* Looks for the learner's earlier progress with this lesson. Call it when not practising. */
void pw_player_restore_practice (PwPlayer *self);

/* These are for PW_TURN_ASKED. */
void pw_player_pick (PwPlayer *self, PwRef state);
void pw_player_pick_cell (PwPlayer *self, guint row, guint column);
void pw_player_clear_picks (PwPlayer *self);

gboolean pw_player_handle_practice_key (PwPlayer *self, guint key, guint code,
                                        GdkModifierType modifiers);
