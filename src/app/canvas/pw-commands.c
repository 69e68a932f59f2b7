#include "pw-commands.h"

#include "pw-canvas-private.h"
#include "pw-copy-paste.h"
#include "pw-edit.h"
#include "pw-typing.h"

#define STATE_GAP 100.0 /* From a state's rim to the centre of one that is added after it. */

/* The two arguments that stand for the selection. */
#define SELECTION(canvas)                                                                          \
  (const PwId *) pw_document_get_selection ((canvas)->document)->data,                             \
      pw_document_get_selection ((canvas)->document)->len

PwTally
pw_tally_selection (PwDocument *document)
{
  const PwDiagram *diagram = pw_document_get_diagram (document);
  const GArray *selection = pw_document_get_selection (document);
  PwTally tally = { .has_start =
                        pw_document_is_selected (document, pw_diagram_get_start (diagram)) };

  for (guint i = 0; i < selection->len; i++) {
    const PwState *state = pw_diagram_get_state (diagram, g_array_index (selection, PwId, i));
    const PwEdge *edge = pw_diagram_get_edge (diagram, g_array_index (selection, PwId, i));

    tally.n_states += state != NULL;
    tally.n_accepting += state != NULL && state->accepting;
    tally.n_edges += edge != NULL;
    tally.n_bent += edge != NULL && edge->route.kind == PW_BEND_MANUAL;
  }
  tally.n_notes = selection->len - tally.n_states - tally.n_edges;
  return tally;
}

PwPoint
pw_command_find_place_after (PwCanvas *canvas, PwId state)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (canvas);
  const PwState *after = pw_diagram_get_state (diagram, state);
  PwRect area = pw_view_get_area (&canvas->view);
  PwPoint wanted = pw_rect_centre (area);

  if (after != NULL)
    wanted = pw_point_add (after->position, (PwPoint){ after->size.x / 2 + STATE_GAP, 0 });
  else if (pw_diagram_n_states (diagram) == 0)
    wanted.x -= area.width / 4;
  return pw_edit_find_place (diagram, wanted);
}

void
pw_command_add_state_at (PwCanvas *canvas, PwPoint position)
{
  GError *error = NULL;
  PwId id = pw_edit_add_state (pw_canvas_begin_edit (canvas),
                               (PwPoint){ round (position.x), round (position.y) }, &error);

  pw_document_commit (canvas->document);
  pw_canvas_select (canvas, id);
  pw_canvas_report (canvas, error);
}

static PwPoint
choose_place (PwCanvas *canvas)
{
  pw_canvas_settle (canvas);
  return canvas->has_menu_spot
             ? pw_view_to_diagram (&canvas->view, canvas->menu_spot)
             : pw_command_find_place_after (canvas, pw_canvas_get_current (canvas));
}

void
pw_command_add_state (PwCanvas *canvas)
{
  pw_command_add_state_at (canvas, choose_place (canvas));
  if (!canvas->has_menu_spot)
    pw_canvas_reveal (canvas, SELECTION (canvas));
}

void
pw_command_add_note (PwCanvas *canvas)
{
  PwPoint place = choose_place (canvas);

  pw_typing_begin_note (canvas, (PwPoint){ round (place.x), round (place.y) });
}

void
pw_command_add_loop (PwCanvas *canvas)
{
  PwId state = pw_canvas_get_current (canvas);

  pw_canvas_settle (canvas);
  pw_typing_begin_edge (canvas, state, state);
}

void
pw_command_toggle_start (PwCanvas *canvas)
{
  PwId state = pw_canvas_get_current (canvas);
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_diagram_set_start (diagram, pw_diagram_get_start (diagram) != state ? state : PW_NO_ID);
  pw_document_commit (canvas->document);
}

void
pw_command_toggle_accepting (PwCanvas *canvas)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_edit_toggle_accepting (diagram, SELECTION (canvas));
  pw_document_commit (canvas->document);
}

void
pw_command_rename (PwCanvas *canvas)
{
  pw_typing_begin (canvas, pw_canvas_get_current (canvas), NULL);
}

void
pw_command_caption (PwCanvas *canvas)
{
  pw_typing_begin_caption (canvas, pw_canvas_get_current (canvas));
}

void
pw_command_unbend (PwCanvas *canvas)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_edit_unbend (diagram, SELECTION (canvas));
  pw_document_commit (canvas->document);
}

void
pw_command_delete (PwCanvas *canvas)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_edit_delete (diagram, SELECTION (canvas));
  pw_document_commit (canvas->document);
}

void
pw_command_select_all (PwCanvas *canvas)
{
  pw_canvas_settle (canvas);

  g_autoptr (GArray) ids = pw_diagram_list_items (pw_canvas_get_diagram (canvas));
  pw_document_select (canvas->document, (const PwId *) ids->data, ids->len);
}

void
pw_command_align (PwCanvas *canvas, PwLineUp line_up)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_items_align (diagram, SELECTION (canvas), line_up);
  pw_edit_reroute (diagram, SELECTION (canvas));
  pw_document_commit (canvas->document);
}

void
pw_command_distribute (PwCanvas *canvas, gboolean vertically)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_items_distribute (diagram, SELECTION (canvas), vertically);
  pw_edit_reroute (diagram, SELECTION (canvas));
  pw_document_commit (canvas->document);
}
