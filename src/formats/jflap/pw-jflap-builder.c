#include "pw-jflap-builder.h"

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-hash.h"
#include "pw-jff-route.h"
#include "pw-layout.h"
#include "pw-route.h"

/* Two states closer than this in both x and y count as being on the same spot, because one hides
 * the other. Programs that write .jff files often put state i at (i, i). */
#define SPOT_SIZE 8.0

typedef struct {
  PwId from, to;
  GPtrArray *labels;
  PwRoute route;
  gboolean routed;
} Edge;

struct PwJflapBuilder {
  PwDiagram *diagram;
  GHashTable *states;   /* From the file's id, in its normal form, to a PwId. */
  GHashTable *lines;    /* From a PwId to the line that gave it. */
  GHashTable *spots;    /* From a cell of the SPOT_SIZE grid to the placed state in it. */
  GHashTable *unplaced; /* Of PwId. */
  GPtrArray *edges;     /* In the order of their first transitions. */
  GHashTable *by_ends;
  gboolean any_unrouted;
};

static guint
hash_edge (gconstpointer edge)
{
  return pw_hash_pair (((const Edge *) edge)->from, ((const Edge *) edge)->to);
}

static gboolean
equal_edges (gconstpointer first, gconstpointer second)
{
  const Edge *a = first, *b = second;

  return a->from == b->from && a->to == b->to;
}

static guint
hash_spot (gconstpointer spot)
{
  return pw_hash_pair ((gint32) ((const PwPoint *) spot)->x, (gint32) ((const PwPoint *) spot)->y);
}

static gboolean
equal_spots (gconstpointer a, gconstpointer b)
{
  return pw_point_distance (*(const PwPoint *) a, *(const PwPoint *) b) == 0;
}

static PwPoint
cell_of (PwPoint point)
{
  return (PwPoint){ floor (point.x / SPOT_SIZE), floor (point.y / SPOT_SIZE) };
}

static void
free_edge (gpointer edge)
{
  g_ptr_array_unref (((Edge *) edge)->labels);
  g_free (edge);
}

PwJflapBuilder *
pw_jflap_builder_new (void)
{
  PwJflapBuilder *self = g_new0 (PwJflapBuilder, 1);

  self->diagram = pw_diagram_new ();
  self->states = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->lines = g_hash_table_new (NULL, NULL);
  self->spots = g_hash_table_new_full (hash_spot, equal_spots, g_free, NULL);
  self->unplaced = g_hash_table_new (NULL, NULL);
  self->edges = g_ptr_array_new_with_free_func (free_edge);
  self->by_ends = g_hash_table_new (hash_edge, equal_edges);
  return self;
}

void
pw_jflap_builder_free (PwJflapBuilder *self)
{
  pw_diagram_free (self->diagram);
  g_hash_table_unref (self->states);
  g_hash_table_unref (self->lines);
  g_hash_table_unref (self->spots);
  g_hash_table_unref (self->unplaced);
  g_hash_table_unref (self->by_ends);
  g_ptr_array_unref (self->edges);
  g_free (self);
}

PwDiagram *
pw_jflap_builder_get_diagram (PwJflapBuilder *self)
{
  return self->diagram;
}

PwDiagram *
pw_jflap_builder_steal_diagram (PwJflapBuilder *self)
{
  return g_steal_pointer (&self->diagram);
}

/* Reads a number as any locale writes it. The last comma or point is the decimal one, and those
 * before it, like spaces, only group digits. Blank text gives NAN, and Java's "NaN" 0. */
static gboolean
parse_number (const char *text, double *number)
{
  const char *decimal = NULL;
  char plain[64], *end;
  gsize length = 0;

  for (const char *p = text; *p != '\0'; p++)
    if (*p == '.' || *p == ',')
      decimal = p;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);

    if (g_unichar_isspace (c) || ((c == '.' || c == ',') && p != decimal))
      continue;
    if (length + 1 == sizeof plain)
      return FALSE;
    plain[length++] = p == decimal ? '.' : c == 0x2212 ? '-' : *p;
  }
  plain[length] = '\0';

  double value = g_ascii_strtod (plain, &end);
  *number = length == 0 ? NAN : isnan (value) ? 0 : value;
  return *end == '\0';
}

static gboolean
read_coordinate (const PwXmlNode *node, double *number, GError **error)
{
  *number = NAN;
  if (node == NULL || parse_number (node->text, number)) {
    *number = isnan (*number) ? NAN : CLAMP (*number, -PW_MAX_COORDINATE, PW_MAX_COORDINATE);
    return TRUE;
  }

  g_autofree char *excerpt = pw_decode_excerpt (node->text);
  return pw_decode_fail (error, node->line, _ ("The coordinate “%s” is not a number."), excerpt);
}

