#include "pw-jff.h"

#include <glib/gi18n.h>

#include "pw-jff-route.h"
#include "pw-jflap-builder.h"
#include "pw-named-symbols.h"
#include "pw-single-start.h"
#include "pw-symbol.h"

/* libxml2 refuses an attribute of ten million bytes, but not an element. */
#define LONGEST_NAME_ATTRIBUTE 1000000

/* XML reads a raw \r anywhere as \n, and raw white space in an attribute as a space. */
static void
append_escaped (GString *out, const char *text, gboolean in_attribute)
{
  for (const char *p = text; *p != '\0'; p++)
    if (*p == '&')
      g_string_append (out, "&amp;");
    else if (*p == '<')
      g_string_append (out, "&lt;");
    else if (*p == '>')
      g_string_append (out, "&gt;");
    else if (*p == '"' && in_attribute)
      g_string_append (out, "&quot;");
    else if (*p == '\r' || (in_attribute && (*p == '\n' || *p == '\t')))
      g_string_append_printf (out, "&#%d;", *p);
    else
      g_string_append_c (out, *p);
}

static void
append_attribute (GString *out, const char *name, const char *value)
{
  g_string_append (g_string_append (g_string_append_c (out, ' '), name), "=\"");
  append_escaped (out, value, TRUE);
  g_string_append_c (out, '"');
}

/* Writes enough digits to read the value back exactly. A zero value is left out. */
static void
append_number_attribute (GString *out, const char *name, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (value == 0)
    return;
  if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.15g", value), NULL) != value)
    g_ascii_dtostr (text, sizeof text, value);
  append_attribute (out, name, text);
}

static void
append_element (GString *out, const char *name, const char *text)
{
  g_string_append (g_string_append (out, "\t\t\t<"), name);
  if (*text == '\0') {
    g_string_append (out, "/>\n");
    return;
  }
  append_escaped (g_string_append_c (out, '>'), text, FALSE);
  g_string_append (g_string_append (g_string_append (out, "</"), name), ">\n");
}

static void
append_integer (GString *out, const char *name, double value, const char *suffix)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_snprintf (text, sizeof text, "%d%s", (int) value, suffix);
  append_element (out, name, text);
}

static void
append_position (GString *out, PwPoint position)
{
  append_integer (out, "x", pw_jflap_builder_round (position).x, ".0");
  append_integer (out, "y", pw_jflap_builder_round (position).y, ".0");
}

static void
append_state (GString *out, const PwDiagram *diagram, guint index, PwId extra_start)
{
  const PwState *state = pw_diagram_state_at (diagram, index);
  gboolean long_name = strlen (state->name) > LONGEST_NAME_ATTRIBUTE;

  g_string_append_printf (out, "\t\t<state id=\"%u\"", index);
  append_attribute (out, "name", long_name ? "" : state->name);
  if (*state->name == '\0')
    append_attribute (out, "pw:unnamed", "true");
  if (state->id == extra_start)
    append_attribute (out, "pw:extra-start", "true");
  g_string_append (out, ">\n");

  append_position (out, state->position);
  if (long_name)
    append_element (out, "name", state->name);
  if (state->caption != NULL)
    append_element (out, "label", state->caption);
  if (state->id == pw_diagram_get_start (diagram))
    append_element (out, "initial", "");
  if (state->accepting)
    append_element (out, "final", "");
  g_string_append (out, "\t\t</state>\n");
}

static void
append_route (GString *out, const PwRoute *route)
{
  append_attribute (out, "pw:route", pw_jff_route_kinds[route->kind]);
  append_number_attribute (out, "pw:along", route->bend.x);
  append_number_attribute (out, "pw:across", route->bend.y);
  append_number_attribute (out, "pw:angle", route->loop_angle);
  append_number_attribute (out, "pw:label-shift", route->label_shift);
  if (route->label_inner)
    append_attribute (out, "pw:label-side", "inner");
}

/* JFLAP does not move a control point along with its states, so none is written where JFLAP's
 * default curve is the same as ours. */
static gboolean
needs_control (const PwDiagram *diagram, const PwEdge *edge)
{
  if (edge->route.kind != PW_BEND_AUTO)
    return edge->route.kind == PW_BEND_MANUAL;
  if (edge->from == edge->to)
    return edge->route.loop_angle != 0;
  return edge->route.bend.y != 0 || pw_diagram_find_edge (diagram, edge->to, edge->from) != NULL;
}

