#include "pw-canvas-edits.h"

#include "pw-canvas-private.h"
#include "pw-copy-paste.h"
#include "pw-edit.h"

#define STATE_GAP 100.0 /* From a state's rim to the centre of one that is added after it. */

/* Expands to two arguments: the selected ids and their number. */
#define SELECTION(canvas)                                                                          \
  (const PwId *) pw_selection_get_ids (pw_canvas_get_selection (canvas))->data,                    \
      pw_selection_get_ids (pw_canvas_get_selection (canvas))->len

PwPoint
pw_canvas_find_place_after (PwCanvas *canvas, PwId state)
{
  const PwDiagram *diagram = pw_canvas_get_diagram (canvas);
  const PwState *after = pw_diagram_get_state (diagram, state);
  PwRect area = pw_view_transform_get_area (pw_canvas_get_transform (canvas));
  PwPoint wanted = pw_rect_centre (area);

  if (after != NULL)
    wanted = pw_point_add (after->position, (PwPoint){ after->size.x / 2 + STATE_GAP, 0 });
  else if (pw_diagram_n_states (diagram) == 0)
    wanted.x -= area.width / 4;
  return pw_edit_find_place (diagram, wanted);
}

void
pw_canvas_add_state_at (PwCanvas *canvas, PwPoint position)
{
  GError *error = NULL;
  PwId id = pw_edit_add_state (pw_canvas_begin_edit (canvas),
                               (PwPoint){ round (position.x), round (position.y) }, &error);

  pw_document_commit (pw_canvas_get_document (canvas));
  pw_selection_set (pw_canvas_get_selection (canvas), id);
  pw_canvas_report_error (canvas, error);
}

static PwPoint
choose_place (PwCanvas *canvas)
{
  PwPoint point;

  pw_canvas_end_interaction (canvas);
  if (pw_context_menu_get_position (pw_canvas_get_context_menu (canvas), &point))
    return point;
  return pw_canvas_find_place_after (canvas,
                                     pw_selection_get_current (pw_canvas_get_selection (canvas)));
}

void
pw_canvas_add_state (PwCanvas *canvas)
{
  PwPoint point;

  pw_canvas_add_state_at (canvas, choose_place (canvas));
  if (!pw_context_menu_get_position (pw_canvas_get_context_menu (canvas), &point))
    pw_canvas_reveal (canvas, SELECTION (canvas));
}

void
pw_canvas_add_note (PwCanvas *canvas)
{
  PwPoint place = choose_place (canvas);

  pw_typing_begin_note (pw_canvas_get_typing (canvas),
                        (PwPoint){ round (place.x), round (place.y) });
}

void
pw_canvas_add_loop (PwCanvas *canvas)
{
  PwId state = pw_selection_get_current (pw_canvas_get_selection (canvas));

  pw_canvas_end_interaction (canvas);
  pw_typing_begin_edge (pw_canvas_get_typing (canvas), state, state);
}

void
pw_canvas_toggle_start (PwCanvas *canvas)
{
  PwId state = pw_selection_get_current (pw_canvas_get_selection (canvas));
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_diagram_mark_start (diagram, state, !pw_diagram_is_start (diagram, state));
  pw_document_commit (pw_canvas_get_document (canvas));
}

void
pw_canvas_make_only_start (PwCanvas *canvas)
{
  PwId state = pw_selection_get_current (pw_canvas_get_selection (canvas));

  pw_diagram_set_start (pw_canvas_begin_edit (canvas), state);
  pw_document_commit (pw_canvas_get_document (canvas));
}

void
pw_canvas_toggle_accepting (PwCanvas *canvas)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_edit_toggle_accepting (diagram, SELECTION (canvas));
  pw_document_commit (pw_canvas_get_document (canvas));
}

void
pw_canvas_edit_text (PwCanvas *canvas)
{
  pw_typing_begin (pw_canvas_get_typing (canvas),
                   pw_selection_get_current (pw_canvas_get_selection (canvas)), NULL);
}

void
pw_canvas_edit_caption (PwCanvas *canvas)
{
  pw_typing_begin_caption (pw_canvas_get_typing (canvas),
                           pw_selection_get_current (pw_canvas_get_selection (canvas)));
}

void
pw_canvas_unbend_selection (PwCanvas *canvas)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_edit_unbend (diagram, SELECTION (canvas));
  pw_document_commit (pw_canvas_get_document (canvas));
}

void
pw_canvas_delete_selection (PwCanvas *canvas)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_edit_delete (diagram, SELECTION (canvas));
  pw_document_commit (pw_canvas_get_document (canvas));
}

void
pw_canvas_select_all (PwCanvas *canvas)
{
  pw_canvas_end_interaction (canvas);

  g_autoptr (GArray) ids = pw_diagram_list_items (pw_canvas_get_diagram (canvas));
  pw_document_select (pw_canvas_get_document (canvas), (const PwId *) ids->data, ids->len);
}

void
pw_canvas_align_selection (PwCanvas *canvas, PwLineUp line_up)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_items_align (diagram, SELECTION (canvas), line_up);
  pw_edit_reroute (diagram, SELECTION (canvas));
  pw_document_commit (pw_canvas_get_document (canvas));
}

void
pw_canvas_distribute_selection (PwCanvas *canvas, gboolean vertically)
{
  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_items_distribute (diagram, SELECTION (canvas), vertically);
  pw_edit_reroute (diagram, SELECTION (canvas));
  pw_document_commit (pw_canvas_get_document (canvas));
}