gboolean
pw_jflap_builder_read_point (const PwXmlNode *parent, const char *x, const char *y, PwPoint *point,
                             GError **error)
{
  if (!read_coordinate (pw_xml_child (parent, x), &point->x, error) ||
      !read_coordinate (pw_xml_child (parent, y), &point->y, error))
    return FALSE;
  if (isnan (point->x) || isnan (point->y))
    *point = PW_NOWHERE;
  return TRUE;
}

PwPoint
pw_jflap_builder_round (PwPoint point)
{
  return (PwPoint){ floor (point.x + 0.5), floor (point.y + 0.5) };
}

char *
pw_jflap_builder_normalize_id (const char *id)
{
  double number;

  if (id == NULL || *id == '\0')
    return g_strdup ("-1");
  if (strpbrk (id, "eExXiInN") == NULL && parse_number (id, &number) && fabs (number) < 1e15 &&
      number == floor (number))
    return g_strdup_printf ("%" G_GINT64_FORMAT, (gint64) number);
  return g_strstrip (g_strdup (id));
}

PwId
pw_jflap_builder_find_state (const PwJflapBuilder *self, const char *id)
{
  gpointer state = id != NULL ? g_hash_table_lookup (self->states, id) : NULL;

  if (state == NULL && id != NULL) {
    g_autofree char *key = pw_jflap_builder_normalize_id (id);

    state = g_hash_table_lookup (self->states, key);
  }
  return GPOINTER_TO_UINT (state);
}

PwId
pw_jflap_builder_add_state (PwJflapBuilder *self, const PwXmlNode *element, const char *id,
                            PwState state, GError **error)
{
  g_autofree char *key = pw_jflap_builder_normalize_id (id);
  g_autofree char *default_name = g_strconcat ("q", key, NULL);
  gpointer duplicate = g_hash_table_lookup (self->states, key);

  if (duplicate != NULL) {
    g_autofree char *excerpt = pw_decode_excerpt (key);
    guint line = GPOINTER_TO_UINT (g_hash_table_lookup (self->lines, duplicate));

    if (id == NULL)
      pw_decode_fail (error, element->line, "%s", _ ("This state has no id."));
    else
      pw_decode_fail (error, element->line,
                      _ ("The id “%s” is repeated: the state on line %u has it too."), excerpt,
                      line);
    return PW_NO_ID;
  }

  PwPoint spot = pw_jflap_builder_round (state.position), cell = cell_of (spot);
  gboolean placed = !isnan (spot.x) && pw_jflap_builder_state_at (self, spot) == PW_NO_ID;

  state.name = state.name != NULL ? state.name : default_name;
  state.position = isnan (spot.x) ? (PwPoint){ 0, 0 } : spot;
  state.id = pw_diagram_add_state (self->diagram, state.name, state.position);
  if (state.accepting || state.caption != NULL)
    pw_diagram_put_state (self->diagram, &state);

  g_hash_table_insert (self->states, g_steal_pointer (&key), GUINT_TO_POINTER (state.id));
  g_hash_table_insert (self->lines, GUINT_TO_POINTER (state.id), GUINT_TO_POINTER (element->line));
  if (placed)
    g_hash_table_insert (self->spots, g_memdup2 (&cell, sizeof cell), GUINT_TO_POINTER (state.id));
  else
    g_hash_table_add (self->unplaced, GUINT_TO_POINTER (state.id));
  return state.id;
}

PwId
pw_jflap_builder_state_at (const PwJflapBuilder *self, PwPoint point)
{
  PwPoint spot = pw_jflap_builder_round (point);

  for (int dx = -1; dx <= 1 && !isnan (spot.x); dx++)
    for (int dy = -1; dy <= 1; dy++) {
      PwPoint cell = pw_point_add (cell_of (spot), (PwPoint){ dx, dy });
      PwId id = GPOINTER_TO_UINT (g_hash_table_lookup (self->spots, &cell));
      const PwState *state = pw_diagram_get_state (self->diagram, id);

      if (state != NULL && fabs (state->position.x - spot.x) < SPOT_SIZE &&
          fabs (state->position.y - spot.y) < SPOT_SIZE)
        return id;
    }
  return PW_NO_ID;
}

void
pw_jflap_builder_add_note (PwJflapBuilder *self, const char *text, PwPoint position)
{
  if (text != NULL && *text != '\0')
    pw_diagram_add_note (self->diagram, text,
                         isnan (position.x) ? (PwPoint){ 0, 0 }
                                            : pw_jflap_builder_round (position));
}

