/* What the tests of the canvas share. All points are in the diagram's coordinates. */
#pragma once

#include "pw-app-test.h"
#include "pw-editor.h"
#include "pw-geometry.h"

typedef struct {
  PwWorkspace *window;
  PwCanvas *canvas;
  PwDocument *document;
  const PwDiagram *diagram;
} Editor;

/* The test gets a window with pw_test_diagram (text), or an empty one for NULL. The states stand at
 * (150, 250), (350, 250) and so on, and the view is at 100% with the origin in its corner. */
void editor_add_test (const char *path, const char *text, void (*test) (Editor *editor));

/* Turns to the tab that is now in front. */
void editor_follow_tab (Editor *self);

const PwState *editor_state (Editor *self, const char *name);
const PwEdge *editor_edge (Editor *self, const char *from, const char *to);
PwEdgeShape editor_shape (Editor *self, const char *from, const char *to);

void editor_point (Editor *self, PwPoint point);
void editor_click (Editor *self, PwPoint point);
void editor_double_click (Editor *self, PwPoint point);
void editor_hold (Editor *self, PwPoint from, PwPoint to); /* Leaves the button down. */
void editor_drag (Editor *self, PwPoint from, PwPoint to);
void editor_keys (const char *keys);

/* Wait until the document is "→p q* | p-a,b->q" and the like, or the selection is "p q p->q". */
void editor_expect (Editor *self, const char *summary);
void editor_expect_selection (Editor *self, const char *summary);
void editor_expect_position (Editor *self, const char *name, double x, double y);

/* Asserts that the document has had exactly this many undo steps, and takes them back. */
void editor_undo_all (Editor *self, guint n_steps);

#define AT(x, y) ((PwPoint){ x, y })
