/* The colours and line weights of everything that is drawn. */
#pragma once

#include "pw-color.h"
#include "pw-step.h"

#define PW_N_TONES (PW_TONE_BAD + 1)

typedef enum {
  PW_THEME_LIGHT,
  PW_THEME_DARK,
  PW_THEME_LIGHT_CONTRAST,
  PW_THEME_DARK_CONTRAST,
  PW_THEME_PRINT, /* Black, white and grey. */
  PW_N_THEMES,
} PwThemeKind;

typedef struct {
  PwColor background;
  PwColor ink;   /* Names and labels. */
  PwColor muted; /* Captions and titles. */
  PwColor rule;  /* Grids and dividers. */
  PwColor edge;
  PwColor state_fill, state_outline;
  PwColor word_fill, word_outline; /* The box round a word in a label. */
  PwColor note_fill, note_outline;
  PwColor selection, highlight;
  PwColor tones[PW_N_TONES];     /* Legible on the background, and the background on them. */
  PwColor groups[PW_GROUP_GREY]; /* None is the blue or the orange of a tone. */
  double line_width;
} PwTheme;

/* Static. */
const PwTheme *pw_theme_get (PwThemeKind kind);
const PwTheme *pw_theme_for_screen (gboolean dark, gboolean high_contrast);

/* The strong form of a group's colour, from 1 to PW_GROUP_GREY, and the pale form that its region
 * has. */
PwColor pw_theme_group (const PwTheme *self, guint color);
PwColor pw_theme_region (const PwTheme *self, guint color);

/* A pale, opaque form of a strong colour, on which ink is legible: for fills and table cells. */
PwColor pw_theme_tint (const PwTheme *self, PwColor color);
