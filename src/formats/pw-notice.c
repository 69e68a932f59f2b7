#include "pw-notice.h"

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-label-guess.h"
#include "pw-label.h"
#include "pw-named-symbols.h"

/* The name of the fix for each kind of notice, or NULL. */
static const char *const fix_names[] = {
  [PW_NOTICE_COMMA_LIST] = N_ ("Split at Commas"),
  [PW_NOTICE_OTHER_LIST] = N_ ("Make It a List"),
  [PW_NOTICE_LITERAL_EMPTY] = N_ ("Make It the Empty Word"),
  [PW_NOTICE_BARE_RANGE] = N_ ("Make It a Range"),
  [PW_NOTICE_ODD_RANGE] = N_ ("Use Every Symbol Listed"),
  [PW_NOTICE_STRAY_SPACE] = N_ ("Remove Spaces"),
  [PW_NOTICE_BRACKET] = N_ ("Remove Brackets"),
  [PW_NOTICE_ALPHABET] = N_ ("Write Out the Symbols"),
  [PW_NOTICE_SAME_NAME] = NULL,
  [PW_NOTICE_SEVERAL_STARTS] = N_ ("Start from All"),
  [PW_NOTICE_MARKUP] = NULL,
  [PW_NOTICE_EXPRESSION] = NULL,
  [PW_NOTICE_TABLE] = NULL,
};

PwNotice *
pw_notice_new (PwNoticeKind kind, char *message)
{
  PwNotice *self = g_new (PwNotice, 1);

  *self = (PwNotice){ kind, message, NULL, g_array_new (FALSE, FALSE, sizeof (PwId)) };
  return self;
}

void
pw_notice_free (PwNotice *self)
{
  g_free (self->message);
  g_array_unref (self->items);
  g_free (self);
}

/* A name of only spaces, which people use to get an empty circle, is shown as ␣. */
static char *
show_name (const PwDiagram *diagram, PwId state)
{
  const char *name = pw_diagram_get_state (diagram, state)->name;

  return pw_decode_excerpt (name[strspn (name, " ")] == '\0' ? "␣" : name);
}

static char *
describe_odd_range (const char *label, const char *shown, const char *from, const char *to)
{
  gunichar first, last;

  pw_label_classify (label, &first, &last);
  if (last < first)
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read as a range with no symbols in it, as in JFLAP."), shown,
        from, to);

  g_autofree char *low = pw_symbol_to_text (first);
  g_autofree char *high = pw_symbol_to_text (last);
  /* Translators: a label, the names of two states, then two symbols. */
  return g_strdup_printf (_ ("“%s” from %s to %s is read as just the range %s–%s, as in JFLAP."),
                          shown, from, to, low, high);
}

static char *
describe (PwNoticeKind kind, const PwDiagram *diagram, const PwEdge *edge, const char *label)
{
  g_autofree char *visible = pw_word_to_text (label, NULL);
  g_autofree char *shown = pw_decode_excerpt (kind == PW_NOTICE_STRAY_SPACE ? visible : label);
  g_autofree char *from = show_name (diagram, edge->from);
  g_autofree char *to = show_name (diagram, edge->to);

  if (pw_label_classify (label, NULL, NULL) == PW_LABEL_RANGE)
    return describe_odd_range (label, shown, from, to);

  switch (kind) {
  case PW_NOTICE_COMMA_LIST:
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read as one word, commas included, as in JFLAP. It is not a list."),
        shown, from, to);
  case PW_NOTICE_OTHER_LIST:
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read as one word, as in JFLAP. It is not a list."), shown, from,
        to);
  case PW_NOTICE_ALPHABET:
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read just as it is written, as in JFLAP. It does not stand for symbols of the alphabet."),
        shown, from, to);
  case PW_NOTICE_LITERAL_EMPTY:
    if (pw_label_classify (label, NULL, NULL) == PW_LABEL_WORD)
      /* Translators: a label, then the names of two states. */
      return g_strdup_printf (
          _ ("“%s” from %s to %s is read letter by letter, as in JFLAP. It is not the empty word."),
          shown, from, to);
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read as an ordinary symbol, as in JFLAP. It is not the empty word."),
        shown, from, to);
  case PW_NOTICE_BARE_RANGE:
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read as one word, as in JFLAP. It is not a range."), shown, from,
        to);
  case PW_NOTICE_STRAY_SPACE:
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read with each space as a symbol, as in JFLAP."), shown, from,
        to);
  default:
    /* Translators: a label, then the names of two states. */
    return g_strdup_printf (
        _ ("“%s” from %s to %s is read with [ as an ordinary symbol. JFLAP cannot run it."), shown,
        from, to);
  }
}

static void
add_count (PwNotice *self)
{
  guint n_others = self->items->len - 1;

  if (n_others == 0)
    return;

  g_autofree char *first = self->message;
  g_autofree char *second = g_strdup_printf (
      ngettext ("%u more edge is like it.", "%u more edges are like it.", n_others), n_others);
  self->message = g_strjoin (" ", first, second, NULL);
}

/* The notice about the states that share a name, or NULL. A blank name leaves a circle empty on
 * purpose, and may be shared. */
