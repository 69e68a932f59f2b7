/* Builds a diagram from either of JFLAP's schemas. It resolves the file's state ids, groups
 * transitions into edges, and computes the positions and routes that the file lacks. */
#pragma once

#include "pw-budget.h"
#include "pw-diagram.h"
#include "pw-xml.h"

/* Stands for a position that the file does not give. */
#define PW_NOWHERE ((PwPoint){ NAN, NAN })

typedef struct PwJflapBuilder PwJflapBuilder;

/* Free the result with pw_jflap_builder_free (). */
PwJflapBuilder *pw_jflap_builder_new (void);
void pw_jflap_builder_free (PwJflapBuilder *self);

/* Owned by `self`. States appear in it as they are added, and edges only after
 * pw_jflap_builder_add_edges (). */
PwDiagram *pw_jflap_builder_get_diagram (PwJflapBuilder *self);

/* Reads the children of `parent` named `x` and `y`; PW_NOWHERE when either is missing or empty. */
gboolean pw_jflap_builder_read_point (const PwXmlNode *parent, const char *x, const char *y,
                                      PwPoint *point, GError **error);

/* To whole pixels, halves upward, as JFLAP does. */
PwPoint pw_jflap_builder_round (PwPoint point);

/* Gives " 1 ", "01", "+1" and "1.0" the same form. Any other text is a valid id too, as in JFLAP 4.
 * Free the result with g_free (). */
char *pw_jflap_builder_normalize_id (const char *id);

/* Adds the state that `element` describes, whose id is `id` (NULL when it has none). A state with a
 * NULL name is named q followed by its id, as in JFLAP. Returns PW_NO_ID on failure. */
PwId pw_jflap_builder_add_state (PwJflapBuilder *self, const PwXmlNode *element, const char *id,
                                 PwState state, GError **error);

/* The state with the file's id `id`, which may be NULL, or PW_NO_ID. */
PwId pw_jflap_builder_find_state (const PwJflapBuilder *self, const char *id);

/* The first state that the file put on this spot, give or take a few pixels, or PW_NO_ID. */
PwId pw_jflap_builder_state_at (const PwJflapBuilder *self, PwPoint point);

/* A note with NULL or empty text is dropped, as in JFLAP. */
void pw_jflap_builder_add_note (PwJflapBuilder *self, const char *text, PwPoint position);

/* `from` and `to` hold the ids, and may be NULL. `first` receives the ends when this is the first
 * transition between them, and PW_NO_ID otherwise. */
gboolean pw_jflap_builder_add_transition (PwJflapBuilder *self, const PwXmlNode *element,
                                          const PwXmlNode *from, const PwXmlNode *to,
                                          const char *label, PwId first[2], GError **error);

/* Each does nothing unless a transition joins the two states. */
void pw_jflap_builder_set_route (PwJflapBuilder *self, PwId from, PwId to, const PwRoute *route);
void pw_jflap_builder_set_control (PwJflapBuilder *self, PwId from, PwId to, PwPoint control);

void pw_jflap_builder_add_edges (PwJflapBuilder *self);

/* Places the states whose position is missing or already taken, and routes the edges that have no
 * route. */
gboolean pw_jflap_builder_arrange (PwJflapBuilder *self, const PwBudget *budget, GError **error);

/* The caller owns the result. Afterwards `self` may only be freed. */
PwDiagram *pw_jflap_builder_steal_diagram (PwJflapBuilder *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwJflapBuilder, pw_jflap_builder_free)
