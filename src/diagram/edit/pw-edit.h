/* The editor's commands on a diagram. Each reroutes the edges near its change, and copies the
 * strings that it is given. */
#pragma once

#include "pw-diagram.h"

/* Adds a state with the next free name; the first is the start. PW_NO_ID past the limit. */
PwId pw_edit_add_state (PwDiagram *diagram, PwPoint position, GError **error);

/* A free place for a new state: `wanted`, or the nearest one on a coarse grid around it. */
PwPoint pw_edit_find_place (const PwDiagram *diagram, PwPoint wanted);

/* A free place for a state that has no edges yet: to the right of the newest state, or at the start
 * of a new row under the drawing once that would make the drawing too wide. */
PwPoint pw_edit_find_next_place (const PwDiagram *diagram);

/* Adds transitions, to the edge that is there if there is one, and returns that edge. */
PwId pw_edit_connect (PwDiagram *diagram, PwId from, PwId to, const char *const *labels);

/* Moves an edge to new ends. If another edge already has them, the two are merged. Returns the id
 * of the resulting edge. */
PwId pw_edit_reattach (PwDiagram *diagram, PwId edge, PwId from, PwId to);

void pw_edit_set_labels (PwDiagram *diagram, PwId edge, const char *const *labels);
void pw_edit_set_name (PwDiagram *diagram, PwId state, const char *name);

/* A translated warning if a state other than `state` has this name, or else NULL. Free it with
 * g_free (). */
char *pw_diagram_describe_same_name (const PwDiagram *diagram, PwId state, const char *name);

/* Empty text removes the caption, or the note. */
void pw_edit_set_caption (PwDiagram *diagram, PwId state, const char *caption);
void pw_edit_set_note (PwDiagram *diagram, PwId note, const char *text);

/* A copy of the diagram in which no state has a caption, and nothing else differs. Free it with
 * pw_diagram_free (). */
PwDiagram *pw_diagram_copy_without_captions (const PwDiagram *diagram);

/* Makes the states among `ids` accepting, or rejecting if they all accept already. */
void pw_edit_toggle_accepting (PwDiagram *diagram, const PwId *ids, guint n_ids);

/* Discards the manual bends of the edges among `ids` and routes them automatically. */
void pw_edit_unbend (PwDiagram *diagram, const PwId *ids, guint n_ids);

void pw_edit_delete (PwDiagram *diagram, const PwId *ids, guint n_ids);

/* Names the states q0, q1… in the order in which a breadth-first walk from the start meets them,
 * taking edges in the order of their labels. Those that it cannot reach follow in document order.
 */
void pw_edit_renumber (PwDiagram *diagram);

/* Reroutes the edges near these items. Does nothing if there are so many that it would be slow. */
void pw_edit_reroute (PwDiagram *diagram, const PwId *ids, guint n_ids);
