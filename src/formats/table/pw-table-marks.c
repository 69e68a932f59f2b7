#include "pw-table-marks.h"

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-notice.h"

#define MOST_DECLARATIONS 16
#define LEADING_MARKUP " \t\"*$-,;"

/* Matches the beginning of a declaration. Group 1 is set for start states and group 2 for accepting
 * ones. The other parts of a definition, such as "Q =", only end the declaration before them. */
static GRegex *
get_key_pattern (void)
{
  static GRegex *pattern;

  if (g_once_init_enter (&pattern))
    g_once_init_leave (
        &pattern,
        g_regex_new (
            "(?<![\\w{])(?:and )?(?:the )?(?|"
            "(?:(start(?:ing)?|initial|estados? inicial(?:es)?|startzust(?:and|ände))"
            "|(final|accept(?:ing)?|estados? final(?:es)?|endzust(?:and|ände)))"
            "(?:(?: state(?:s|\\(s\\))?)?(?:\\*\\*)? *[:=](?:\\*\\*)?| states? (?:is|are) )"
            "|(?-i:(q_?0|q₀|I)|(F)|Q|Σ) *="
            "|(?:states|alphabet) *:)",
            G_REGEX_CASELESS, 0, NULL));
  return pattern;
}

gboolean
pw_table_begins_declaration (const char *text)
{
  return g_regex_match (get_key_pattern (), text + strspn (text, LEADING_MARKUP),
                        G_REGEX_MATCH_ANCHORED, NULL);
}

/* A copy of a list of states, without the markup in it and the punctuation after it. */
static char *
clean_list (const char *start, const char *end)
{
  GString *list = g_string_new (NULL);

  while (end > start && strchr (" \t\r\",;.$\\", end[-1]) != NULL)
    end--;
  for (const char *p = start; p < end; p++)
    if (*p != '$' && !(*p == '\\' && (p[1] == '{' || p[1] == '}')))
      g_string_append_c (list, *p);
  return g_string_free (list, FALSE);
}

static gboolean
has_group (const GMatchInfo *match, int group)
{
  int start = -1;

  return g_match_info_fetch_pos (match, group, &start, NULL) && start >= 0;
}

static void
read_declarations (const char *text, guint line, GArray *declarations)
{
  g_autoptr (GMatchInfo) match = NULL;
  gboolean found = g_regex_match (get_key_pattern (), text, 0, &match);

  for (guint i = 0; found && i < MOST_DECLARATIONS; i++) {
    gboolean is_start = has_group (match, 1), accepting = has_group (match, 2);
    int start, end = (int) strlen (text);

    g_match_info_fetch_pos (match, 0, NULL, &start);
    found = g_match_info_next (match, NULL);
    if (found)
      g_match_info_fetch_pos (match, 0, &end, NULL);
    if (is_start || accepting)
      g_array_append_vals (
          declarations,
          &(PwTableDeclaration){ line, is_start, clean_list (text + start, text + end) }, 1);
  }
}

static void
declaration_clear (gpointer declaration)
{
  g_free (((PwTableDeclaration *) declaration)->states);
}

GArray *
pw_table_take_declarations (char *text)
{
  GArray *declarations = g_array_new (FALSE, FALSE, sizeof (PwTableDeclaration));
  gboolean is_quoted = FALSE; /* The line continues a quoted field. */
  guint line = 1;

  g_array_set_clear_func (declarations, declaration_clear);
  for (char *p = text; *p != '\0' && declarations->len < MOST_DECLARATIONS; line++) {
    gsize length = strcspn (p, "\n");
    g_autofree char *copy = g_strndup (p, length);
    guint n_before = declarations->len;

    if (!is_quoted && pw_table_begins_declaration (copy))
      read_declarations (copy, line, declarations);
    if (declarations->len > n_before)
      memset (p, ' ', length);
    for (gsize i = 0; i < length; i++)
      is_quoted ^= p[i] == '"';
    p += length + (p[length] == '\n');
  }
  return declarations;
}

static guint
count_marked (const PwDiagram *diagram, gboolean starts)
{
  guint n = 0;

  if (starts)
    return pw_diagram_n_starts (diagram);
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    n += pw_diagram_state_at (diagram, i)->accepting;
  return n;
}

static void
mark_states (PwDiagram *diagram, const GArray *states, gboolean as_starts)
{
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    if (pw_diagram_is_start (diagram, pw_diagram_state_at (diagram, i)->id))
      g_array_append_val (starts, pw_diagram_state_at (diagram, i)->id);
  for (guint i = 0; i < states->len; i++) {
    PwId id = pw_diagram_state_at (diagram, g_array_index (states, PwMarkedName, i).row)->id;

    if (as_starts)
      g_array_append_val (starts, id);
    else
      pw_diagram_set_accepting (diagram, id, TRUE);
  }
  pw_diagram_set_starts (diagram, (const PwId *) starts->data, starts->len);
}

