/* The parts of a diagram, added to a scene one at a time. The items need not be in a diagram, so an
 * animation can pass copies that it has moved. Draw edges, then states, then labels. */
#pragma once

#include "pw-notation.h"
#include "pw-scene.h"
#include "pw-theme.h"

#define PW_SMALLEST_TEXT 11.0
#define PW_SMALLEST_LIT_TEXT 13.0

/* How one item is drawn. Start from PW_LOOK_PLAIN. Every number may be animated. */
typedef struct {
  double opacity; /* At 0 nothing is added. */
  double scale;   /* Of a state, a label or a note, about its centre. */
  double drawn;   /* How much of an edge or a start arrow there is so far, from 0 to 1. */
  PwColor accent; /* A tone's colour, or the selection's or the highlight's. */
  double lit;     /* From 0 to 1: lines take the accent and thicken, and a state is tinted. */
  double glow;    /* From 0 to 1: a soft band of the accent round the item. */
  double
      solid; /* From 0 to 1: a state is filled with the accent, and its name is drawn in reverse. */
  gboolean dashed, dotted;
  /* The symbols of a label that are lit, as it shows them and ending with NULL; NULL for all. */
  const char *const *lit_symbols;
} PwLook;

#define PW_LOOK_PLAIN ((PwLook){ .opacity = 1, .scale = 1, .drawn = 1 })

/* Sets `accent`, `lit` and `glow`. */
void pw_look_light (PwLook *self, PwColor accent, double amount);

/* Takes the look that far toward the colour and the shape of a tone. */
void pw_look_blend_tone (PwLook *self, const PwTheme *theme, PwTone tone, double progress);

typedef struct {
  PwScene *scene;
  const PwTheme *theme;
  const PwNotation *notation; /* Or NULL. */
  /* Screen pixels to a unit. What would be too small to make out is left out, and lines never get
   * too thin to see. 0 gives every detail. */
  double zoom;
  /* Names and labels are drawn at no less than PW_SMALLEST_TEXT pixels, or PW_SMALLEST_LIT_TEXT
   * when they are lit, and a state grows if its name needs it. This takes a `zoom`. */
  gboolean keeps_text_legible;
} PwPen;

/* `look` may be NULL in all of these. */
void pw_figure_add_state (const PwPen *pen, const PwState *state, const PwLook *look);
void pw_figure_add_caption (const PwPen *pen, const PwState *state, const PwLook *look);
void pw_figure_add_note (const PwPen *pen, const PwNote *note, const PwLook *look);

/* A line with an arrowhead at its end: PwEdgeShape.curve, or pw_diagram_get_start_arrow (). */
void pw_figure_add_edge (const PwPen *pen, const PwCurve *curve, const PwLook *look);

/* `box` is PwEdgeShape.label. A label hides what passes behind it. */
void pw_figure_add_label (const PwPen *pen, const char *const *labels, PwRect box,
                          const PwLook *look);

/* A name as it is drawn: folded, and with q0 as q₀ if `notation`, which may be NULL, says so. Free
 * it with g_free (). */
char *pw_figure_get_name (const char *name, const PwNotation *notation);

/* Whether labels are drawn at this pen's zoom. */
gboolean pw_pen_shows_text (const PwPen *self);
