/* Reads the .jff of JFLAP 4 to 7.1. A file that JFLAP opens has the same meaning here. Many files
 * that JFLAP refuses because of a stray space or a decimal comma open too. */

#include <glib/gi18n.h>

#include "pw-jff-route.h"
#include "pw-jflap-read.h"
#include "pw-named-symbols.h"
#include "pw-notice.h"
#include "pw-single-start.h"
#include "pw-symbol.h"
#include "pw-text.h"

typedef struct {
  PwJflapBuilder *builder;
  GArray *starts;
  gint64 start_id; /* The file's id of the start state so far. */
  PwNotice *markup;
  PwId extra_start; /* The state that was added on saving to stand for several starts. */
} Reader;

static const char *
read_name (const PwXmlNode *element)
{
  const char *names[] = { pw_xml_text (element, "name"), pw_xml_text (element, "@name") };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (names[i] != NULL && *names[i] != '\0')
      return names[i];
  return pw_xml_child (element, "@pw:unnamed") != NULL ? "" : NULL;
}

static gboolean
read_marker (Reader *reader, const PwXmlNode *element, const char *name)
{
  const PwXmlNode *marker = pw_xml_child (element, name);

  if (marker != NULL && reader->markup == NULL &&
      (g_ascii_strcasecmp (marker->text, "false") == 0 || g_str_equal (marker->text, "0")))
    reader->markup = pw_notice_new (
        PW_NOTICE_MARKUP,
        /* Translators: the first placeholder is the name of an XML tag, “initial” or “final”. */
        g_strdup_printf (
            _ ("The mark <%s> on line %u counts whatever it says inside, as in JFLAP."), name,
            marker->line));
  return marker != NULL;
}

static gboolean
read_state (Reader *reader, const PwXmlNode *element, GError **error)
{
  const char *id = pw_xml_text (element, "@id");
  PwState state = { .name = read_name (element),
                    .caption = pw_xml_text (element, "label"),
                    .accepting = read_marker (reader, element, "final") };

  if (!pw_jflap_builder_read_point (element, "x", "y", &state.position, error))
    return FALSE;
  state.id = pw_jflap_builder_add_state (reader->builder, element, id, state, error);
  if (state.id == PW_NO_ID)
    return FALSE;

  if (pw_xml_child (element, "@pw:extra-start") != NULL)
    reader->extra_start = state.id;
  if (read_marker (reader, element, "initial")) {
    gint64 number = id != NULL ? g_ascii_strtoll (id, NULL, 10) : -1;

    /* Of several start states, JFLAP keeps the one with the highest id. */
    if (reader->starts->len == 0 || number >= reader->start_id) {
      reader->start_id = number;
      pw_diagram_set_start (pw_jflap_builder_get_diagram (reader->builder), state.id);
    }
    g_array_append_val (reader->starts, state.id);
  }
  return TRUE;
}

static gboolean
is_state (const PwXmlNode *element)
{
  return g_str_equal (element->name, "state") || g_str_equal (element->name, "block");
}

static gboolean
read_states (Reader *reader, const PwXmlNode *automaton, GError **error)
{
  const PwXmlNode *end = automaton + automaton->size;
  guint64 n_states = 0;

  for (const PwXmlNode *child = automaton + 1; child < end; child += child->size)
    n_states += is_state (child);
  /* Allow for an extra start state. The size is checked again after that has been folded away. */
  if (n_states > PW_MAX_DIAGRAM_STATES + 1 && !pw_diagram_check_size (n_states, error))
    return FALSE;

  for (const PwXmlNode *child = automaton + 1; child < end; child += child->size)
    if (is_state (child) && !read_state (reader, child, error))
      return FALSE;
  return TRUE;
}

static double
own_number (const PwXmlNode *element, const char *name)
{
  const char *text = pw_xml_text (element, name);
  double number = text != NULL ? g_ascii_strtod (text, NULL) : 0;

  return isfinite (number) ? CLAMP (number, -PW_MAX_COORDINATE, PW_MAX_COORDINATE) : 0;
}

static gboolean
read_own_route (const PwXmlNode *element, PwRoute *route)
{
  const char *kind = pw_xml_text (element, "@pw:route");

  for (guint i = 0; kind != NULL && i < G_N_ELEMENTS (pw_jff_route_kinds); i++)
    if (g_str_equal (kind, pw_jff_route_kinds[i])) {
      *route = (PwRoute){
        .kind = i,
        .bend = { own_number (element, "@pw:along"), own_number (element, "@pw:across") },
        .loop_angle = own_number (element, "@pw:angle"),
        .label_shift = own_number (element, "@pw:label-shift"),
        .label_inner = g_strcmp0 (pw_xml_text (element, "@pw:label-side"), "inner") == 0,
      };
      return TRUE;
    }
  return FALSE;
}

