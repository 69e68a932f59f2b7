/* Putting a step together. Text and diagrams are copied unless a function says otherwise. The
 * caller owns a new step or table; panes, cues and cells belong to it. */
#pragma once

#include "pw-step.h"

PwStep *pw_step_new (void);

/* Puts the cues in order. pw_lesson_build_step () calls it. */
void pw_step_finish (PwStep *self);

void pw_step_set_heading (PwStep *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Appends one or more whole sentences. */
void pw_step_say (PwStep *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds the next pane. `after` is NULL when nothing changes. The extent is that of the two diagrams;
 * widen it to keep the camera still while a diagram grows. */
PwPane *pw_step_add_pane (PwStep *self, const char *title, const PwDiagram *before,
                          const PwDiagram *after);

/* `other` may be NULL. */
void pw_pane_set_layouts (PwPane *self, const PwDiagram *first, const PwDiagram *other);

/* Each returns the cue, to be filled in further, which is valid until the next is added. */
PwCue *pw_step_add_cue (PwStep *self, PwCueKind kind, PwRef item, double start, double end);
PwCue *pw_step_light (PwStep *self, PwRef item, PwTone tone, double start, double end);

/* Lights the edge and sends a token along it. `text` is the symbol that it reads, as a label shows
 * it, or NULL for the whole label. */
PwCue *pw_step_travel (PwStep *self, PwRef edge, PwTone tone, const char *text, double start,
                       double end);

void pw_cue_add_source (PwCue *self, PwRef source);

/* Times may be given in seconds while a step is built: this sets the duration and divides the times
 * of the cues and of the lines of working by it. */
void pw_step_set_seconds (PwStep *self, double duration);

/* Starts a line of working, which shows from the time `shown`. The next two append to it. */
void pw_step_begin_line (PwStep *self, double shown);
void pw_step_write (PwStep *self, PwTone tone, const char *format, ...) G_GNUC_PRINTF (3, 4);
void pw_step_write_group (PwStep *self, guint color, const char *text);

/* Says what a tone means, or with PW_TONE_NONE what a group's `color` does. */
void pw_step_add_key (PwStep *self, PwTone tone, guint color, const char *meaning);

void pw_step_add_witness (PwStep *self, const char *word, PwId first, PwId second);

/* Its cells are not filled in and belong to no step. `n_rows` counts the row of headings. */
PwTable *pw_table_new (const char *title, guint n_rows, guint n_columns, guint n_heading_columns);

/* Sets the text of a cell and returns the cell. */
PwCell *pw_table_set (PwTable *self, guint row, guint column, const char *text);
void pw_cell_add_ref (PwCell *self, PwRef ref);
