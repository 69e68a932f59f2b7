/* The window's editing actions: what each does, its keys, and when it can be used. */

#include "pw-editor-actions.h"

#include "pw-alphabet-dialog.h"
#include "pw-arrange.h"
#include "pw-canvas-edits.h"
#include "pw-clipboard.h"
#include "pw-editor.h"
#include "pw-resources.h"

typedef enum {
  NEEDS_NOTHING,
  NEEDS_STATES, /* In the diagram. The rest are about the selection. */
  NEEDS_ANY,
  NEEDS_ONE,
  NEEDS_ONE_STATE,
  NEEDS_ANOTHER_START, /* One state, while some other state is a start. */
  NEEDS_ONE_EDGE,
  NEEDS_ONE_NOTE,
  NEEDS_A_STATE,
  NEEDS_A_BEND,
  NEEDS_TWO_PLACED,
  NEEDS_THREE_PLACED,
  N_NEEDS,
} Needs;

typedef struct {
  const char *name;
  void (*run) (PwCanvas *canvas);
  Needs needs;
  const char *keys;
  void (*run_with) (PwCanvas *canvas, const char *target); /* In place of `run`. */
} Action;

static void
zoom_in (PwCanvas *canvas)
{
  pw_viewport_zoom_step (pw_canvas_get_viewport (canvas), TRUE);
}

static void
zoom_out (PwCanvas *canvas)
{
  pw_viewport_zoom_step (pw_canvas_get_viewport (canvas), FALSE);
}

static void
zoom_reset (PwCanvas *canvas)
{
  pw_viewport_zoom_at (pw_canvas_get_viewport (canvas), 1,
                       pw_point_scale (pw_canvas_get_transform (canvas)->size, 0.5));
}

static void
arrange_in_layers (PwCanvas *canvas)
{
  pw_arrange (canvas, PW_LAYOUT_LAYERED);
}

static void
arrange_in_circle (PwCanvas *canvas)
{
  pw_arrange (canvas, PW_LAYOUT_CIRCLE);
}

static void
align (PwCanvas *canvas, const char *target)
{
  static const char *const names[] = { "left", "column", "right", "top", "row", "bottom" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_equal (names[i], target))
      pw_canvas_align_selection (canvas, i);
}

static void
distribute (PwCanvas *canvas, const char *target)
{
  pw_canvas_distribute_selection (canvas, g_str_equal (target, "down"));
}

static const Action actions[] = {
  { "add-state", pw_canvas_add_state },
  { "add-note", pw_canvas_add_note },
  { "add-loop", pw_canvas_add_loop, NEEDS_ONE_STATE },
  { "toggle-start", pw_canvas_toggle_start, NEEDS_ONE_STATE },
  { "only-start", pw_canvas_make_only_start, NEEDS_ANOTHER_START },
  { "toggle-accepting", pw_canvas_toggle_accepting, NEEDS_A_STATE },
  { "rename", pw_canvas_edit_text, NEEDS_ONE, "F2" },
  { "edit-name", pw_canvas_edit_text, NEEDS_ONE_STATE },
  { "edit-label", pw_canvas_edit_text, NEEDS_ONE_EDGE },
  { "edit-note", pw_canvas_edit_text, NEEDS_ONE_NOTE },
  { "edit-caption", pw_canvas_edit_caption, NEEDS_ONE_STATE, "<Shift>F2" },
  { "unbend", pw_canvas_unbend_selection, NEEDS_A_BEND, "<Control>b" },
  { "delete", pw_canvas_delete_selection, NEEDS_ANY, "Delete|KP_Delete" },
  { "select-all", pw_canvas_select_all, NEEDS_NOTHING, "<Control>a" },
  { "cut", pw_clipboard_cut, NEEDS_ANY, "<Control>x" },
  { "copy", pw_clipboard_copy, NEEDS_ANY, "<Control>c" },
  { "paste", pw_clipboard_paste, NEEDS_NOTHING, "<Control>v" },
  { "duplicate", pw_clipboard_duplicate, NEEDS_ANY, "<Control><Shift>d" },
  { "align", NULL, NEEDS_TWO_PLACED, .run_with = align },
  { "distribute", NULL, NEEDS_THREE_PLACED, .run_with = distribute },
  { "arrange", arrange_in_layers, NEEDS_STATES, "<Control>l" },
  { "arrange-circle", arrange_in_circle, NEEDS_STATES, "<Control><Shift>l" },
  { "renumber", pw_arrange_renumber, NEEDS_STATES },
  { "alphabet", pw_alphabet_dialog_open },
  { "zoom-in", zoom_in, NEEDS_NOTHING, "<Control>plus|<Control>equal|<Control>KP_Add" },
  { "zoom-out", zoom_out, NEEDS_NOTHING, "<Control>minus|<Control>KP_Subtract" },
  { "zoom-fit", pw_canvas_fit, NEEDS_NOTHING, "<Control>0|<Control>KP_0" },
  { "zoom-reset", zoom_reset, NEEDS_NOTHING, "<Control>1|<Control>KP_1" },
};

