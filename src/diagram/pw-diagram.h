/* The document: a drawing of an automaton, with undo.
 *
 * Document order is the order of ids. Returned items and const strings are owned by the diagram,
 * and valid until the next edit of that item. To change one, copy the struct, change the copy and
 * put it back; strings are copied. Stored text is cleaned (pw-text.h) and coordinates are clamped,
 * so every diagram can be saved.
 *
 * A diagram that is being built, or is a scratch copy, may be edited freely. Once it has a history,
 * every edit belongs to a transaction, and one transaction is one undo step. */
#pragma once

#include "pw-error.h"
#include "pw-items.h"

#define PW_MAX_DIAGRAM_STATES 100000U
#define PW_MAX_COORDINATE 1e8

typedef struct PwDiagram PwDiagram;

/* Free it with pw_diagram_free (). */
PwDiagram *pw_diagram_new (void);
void pw_diagram_free (PwDiagram *self);

/* A copy with the same items and ids and no history. It is cheap, and safe to pass to another
 * thread. Free it with pw_diagram_free (). */
PwDiagram *pw_diagram_copy (const PwDiagram *self);

/* Grows with every change, undo and redo included. */
guint64 pw_diagram_get_revision (const PwDiagram *self);

/* Fails with PW_ERROR_LIMIT when a diagram cannot hold this many states. */
gboolean pw_diagram_check_size (guint64 n_states, GError **error);

guint pw_diagram_n_states (const PwDiagram *self);
guint pw_diagram_n_edges (const PwDiagram *self);
guint pw_diagram_n_notes (const PwDiagram *self);
guint pw_diagram_n_transitions (const PwDiagram *self); /* Labels, over all edges. */
const PwState *pw_diagram_state_at (const PwDiagram *self, guint index);
const PwEdge *pw_diagram_edge_at (const PwDiagram *self, guint index);
const PwNote *pw_diagram_note_at (const PwDiagram *self, guint index);

/* Each returns NULL when `id` is no item of that kind. */
const PwState *pw_diagram_get_state (const PwDiagram *self, PwId id);
const PwEdge *pw_diagram_get_edge (const PwDiagram *self, PwId id);
const PwNote *pw_diagram_get_note (const PwDiagram *self, PwId id);
const PwEdge *pw_diagram_find_edge (const PwDiagram *self, PwId from, PwId to);
gboolean pw_diagram_contains (const PwDiagram *self, PwId id);

/* An item's place in document order among its kind; G_MAXUINT when it is not there. */
guint pw_diagram_index_of (const PwDiagram *self, PwId id);

/* The start states, in document order. They are owned by the diagram, and valid until the start
 * states or the alphabet change. */
const PwId *pw_diagram_get_starts (const PwDiagram *self, guint *n_starts);
guint pw_diagram_n_starts (const PwDiagram *self);
gboolean pw_diagram_is_start (const PwDiagram *self, PwId state);
PwId pw_diagram_get_start (const PwDiagram *self); /* The first, or PW_NO_ID. */

/* These replace all the start states. `state` may be PW_NO_ID, and `states` may be in any order. */
void pw_diagram_set_start (PwDiagram *self, PwId state);
void pw_diagram_set_starts (PwDiagram *self, const PwId *states, guint n_states);

/* Adds a start state or removes one, and keeps the others. */
void pw_diagram_mark_start (PwDiagram *self, PwId state, gboolean is_start);

/* Symbols that belong to the alphabet even if no edge reads them; "" when none is declared. */
const char *pw_diagram_get_alphabet (const PwDiagram *self);
void pw_diagram_set_alphabet (PwDiagram *self, const char *symbols);

/* The first of q0, q1, q2… that no state has. Free it with g_free (). */
char *pw_diagram_next_state_name (const PwDiagram *self);

PwId pw_diagram_add_state (PwDiagram *self, const char *name, PwPoint position);
PwId pw_diagram_add_note (PwDiagram *self, const char *text, PwPoint position);

/* Add to the edge between the two states, making it if need be, and return its id. */
PwId pw_diagram_add_transition (PwDiagram *self, PwId from, PwId to, const char *label);
PwId pw_diagram_add_transitions (PwDiagram *self, PwId from, PwId to, const char *const *labels);

/* Replace the item of the same id. An id that is absent, having come from a copy of this diagram,
 * is added. An edge's new ends must not be those of another edge. */
void pw_diagram_put_state (PwDiagram *self, const PwState *state);
void pw_diagram_put_edge (PwDiagram *self, const PwEdge *edge);
void pw_diagram_put_note (PwDiagram *self, const PwNote *note);

void pw_diagram_move_state (PwDiagram *self, PwId id, PwPoint position);
void pw_diagram_set_accepting (PwDiagram *self, PwId id, gboolean accepting);
void pw_diagram_set_route (PwDiagram *self, PwId id, const PwRoute *route);

/* Removes items of any kind; a state takes its edges with it. */
void pw_diagram_remove (PwDiagram *self, const PwId *ids, guint n_ids);

/* Makes this diagram equal to `edited`, a changed copy of it, touching only what differs. Use it to
 * apply the result of work done on another thread. */
void pw_diagram_assign (PwDiagram *self, const PwDiagram *edited);

/* Transactions do not nest. Commit returns FALSE, and adds no undo step, when nothing changed. */
void pw_diagram_begin (PwDiagram *self);
gboolean pw_diagram_commit (PwDiagram *self);
void pw_diagram_rollback (PwDiagram *self);
gboolean pw_diagram_in_transaction (const PwDiagram *self);

gboolean pw_diagram_can_undo (const PwDiagram *self);
gboolean pw_diagram_can_redo (const PwDiagram *self);
void pw_diagram_undo (PwDiagram *self);
void pw_diagram_redo (PwDiagram *self);

/* Identifies the present point in the history. It has the same value again whenever undo or redo
 * returns to this point. */
guint64 pw_diagram_get_checkpoint (const PwDiagram *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PwDiagram, pw_diagram_free)
