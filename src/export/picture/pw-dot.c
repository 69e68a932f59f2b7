/* Graphviz's DOT. `dot` lays the graph out afresh; `neato -n` keeps the states where they are. */

#include "pw-ascii-printf.h"
#include "pw-export.h"
#include "pw-label.h"
#include "pw-node-names.h"

#define LONGEST_TEXT 2000 /* Characters; Graphviz refuses a string of over 16 KiB. */

PwDiagramWriter pw_dot_write;

static void
append_escaped (GString *dot, const char *text)
{
  const char *p = text;

  for (guint n = 0; *p != '\0' && n < LONGEST_TEXT; p = g_utf8_next_char (p), n++) {
    if (*p == '"' || *p == '\\')
      g_string_append_c (dot, '\\');
    if (*p == '\n')
      g_string_append (dot, "\\n");
    else if (*p == '&')
      g_string_append (dot, "&amp;"); /* Graphviz reads entities in every label. */
    else
      g_string_append_unichar (dot, g_ascii_isspace (*p) ? ' ' : g_utf8_get_char (p));
  }
  if (*p != '\0')
    g_string_append (dot, "…");
}

static void
append_attribute (GString *dot, const char *name, const char *text)
{
  pw_ascii_printf (dot, "%s=\"", name);
  append_escaped (dot, text);
  g_string_append_c (dot, '"');
}

/* Ends the statement. */
static void
append_position (GString *dot, PwPoint position)
{
  pw_ascii_printf (dot, ", pos=\"%f,%f\"];\n", round (position.x), -round (position.y));
}

static void
append_state (GString *dot, const PwState *state, const char *node, const PwNotation *notation)
{
  g_autofree char *name = pw_figure_get_name (state->name, notation);

  pw_ascii_printf (dot, "  \"%s\" [", node);
  append_attribute (dot, "label", name);
  if (state->size.x > 2 * PW_STATE_RADIUS)
    g_string_append (dot, state->accepting ? ", shape=ellipse, peripheries=2" : ", shape=ellipse");
  else if (state->accepting)
    g_string_append (dot, ", shape=doublecircle");
  if (state->caption != NULL)
    append_attribute (dot, ", xlabel", state->caption);
  append_position (dot, state->position);
}

/* A label that is a word is quoted, so that it is not mistaken for a list of symbols. */
static void
append_label (GString *dot, const PwEdge *edge, const PwNotation *notation)
{
  g_autoptr (GArray) pieces = pw_labels_get_pieces (edge->labels, notation);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < pieces->len; i++) {
    const PwLabelPiece *piece = &g_array_index (pieces, PwLabelPiece, i);

    if (i > 0)
      g_string_append (text, piece->starts_line ? ",\n" : PW_LABEL_SEPARATOR);
    pw_ascii_printf (text, piece->kind == PW_PIECE_WORD ? "“%s”" : "%s", piece->text);
  }
  append_attribute (dot, "label", text->str);
}

static void
append_defaults (GString *dot, const PwExportOptions *options)
{
  PwTheme theme = pw_export_get_theme (options);

  pw_ascii_printf (
      dot,
      "  rankdir=LR;\n%s"
      "  node [shape=circle, style=filled, fillcolor=\"#%x\", color=\"#%x\", margin=0.04, "
      "fontname=\"Helvetica\"];\n"
      "  edge [color=\"#%x\", arrowhead=vee, arrowsize=0.8, fontname=\"Helvetica\"];\n\n",
      options->transparent ? "  bgcolor=transparent;\n" : "", pw_color_to_hex (theme.state_fill),
      pw_color_to_hex (theme.state_outline), pw_color_to_hex (theme.edge));
}

/* Each arrow comes from an invisible node: _start, _start2, _start3… */
static void
append_start_arrows (GString *dot, const PwDiagram *diagram, char **nodes)
{
  guint n_starts;
  const PwId *starts = pw_diagram_get_starts (diagram, &n_starts);

  for (guint i = 0; i < n_starts; i++) {
    g_autofree char *tail = i == 0 ? g_strdup ("_start") : g_strdup_printf ("_start%u", i + 1);

    pw_ascii_printf (dot, "  %s [shape=point, style=invis, width=0", tail);
    append_position (dot, pw_diagram_get_start_arrow (diagram, starts[i]).p[0]);
    pw_ascii_printf (dot, "  %s -> \"%s\";\n", tail,
                     nodes[pw_diagram_index_of (diagram, starts[i])]);
  }
}

GBytes *
pw_dot_write (const PwDiagram *diagram, const PwExportOptions *options, const PwBudget *budget,
              GError **error)
{
  g_auto (GStrv) nodes = pw_name_nodes (diagram);
  GString *dot = g_string_new ("digraph automaton {\n");

  append_defaults (dot, options);
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    append_state (dot, pw_diagram_state_at (diagram, i), nodes[i], &options->notation);
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++) {
    const PwNote *note = pw_diagram_note_at (diagram, i);

    pw_ascii_printf (dot, "  _note%u [shape=note, style=solid, margin=0.1, ", i);
    append_attribute (dot, "label", note->text);
    append_position (dot, pw_rect_centre (pw_note_get_bounds (note)));
  }

  g_string_append_c (dot, '\n');
  append_start_arrows (dot, diagram, nodes);
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    pw_ascii_printf (dot, "  \"%s\" -> \"%s\" [", nodes[pw_diagram_index_of (diagram, edge->from)],
                     nodes[pw_diagram_index_of (diagram, edge->to)]);
    append_label (dot, edge, &options->notation);
    g_string_append (dot, "];\n");
  }
  g_string_append (dot, "}\n");
  return g_string_free_to_bytes (dot);
}