/* Our attributes are more precise than the control point, so they are used unless another program
 * has moved that point since they were written. */
static gboolean
read_route (PwJflapBuilder *builder, const PwXmlNode *element, PwId from, PwId to, GError **error)
{
  const PwDiagram *diagram = pw_jflap_builder_get_diagram (builder);
  PwPoint control;
  PwRoute route;

  if (!pw_jflap_builder_read_point (element, "controlx", "controly", &control, error))
    return FALSE;

  if (read_own_route (element, &route)) {
    PwPoint expected = pw_jff_route_to_control (&route, pw_diagram_get_state (diagram, from),
                                                pw_diagram_get_state (diagram, to), 0);

    if (isnan (control.x) || pw_point_distance (control, expected) < 2) {
      pw_jflap_builder_set_route (builder, from, to, &route);
      return TRUE;
    }
  }
  pw_jflap_builder_set_control (builder, from, to, control);
  return TRUE;
}

static gboolean
read_transition (Reader *reader, const PwXmlNode *element, GError **error)
{
  const PwXmlNode *read = pw_xml_child (element, "read");
  PwId ends[2];

  if (read != NULL && read->more_text && reader->markup == NULL)
    reader->markup = pw_notice_new (
        PW_NOTICE_MARKUP,
        g_strdup_printf (
            _ ("The label on line %u is read without its CDATA or what follows a comment, as in JFLAP."),
            read->line));

  return pw_jflap_builder_add_transition (reader->builder, element, pw_xml_child (element, "from"),
                                          pw_xml_child (element, "to"),
                                          read != NULL ? read->text : "", ends, error) &&
         (ends[0] == PW_NO_ID || read_route (reader->builder, element, ends[0], ends[1], error));
}

/* A name with a broken escape is taken as it stands. */
static void
read_names (PwDiagram *diagram, const char *declared)
{
  g_auto (GStrv) names = g_strsplit (declared != NULL ? declared : "", " ", -1);
  g_autoptr (GString) alphabet = g_string_new (pw_diagram_get_alphabet (diagram));

  for (char **name = names; *name != NULL; name++) {
    g_autofree char *unescaped = g_uri_unescape_string (*name, NULL);
    g_autofree char *clean = pw_text_clean (unescaped != NULL ? unescaped : *name);

    if (*clean != '\0')
      g_string_append_unichar (alphabet, pw_symbol_from_name (clean));
  }
  pw_diagram_set_named_symbols (diagram, TRUE);
  pw_diagram_set_alphabet (diagram, alphabet->str);
}

static gboolean
read_automaton (Reader *reader, const PwXmlNode *automaton, GError **error)
{
  const char *alphabet = pw_xml_text (automaton, "@pw:alphabet");
  PwDiagram *diagram = pw_jflap_builder_get_diagram (reader->builder);

  if (!read_states (reader, automaton, error))
    return FALSE;
  PW_XML_FOREACH (transition, automaton, "transition")
    if (!read_transition (reader, transition, error))
      return FALSE;
  pw_jflap_builder_add_edges (reader->builder);
  if (reader->starts->len == 1)
    pw_diagram_fold_start (diagram, reader->extra_start);
  if (!pw_diagram_check_size (pw_diagram_n_states (diagram), error))
    return FALSE;

  PW_XML_FOREACH (note, automaton, "note") {
    PwPoint position;

    if (!pw_jflap_builder_read_point (note, "x", "y", &position, error))
      return FALSE;
    pw_jflap_builder_add_note (reader->builder, pw_xml_text (note, "text"), position);
  }
  if (alphabet != NULL)
    pw_diagram_set_alphabet (diagram, alphabet);
  if (g_strcmp0 (pw_xml_text (automaton, "@pw:symbols"), "names") == 0)
    read_names (diagram, pw_xml_text (automaton, "@pw:names"));
  return TRUE;
}

gboolean
pw_jff_read (const PwXmlNode *root, PwJflapBuilder *builder, GPtrArray *notices, GError **error)
{
  const PwXmlNode *automaton = pw_xml_find (root, "automaton", NULL);
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (PwId));
  Reader reader = { builder, starts };
  gboolean done = read_automaton (&reader, automaton != NULL ? automaton : root, error);

  if (starts->len > 1)
    g_ptr_array_add (notices, pw_notice_new_several_starts (pw_jflap_builder_get_diagram (builder),
                                                            (PwId *) starts->data, starts->len));
  if (reader.markup != NULL)
    g_ptr_array_add (notices, reader.markup);
  return done;
}