static gboolean
resolve_end (const PwJflapBuilder *self, const PwXmlNode *transition, const PwXmlNode *end,
             gboolean is_target, PwId *state, GError **error)
{
  if (end == NULL || *end->text == '\0')
    return pw_decode_fail (error, transition->line, "%s",
                           is_target ? _ ("This transition does not say which state it leads to.")
                                     : _ ("This transition does not say which state it leaves."));

  *state = pw_jflap_builder_find_state (self, end->text);
  if (*state != PW_NO_ID)
    return TRUE;

  g_autofree char *id = pw_decode_excerpt (end->text);
  if (is_target)
    return pw_decode_fail (error, end->line,
                           _ ("A transition leads to state %s, but no state has that id."), id);
  return pw_decode_fail (error, end->line,
                         _ ("A transition leaves state %s, but no state has that id."), id);
}

gboolean
pw_jflap_builder_add_transition (PwJflapBuilder *self, const PwXmlNode *element,
                                 const PwXmlNode *from, const PwXmlNode *to, const char *label,
                                 PwId first[2], GError **error)
{
  Edge ends = { 0 };

  if (!resolve_end (self, element, from, FALSE, &ends.from, error) ||
      !resolve_end (self, element, to, TRUE, &ends.to, error))
    return FALSE;

  Edge *edge = g_hash_table_lookup (self->by_ends, &ends);
  first[0] = edge == NULL ? ends.from : PW_NO_ID;
  first[1] = edge == NULL ? ends.to : PW_NO_ID;
  if (edge == NULL) {
    edge = g_memdup2 (&ends, sizeof ends);
    edge->labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);
    g_ptr_array_add (self->edges, edge);
    g_hash_table_add (self->by_ends, edge);
  }
  g_ptr_array_add (edge->labels, g_strdup (label != NULL ? label : ""));
  return TRUE;
}

void
pw_jflap_builder_set_route (PwJflapBuilder *self, PwId from, PwId to, const PwRoute *route)
{
  Edge *edge = g_hash_table_lookup (self->by_ends, &(Edge){ from, to });

  /* Ignore the file's route if either of its states will be moved. */
  if (edge != NULL && !g_hash_table_contains (self->unplaced, GUINT_TO_POINTER (from)) &&
      !g_hash_table_contains (self->unplaced, GUINT_TO_POINTER (to))) {
    edge->route = *route;
    edge->routed = TRUE;
  }
}

void
pw_jflap_builder_set_control (PwJflapBuilder *self, PwId from, PwId to, PwPoint control)
{
  const PwState *source = pw_diagram_get_state (self->diagram, from);
  const PwState *target = pw_diagram_get_state (self->diagram, to);

  if (source == NULL || target == NULL || isnan (control.x))
    return;

  PwRoute route = pw_jff_route_from_control (source, target, pw_jflap_builder_round (control));
  pw_jflap_builder_set_route (self, from, to, &route);
}

void
pw_jflap_builder_add_edges (PwJflapBuilder *self)
{
  for (guint i = 0; i < self->edges->len; i++) {
    const Edge *edge = self->edges->pdata[i];
    PwId id = pw_diagram_add_transitions (self->diagram, edge->from, edge->to,
                                          (const char *const *) edge->labels->pdata);

    if (edge->routed)
      pw_diagram_set_route (self->diagram, id, &edge->route);
    self->any_unrouted |= !edge->routed;
  }
  g_hash_table_remove_all (self->by_ends);
  g_ptr_array_set_size (self->edges, 0);
}

gboolean
pw_jflap_builder_arrange (PwJflapBuilder *self, const PwBudget *budget, GError **error)
{
  g_autoptr (GArray) unplaced = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (guint i = 0; i < pw_diagram_n_states (self->diagram); i++) {
    PwId id = pw_diagram_state_at (self->diagram, i)->id;

    if (g_hash_table_contains (self->unplaced, GUINT_TO_POINTER (id)))
      g_array_append_val (unplaced, id);
  }

  /* If only one state, or only a small share of them, has a position, lay out the whole diagram. */
  if (unplaced->len > 0 && g_hash_table_size (self->spots) <= MAX (1, unplaced->len / 4))
    return pw_layout (self->diagram, PW_LAYOUT_LAYERED, budget, error);
  if (unplaced->len > 0)
    pw_layout_place (self->diagram, (const PwId *) unplaced->data, unplaced->len);
  if (self->any_unrouted)
    pw_route_all (self->diagram);
  return TRUE;
}
