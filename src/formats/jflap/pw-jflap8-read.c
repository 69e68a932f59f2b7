/* The schema of JFLAP 8, in which the automaton and its drawing are separate sets and maps. */

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-jflap-read.h"

static const PwXmlNode *
find_part (const PwXmlNode *root, const char *type)
{
  return pw_xml_find (root, "structure", type);
}

static gboolean
read_point (const PwXmlNode *element, PwPoint *point, GError **error)
{
  return pw_jflap_builder_read_point (pw_xml_child (element, "point"), "x", "y", point, error);
}

static gboolean
read_states (const PwXmlNode *root, PwJflapBuilder *builder, GError **error)
{
  const PwXmlNode *states = find_part (root, "state_set");
  const PwXmlNode *map = pw_xml_find (root, "state_point_map", NULL);
  g_autoptr (GHashTable) places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint64 n_states = 0;

  PW_XML_FOREACH (element, states, "state")
    n_states++;
  if (!pw_diagram_check_size (n_states, error))
    return FALSE;

  PW_XML_FOREACH (place, map, "state_point")
    g_hash_table_insert (places, pw_jflap_builder_normalize_id (pw_xml_text (place, "state")),
                         (gpointer) place);

  PW_XML_FOREACH (element, states, "state") {
    const char *id = pw_xml_text (element, "id"), *name = pw_xml_text (element, "name");
    g_autofree char *key = pw_jflap_builder_normalize_id (id);
    PwState state = { .name = name != NULL && *name != '\0' ? name : NULL };

    if (!read_point (g_hash_table_lookup (places, key), &state.position, error) ||
        pw_jflap_builder_add_state (builder, element, id, state, error) == PW_NO_ID)
      return FALSE;
  }
  return TRUE;
}

static void
mark_accepting (PwDiagram *diagram, PwId state)
{
  pw_diagram_set_accepting (diagram, state, TRUE);
}

static gboolean
read_marks (const PwXmlNode *part, PwJflapBuilder *builder, void (*mark) (PwDiagram *, PwId),
            GError **error)
{
  PW_XML_FOREACH (element, part, "state") {
    const char *id = pw_xml_text (element, "id");
    PwId state = pw_jflap_builder_find_state (builder, id);

    if (state != PW_NO_ID) {
      mark (pw_jflap_builder_get_diagram (builder), state);
    } else if (id != NULL) {
      g_autofree char *excerpt = pw_decode_excerpt (id);

      return pw_decode_fail (
          error, element->line,
          _ ("State %s is marked as start or accepting, but no state has that id."), excerpt);
    }
  }
  return TRUE;
}

/* `used` receives every character that a transition reads. */
static gboolean
read_transitions (const PwXmlNode *part, PwJflapBuilder *builder, GHashTable *used, GError **error)
{
  PW_XML_FOREACH (element, part, "fsa_trans") {
    const char *input = pw_xml_text (element, "input");
    g_autoptr (GString) label = g_string_new (NULL);
    PwId ends[2];

    /* In this version a space only separates symbols. */
    for (const char *p = input; p != NULL && *p != '\0'; p = g_utf8_next_char (p))
      if (*p != ' ') {
        g_string_append_unichar (label, g_utf8_get_char (p));
        g_hash_table_add (used, GUINT_TO_POINTER (g_utf8_get_char (p)));
      }
    if (!pw_jflap_builder_add_transition (
            builder, element, pw_xml_child (pw_xml_child (element, "from"), "id"),
            pw_xml_child (pw_xml_child (element, "to"), "id"), label->str, ends, error))
      return FALSE;
  }
  return TRUE;
}

/* The file lists every symbol, but only those that no edge reads are declared. Otherwise the comma
 * of the label a,b would stay in the alphabet after that label was fixed. */
static void
declare_unused_symbols (const PwXmlNode *part, PwDiagram *diagram, GHashTable *used)
{
  g_autoptr (GString) alphabet = g_string_new (NULL);

  PW_XML_FOREACH (symbol, part, "symbol")
    for (const char *p = symbol->text; *p != '\0'; p = g_utf8_next_char (p))
      if (!g_ascii_isspace (*p) && g_hash_table_add (used, GUINT_TO_POINTER (g_utf8_get_char (p))))
        g_string_append_unichar (alphabet, g_utf8_get_char (p));
  pw_diagram_set_alphabet (diagram, alphabet->str);
}

/* Every edge has a control point in this version. One straight above a loop's state, or on the
 * middle of an edge, was put there by JFLAP and not by a person. */
static gboolean
is_default_control (const PwState *from, const PwState *to, PwPoint control)
{
  if (from == to)
    return fabs (control.x - from->position.x) <= 1 && control.y < from->position.y;
  return pw_point_distance (control, pw_point_lerp (from->position, to->position, 0.5)) <= 2;
}

static gboolean
read_controls (const PwXmlNode *map, PwJflapBuilder *builder, GError **error)
{
  const PwDiagram *diagram = pw_jflap_builder_get_diagram (builder);

  PW_XML_FOREACH (element, map, "control_point") {
    PwId from = pw_jflap_builder_find_state (builder, pw_xml_text (element, "from"));
    PwId to = pw_jflap_builder_find_state (builder, pw_xml_text (element, "to"));
    PwPoint control;

    if (!read_point (element, &control, error))
      return FALSE;
    if (from != PW_NO_ID && to != PW_NO_ID &&
        !is_default_control (pw_diagram_get_state (diagram, from),
                             pw_diagram_get_state (diagram, to), control))
      pw_jflap_builder_set_control (builder, from, to, control);
  }
  return TRUE;
}

/* A caption belongs to the state at the same point. If no state is there, it becomes a note. */
static gboolean
read_notes (const PwXmlNode *map, gboolean are_captions, PwJflapBuilder *builder, GError **error)
{
  PwDiagram *diagram = pw_jflap_builder_get_diagram (builder);

  PW_XML_FOREACH (note, map, "note") {
    PwPoint point;

    if (!read_point (note, &point, error))
      return FALSE;

    const PwState *owner =
        pw_diagram_get_state (diagram, pw_jflap_builder_state_at (builder, point));
    if (are_captions && owner != NULL && owner->caption == NULL) {
      PwState state = *owner;

      state.caption = pw_xml_text (note, "value");
      pw_diagram_put_state (diagram, &state);
    } else {
      pw_jflap_builder_add_note (builder, pw_xml_text (note, "value"), point);
    }
  }
  return TRUE;
}

gboolean
pw_jflap8_read (const PwXmlNode *root, PwJflapBuilder *builder, GError **error)
{
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);

  if (!read_states (root, builder, error) ||
      !read_marks (find_part (root, "start_state"), builder, pw_diagram_set_start, error) ||
      !read_marks (find_part (root, "final_states"), builder, mark_accepting, error) ||
      !read_transitions (find_part (root, "transition_set"), builder, used, error) ||
      !read_controls (pw_xml_find (root, "control_point_map", NULL), builder, error))
    return FALSE;

  pw_jflap_builder_add_edges (builder);
  declare_unused_symbols (find_part (root, "input_alph"), pw_jflap_builder_get_diagram (builder),
                          used);
  return read_notes (pw_xml_find (root, "state_label_map", NULL), TRUE, builder, error) &&
         read_notes (pw_xml_find (root, "note_map", NULL), FALSE, builder, error);
}
