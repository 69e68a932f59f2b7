/* A diagram being read from either of JFLAP's schemas: it resolves the file's ids, gathers
 * transitions into edges, and then supplies the places and bends that the file lacks. */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-xml.h"

/* The position of what a file gives no position for. */
#define PW_NOWHERE ((PwPoint){ NAN, NAN })

typedef struct PwSketch PwSketch;

PwSketch *pw_sketch_new (void);
void pw_sketch_free (PwSketch *self);

/* It has the states at once, and the edges after pw_sketch_add_edges (). */
PwDiagram *pw_sketch_get_diagram (PwSketch *self);

/* Reads the children of `parent` named `x` and `y`; PW_NOWHERE when either is missing or empty. */
gboolean pw_sketch_read_point (const PwXmlNode *parent, const char *x, const char *y,
                               PwPoint *point, GError **error);

/* To whole pixels, halves upward, as JFLAP does. */
PwPoint pw_sketch_round (PwPoint point);

/* " 1 ", "01", "+1" and "1.0" are one id. Any other text is an id too, as in JFLAP 4. */
char *pw_sketch_normalize_id (const char *id);

/* Adds the state that `element` describes, whose id is `id` (NULL when it has none). A NULL name
 * becomes JFLAP's q and id. Returns PW_NO_ID on failure. */
PwId pw_sketch_add_state (PwSketch *self, const PwXmlNode *element, const char *id, PwState state,
                          GError **error);

/* The state with the file's id `id`, which may be NULL, or PW_NO_ID. */
PwId pw_sketch_find_state (const PwSketch *self, const char *id);

/* The first state that the file put on this spot, give or take a few pixels, or PW_NO_ID. */
PwId pw_sketch_state_at (const PwSketch *self, PwPoint point);

/* A note with NULL or empty text is dropped, as in JFLAP. */
void pw_sketch_add_note (PwSketch *self, const char *text, PwPoint position);

/* `from` and `to` hold the ids, and may be NULL. `first` receives the ends when this is the first
 * transition between them, and PW_NO_ID otherwise. */
gboolean pw_sketch_add_transition (PwSketch *self, const PwXmlNode *element, const PwXmlNode *from,
                                   const PwXmlNode *to, const char *label, PwId first[2],
                                   GError **error);

/* Each does nothing unless a transition joins the two states. */
void pw_sketch_set_route (PwSketch *self, PwId from, PwId to, const PwRoute *route);
void pw_sketch_set_control (PwSketch *self, PwId from, PwId to, PwPoint control);

void pw_sketch_add_edges (PwSketch *self);

/* Places the states that have no place of their own, and routes the edges that have no route. */
gboolean pw_sketch_arrange (PwSketch *self, const PwBudget *budget, GError **error);

/* The diagram, which is then the caller's. Only pw_sketch_free () may follow. */
PwDiagram *pw_sketch_steal_diagram (PwSketch *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwSketch, pw_sketch_free)