static PwNotice *
find_same_names (const PwDiagram *diagram)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (g_str_hash, g_str_equal);
  PwNotice *notice = NULL;

  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const char *name = pw_diagram_state_at (diagram, i)->name;

    if (name[strspn (name, " ")] != '\0')
      g_hash_table_insert (
          counts, (char *) name,
          GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (counts, name)) + 1));
  }
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++) {
    const PwState *state = pw_diagram_state_at (diagram, i);
    guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, state->name));

    if (count < 2)
      continue;
    if (notice == NULL) {
      g_autofree char *name = show_name (diagram, state->id);

      notice = pw_notice_new (
          PW_NOTICE_SAME_NAME,
          g_strdup_printf (
              ngettext (
                  "%u state is named “%s”.",
                  "%u states are named “%s”. They are different states, which tables and results tell apart by primes.",
                  count),
              count, name));
    }
    g_array_append_val (notice->items, state->id);
  }
  return notice;
}

GPtrArray *
pw_notices_find (const PwDiagram *diagram)
{
  g_autoptr (PwLabelScope) scope = pw_label_scope_new (diagram, PW_LABELS_FROM_FILE);
  GPtrArray *notices = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_notice_free);
  PwNotice *found[PW_N_LABEL_NOTICES] = { NULL };

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    for (const char *const *label = edge->labels; *label != NULL; label++) {
      g_auto (GStrv) meant = NULL;
      PwNoticeKind kind;

      if (!pw_label_guess_meaning (*label, scope, edge->from, &kind, &meant))
        continue;
      if (found[kind] == NULL)
        found[kind] = pw_notice_new (kind, describe (kind, diagram, edge, *label));
      if (meant != NULL && found[kind]->fix == NULL)
        found[kind]->fix = gettext (fix_names[kind]);

      GArray *items = found[kind]->items;
      if (items->len == 0 || g_array_index (items, PwId, items->len - 1) != edge->id)
        g_array_append_val (items, edge->id);
    }
  }

  for (guint kind = 0; kind < PW_N_LABEL_NOTICES; kind++)
    if (found[kind] != NULL) {
      add_count (found[kind]);
      g_ptr_array_add (notices, found[kind]);
    }

  PwNotice *same_names = find_same_names (diagram);

  if (same_names != NULL)
    g_ptr_array_add (notices, same_names);
  return notices;
}

PwNotice *
pw_notice_new_several_starts (const PwDiagram *diagram, const PwId *starts, guint n_starts)
{
  g_autofree char *name = show_name (diagram, pw_diagram_get_start (diagram));
  PwNotice *self = pw_notice_new (
      PW_NOTICE_SEVERAL_STARTS,
      /* Translators: the second placeholder is the name of a state. */
      g_strdup_printf (
          ngettext ("The file has %u start state. Only %s is read as the start, as in JFLAP.",
                    "The file has %u start states. Only %s is read as the start, as in JFLAP.",
                    n_starts),
          n_starts, name));

  g_array_append_vals (self->items, starts, n_starts);
  self->fix = gettext (fix_names[self->kind]);
  return self;
}

static void
start_from_all (const PwNotice *self, PwDiagram *diagram)
{
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (PwId));

  for (guint i = 0; i < self->items->len; i++)
    if (pw_diagram_get_state (diagram, g_array_index (self->items, PwId, i)) != NULL)
      g_array_append_val (starts, g_array_index (self->items, PwId, i));
  pw_diagram_set_starts (diagram, (const PwId *) starts->data, starts->len);
}

static void
fix_edge (PwDiagram *diagram, PwLabelScope *scope, PwEdge edge, PwNoticeKind wanted)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (const char *const *label = edge.labels; *label != NULL; label++) {
    g_auto (GStrv) meant = NULL;
    PwNoticeKind kind;

    if (pw_label_guess_meaning (*label, scope, edge.from, &kind, &meant) && kind == wanted &&
        meant != NULL)
      g_strv_builder_addv (builder, (const char **) meant);
    else
      g_strv_builder_add (builder, *label);
  }

  g_auto (GStrv) labels = g_strv_builder_end (builder);
  edge.labels = (const char *const *) labels;
  pw_diagram_put_edge (diagram, &edge);
}

void
pw_notice_fix (const PwNotice *self, PwDiagram *diagram)
{
  if (self->kind == PW_NOTICE_WORD_LABELS) {
    pw_diagram_set_named_symbols (diagram, TRUE);
    return;
  }
  if (self->kind == PW_NOTICE_SEVERAL_STARTS) {
    start_from_all (self, diagram);
    return;
  }

  g_autoptr (PwLabelScope) scope = pw_label_scope_new (diagram, PW_LABELS_FROM_FILE);

  for (guint i = 0; i < self->items->len; i++) {
    const PwEdge *edge = pw_diagram_get_edge (diagram, g_array_index (self->items, PwId, i));

    if (edge != NULL)
      fix_edge (diagram, scope, *edge, self->kind);
  }
}

void
pw_notices_fix_labels (PwDiagram *diagram)
{
  g_autoptr (GPtrArray) notices = pw_notices_find (diagram);

  for (guint i = 0; i < notices->len; i++)
    pw_notice_fix (notices->pdata[i], diagram);
}