static void
append_edge (GString *out, const PwDiagram *diagram, const PwEdge *edge)
{
  const PwState *from = pw_diagram_get_state (diagram, edge->from);
  const PwState *to = pw_diagram_get_state (diagram, edge->to);
  gboolean bent = needs_control (diagram, edge);

  for (guint i = 0; edge->labels[i] != NULL && out->len <= PW_MAX_JFF_BYTES; i++) {
    PwPoint control = bent ? pw_jff_route_to_control (&edge->route, from, to, i) : PW_NOWHERE;
    g_autofree char *label = pw_label_spell (edge->labels[i]);

    g_string_append (out, "\t\t<transition");
    if (i == 0)
      append_route (out, &edge->route);
    g_string_append (out, ">\n");

    append_integer (out, "from", pw_diagram_index_of (diagram, edge->from), "");
    append_integer (out, "to", pw_diagram_index_of (diagram, edge->to), "");
    if (!isnan (control.x)) {
      append_integer (out, "controlx", control.x, "");
      append_integer (out, "controly", control.y, "");
    }
    append_element (out, "read", label);
    g_string_append (out, "\t\t</transition>\n");
  }
}

static void
append_note (GString *out, const PwNote *note)
{
  if (*note->text == '\0')
    return;
  g_string_append (out, "\t\t<note>\n");
  append_element (out, "text", note->text);
  append_position (out, note->position);
  g_string_append (out, "\t\t</note>\n");
}

/* The declared names have spaces between them, so each is written with URI escapes. */
static void
append_names (GString *out, const char *alphabet)
{
  g_autoptr (GString) names = g_string_new (NULL);
  char buffer[PW_SPELLING_SIZE];

  for (const char *p = alphabet; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_uri_escaped (g_string_append (names, p != alphabet ? " " : ""),
                                 pw_symbol_spell (g_utf8_get_char (p), buffer),
                                 G_URI_RESERVED_CHARS_ALLOWED_IN_PATH, TRUE);
  append_attribute (out, "pw:symbols", "names");
  if (names->len > 0)
    append_attribute (out, "pw:names", names->str);
}

/* Stops adding transitions once the size limit is passed, because the caller then discards the
 * result. */
static GBytes *
format_diagram (const PwDiagram *diagram, PwId extra_start)
{
  GString *out = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
                               "<!--Created with Powerset.-->\n"
                               "<structure xmlns:pw=\"" PW_JFF_NAMESPACE
                               "\" pw:version=\"" G_STRINGIFY (PW_JFF_VERSION) "\">\n"
                                                                               "\t<type>fa</type>\n"
                                                                               "\t<automaton");

  if (pw_diagram_has_named_symbols (diagram))
    append_names (out, pw_diagram_get_alphabet (diagram));
  else if (*pw_diagram_get_alphabet (diagram) != '\0')
    append_attribute (out, "pw:alphabet", pw_diagram_get_alphabet (diagram));
  g_string_append (out, ">\n");
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    append_state (out, diagram, i, extra_start);
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    append_edge (out, diagram, pw_diagram_edge_at (diagram, i));
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    append_note (out, pw_diagram_note_at (diagram, i));
  g_string_append (out, "\t</automaton>\n</structure>\n");
  return g_string_free_to_bytes (out);
}

GBytes *
pw_jff_write (const PwDiagram *diagram, GError **error)
{
  if (!pw_diagram_check_size (pw_diagram_n_states (diagram), error))
    return NULL;

  /* JFLAP allows one start state, so several are saved as ε edges from an extra one. */
  g_autoptr (PwDiagram) joined =
      pw_diagram_n_starts (diagram) > 1 ? pw_diagram_copy (diagram) : NULL;
  g_autoptr (GBytes) bytes = joined != NULL
                                 ? format_diagram (joined, pw_diagram_join_starts (joined))
                                 : format_diagram (diagram, PW_NO_ID);

  if (g_bytes_get_size (bytes) > PW_MAX_JFF_BYTES) {
    g_set_error (
        error, PW_ERROR, PW_ERROR_LIMIT,
        _ ("The automaton would take more than the %u MiB that a .jff file may have. The .att format has no such limit."),
        (guint) (PW_MAX_JFF_BYTES >> 20));
    return NULL;
  }
  return g_steal_pointer (&bytes);
}