static void
activate_cb (GAction *activated, GVariant *target, PwWorkspace *window)
{
  PwCanvas *canvas = pw_editor_get_canvas (pw_page_get_editor (pw_workspace_get_page (window)));
  const Action *action = actions;

  while (!g_str_equal (action->name, g_action_get_name (activated)))
    action++;
  if (action->run != NULL)
    action->run (canvas);
  else
    action->run_with (canvas, g_variant_get_string (target, NULL));
}

static void
set_state (PwWorkspace *window, const char *name, gboolean state)
{
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (window), name)),
      g_variant_new_boolean (state));
}

static void
update_actions (PwWorkspace *window)
{
  PwDocument *document = pw_workspace_get_document (window);
  const PwDiagram *diagram = pw_document_get_diagram (document);
  PwSelectionCounts counts = pw_selection_count (document);
  guint n_placed = counts.n_states + counts.n_notes, n = n_placed + counts.n_edges;
  gboolean editing = pw_page_get_cover (pw_workspace_get_page (window)) == NULL;
  const gboolean met[N_NEEDS] = {
    [NEEDS_NOTHING] = TRUE,
    [NEEDS_STATES] = pw_diagram_n_states (diagram) > 0,
    [NEEDS_ANY] = n > 0,
    [NEEDS_ONE] = n == 1,
    [NEEDS_ONE_STATE] = n == 1 && counts.n_states == 1,
    [NEEDS_ANOTHER_START] =
        n == 1 && counts.n_states == 1 && pw_diagram_n_starts (diagram) > counts.n_starts,
    [NEEDS_ONE_EDGE] = n == 1 && counts.n_edges == 1,
    [NEEDS_ONE_NOTE] = n == 1 && counts.n_notes == 1,
    [NEEDS_A_STATE] = counts.n_states > 0,
    [NEEDS_A_BEND] = counts.n_bent > 0,
    [NEEDS_TWO_PLACED] = n_placed >= 2,
    [NEEDS_THREE_PLACED] = n_placed >= 3,
  };

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    pw_workspace_enable_action (window, actions[i].name, editing && met[actions[i].needs]);
  set_state (window, "toggle-start", n == 1 && counts.n_starts == 1);
  set_state (window, "toggle-accepting",
             counts.n_states > 0 && counts.n_accepting == counts.n_states);
}

GMenuModel *
pw_editor_load_menu (const char *id)
{
  g_autoptr (GtkBuilder) ui =
      gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-editor-menus.ui");

  return G_MENU_MODEL (g_object_ref (gtk_builder_get_object (ui, id)));
}

void
pw_editor_install (PwWorkspace *window)
{
  g_autoptr (GMenuModel) menu = pw_editor_load_menu ("main");

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++) {
    const char *name = actions[i].name;
    g_autofree char *full_name = g_strconcat ("win.", name, NULL);
    g_autoptr (GSimpleAction) action =
        g_str_has_prefix (name, "toggle-")
            ? g_simple_action_new_stateful (name, NULL, g_variant_new_boolean (FALSE))
            : g_simple_action_new (name, actions[i].run == NULL ? G_VARIANT_TYPE_STRING : NULL);

    g_signal_connect (action, "activate", G_CALLBACK (activate_cb), window);
    g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
    if (actions[i].keys != NULL)
      pw_workspace_set_shortcut (window, full_name, actions[i].keys);
  }
  g_signal_connect (window, "context-changed", G_CALLBACK (update_actions), NULL);
  pw_workspace_fill_menu (window, PW_MENU_EDIT, menu);
}