/* Returns the text of a notice, or NULL. */
static char *
apply_declaration (const PwTableDeclaration *self, const PwNameIndex *names, PwDiagram *diagram)
{
  g_autoptr (GArray) states = pw_name_index_parse_targets (names, self->states);
  guint n_before = count_marked (diagram, self->is_start);

  for (guint i = 0; i < states->len; i++) {
    const PwMarkedName *state = &g_array_index (states, PwMarkedName, i);

    /* A legend such as "Start: →" names no state. */
    if (*state->name == '\0')
      return NULL;
    if (state->row == PW_NO_ROW) {
      g_autofree char *name = pw_decode_excerpt (state->name);

      return g_strdup_printf (_ ("Line %u names “%s”, which has no row, so that list is not read."),
                              self->line, name);
    }
  }
  mark_states (diagram, states, self->is_start);
  if (n_before == 0 ||
      (n_before == states->len && n_before == count_marked (diagram, self->is_start)))
    return NULL;
  return g_strdup_printf (
      self->is_start
          ? _ ("Line %u and the rest of the table give different start states. All of them are marked.")
          : _ ("Line %u and the rest of the table give different accepting states. All of them are marked."),
      self->line);
}

void
pw_table_apply_declarations (const GArray *declarations, const PwNameIndex *names,
                             PwDiagram *diagram, GPtrArray *notices)
{
  guint n_before = notices->len;

  for (guint i = 0; i < declarations->len; i++) {
    g_autofree char *message =
        apply_declaration (&g_array_index (declarations, PwTableDeclaration, i), names, diagram);

    if (message != NULL && notices->len == n_before)
      g_ptr_array_add (notices, pw_notice_new (PW_NOTICE_TABLE, g_steal_pointer (&message)));
  }
}

/* Reads "-1", "2+" or "±3". The name is NULL if the text has no sign. */
static PwMarkedName
parse_signed_name (const char *text)
{
  static const char *const signs[] = { "±", "∓", "+/-", "-/+", "+-", "-+", "+", "-", "−", "–" };
  gsize length = strlen (text);

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++) {
    gsize size = strlen (signs[i]);
    gboolean leads = g_str_has_prefix (text, signs[i]);
    gboolean is_plus = g_str_equal (signs[i], "+");

    if (length > size && (leads || g_str_has_suffix (text, signs[i])))
      return (PwMarkedName){
        .name = pw_cell_text_trim (leads ? text + size : text, length - size),
        .is_start = !is_plus,
        .accepting = strstr (signs[i], "+") || strstr ("±∓", signs[i]),
      };
  }
  return (PwMarkedName){ 0 };
}

static guint
find_first_cell (const PwTableCells *cells, guint row)
{
  guint column = 0;

  while (*pw_table_cells_get (cells, row, column)->text == '\0')
    column++;
  return column;
}

/* Whether some target is in `bare` and has no row, and none is a row's name with its sign. */
static gboolean
targets_omit_signs (const PwTableCells *cells, const PwNameIndex *names, GHashTable *bare)
{
  gboolean any_omits = FALSE;

  for (guint row = 0; row < cells->rows->len; row++)
    for (guint i = find_first_cell (cells, row) + 1;
         i < pw_table_cells_get_row (cells, row)->n_cells; i++) {
      g_autoptr (GArray) targets =
          pw_name_index_parse_targets (names, pw_table_cells_get (cells, row, i)->text);

      for (guint k = 0; k < targets->len; k++) {
        const PwMarkedName *target = &g_array_index (targets, PwMarkedName, k);
        g_auto (PwMarkedName) with_sign = parse_signed_name (target->name);

        if (target->row != PW_NO_ROW && with_sign.name != NULL)
          return FALSE;
        /* The first row holds headings or a title, never targets. */
        any_omits |=
            row > 0 && target->row == PW_NO_ROW && g_hash_table_contains (bare, target->name);
      }
    }
  return any_omits;
}

static gboolean
signs_are_marks (const PwTableCells *cells)
{
  g_autoptr (GHashTable) bare = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (PwNameIndex) names = pw_name_index_new ();

  for (guint row = 0; row < cells->rows->len; row++) {
    const char *text = pw_table_cells_get (cells, row, find_first_cell (cells, row))->text;
    g_auto (PwMarkedName) state = pw_marked_name_parse (text, FALSE);
    char *name = parse_signed_name (text).name;

    if (name != NULL)
      g_hash_table_add (bare, name);
    if (state.is_start || state.accepting)
      return FALSE;
    pw_name_index_add (names, state.name);
  }
  return g_hash_table_size (bare) > 0 && targets_omit_signs (cells, names, bare);
}

void
pw_table_replace_signs (PwTableCells *cells)
{
  cells->had_signs = signs_are_marks (cells);
  for (guint row = 0; cells->had_signs && row < cells->rows->len; row++) {
    guint index = pw_table_cells_get_row (cells, row)->first + find_first_cell (cells, row);
    PwTableCell *cell = &g_array_index (cells->cells, PwTableCell, index);
    g_auto (PwMarkedName) state = parse_signed_name (cell->text);

    if (state.name != NULL) {
      g_autofree char *text = pw_marked_name_format (state.name, state.is_start, state.accepting);

      cell->text = g_string_chunk_insert (cells->strings, text);
    }
  }
}
