/* Productions come from the labels as drawn, so a word stays one production: S → abA. */
#include "pw-grammar.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-export-format.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-single-start.h"
#include "pw-symbol.h"
#include "pw-tex-escape.h"
#include "pw-text.h"
#include "pw-word.h"

#define LETTERS "SABCDEFGHIJKLMNOPQRTUVWXYZ"
/* Terminals that are quoted, because the grammar's notation uses them. */
#define MEANINGFUL "|ελ→⟨⟩'"
#define NO_VARIABLE G_MAXUINT

PwDiagramWriter pw_grammar_write_text, pw_grammar_write_jflap, pw_grammar_write_latex;

typedef struct {
  guint left, right; /* Variables; the start's is 0 and the others keep their order. */
  char *terminals;
} Production;

typedef struct {
  GArray *productions; /* Sorted by left side. */
  GStrv names;         /* Of the states. */
  guint n_variables, start;
  gboolean lettered;
  const char *empty_word;
} Grammar;

static guint
variable_of (const Grammar *self, guint state)
{
  return state == self->start ? 0 : state + (state < self->start);
}

static const char *
state_name (const Grammar *self, guint variable)
{
  return self->names[variable == 0 ? self->start : variable - (variable <= self->start)];
}

static void
add_production (Grammar *self, guint left, const char *terminals, gsize length, guint right)
{
  Production production = { left, right, g_strndup (terminals, length) };

  g_array_append_val (self->productions, production);
}

static void
add_label (Grammar *self, guint left, const char *label, guint right)
{
  gunichar first, last;
  char text[8];

  if (pw_label_classify (label, &first, &last) != PW_LABEL_RANGE)
    add_production (self, left, label, strlen (label), right);
  else
    for (gunichar c = first; c <= last; c++)
      if (pw_text_can_store (c))
        add_production (self, left, text, g_unichar_to_utf8 (c, text), right);
}

static int
compare_left_sides (gconstpointer first, gconstpointer second)
{
  const Production *a = first, *b = second;

  return (a->left > b->left) - (a->left < b->left);
}

static void
clear_production (gpointer data)
{
  g_free (((Production *) data)->terminals);
}

static void
find_productions (Grammar *self, const PwDiagram *diagram)
{
  g_array_set_clear_func (self->productions, clear_production);
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);

    for (const char *const *label = edge->labels; *label != NULL; label++)
      add_label (self, variable_of (self, pw_diagram_index_of (diagram, edge->from)), *label,
                 variable_of (self, pw_diagram_index_of (diagram, edge->to)));
  }
  for (guint q = 0; q < pw_diagram_n_states (diagram); q++)
    if (pw_diagram_state_at (diagram, q)->accepting)
      add_production (self, variable_of (self, q), "", 0, NO_VARIABLE);
  g_array_sort (self->productions, compare_left_sides);
}

static void
append_variable (const Grammar *self, GString *text, guint variable)
{
  if (variable != NO_VARIABLE && self->lettered)
    g_string_append_c (text, LETTERS[variable]);
  else if (variable != NO_VARIABLE)
    g_string_append_printf (text, "⟨%s⟩", state_name (self, variable));
}

static gboolean
needs_quotes (const char *terminal)
{
  for (const char *p = terminal; *p != '\0'; p = g_utf8_next_char (p))
    if (g_utf8_strchr (MEANINGFUL, -1, g_utf8_get_char (p)) != NULL)
      return TRUE;
  return FALSE;
}

static void
append_right_side (const Grammar *self, GString *text, const Production *production)
{
  for (const char *p = production->terminals; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar symbol = g_utf8_get_char (p);
    g_autofree char *shown = pw_symbol_to_text (symbol);

    g_string_append_printf (text, needs_quotes (shown) ? "'%s'" : "%s", shown);
    if (pw_symbol_is_name (symbol) && production->right != NO_VARIABLE)
      g_string_append_c (text, ' ');
  }
  append_variable (self, text, production->right);
  if (*production->terminals == '\0' && production->right == NO_VARIABLE)
    g_string_append (text, self->empty_word);
}

/* For each variable that has productions: its name, then its right sides. */
static GPtrArray *
list_lines (const Grammar *self)
{
  GPtrArray *sides = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < self->productions->len;) {
    guint variable = g_array_index (self->productions, Production, i).left;
    GString *left = g_string_new (NULL), *right = g_string_new (NULL);

    append_variable (self, left, variable);
    for (; i < self->productions->len &&
           g_array_index (self->productions, Production, i).left == variable;
         i++) {
      g_string_append (right, right->len > 0 ? " | " : "");
      append_right_side (self, right, &g_array_index (self->productions, Production, i));
    }
    g_ptr_array_add (sides, g_string_free (left, FALSE));
    g_ptr_array_add (sides, g_string_free (right, FALSE));
  }
  return sides;
}

static void
append_text (const Grammar *self, GString *text)
{
  g_autoptr (GPtrArray) sides = list_lines (self);

  for (guint i = 0; i < sides->len; i += 2)
    g_string_append_printf (text, "%s → %s\n", (char *) sides->pdata[i],
                            (char *) sides->pdata[i + 1]);
  if (!self->lettered)
    return;

  for (guint v = 0; v < self->n_variables; v++)
    g_string_append_printf (text, "%s%c = %s", v > 0 ? ", " : "\n", LETTERS[v],
                            state_name (self, v));
  g_string_append_c (text, '\n');
}

static void
append_latex (const Grammar *self, GString *text)
{
  g_autoptr (GPtrArray) sides = list_lines (self);

  g_string_append (text, "\\begin{flushleft}\n");
  for (guint i = 0; i < sides->len; i += 2) {
    g_string_append (text, "  \\textit{");
    pw_tex_append (text, sides->pdata[i]);
    g_string_append (text, "} $\\to$ \\textit{");
    pw_tex_append (text, sides->pdata[i + 1]);
    g_string_append (text, i + 2 < sides->len ? "} \\\\\n" : "}\n");
  }
  g_string_append (text, "\\end{flushleft}\n");
}

static void
append_jflap (const Grammar *self, GString *text)
{
  g_string_append (text, "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
                         "<structure>\n\t<type>grammar</type>\n");
  for (guint i = 0; i < self->productions->len; i++) {
    const Production *production = &g_array_index (self->productions, Production, i);
    g_autofree char *spelled = pw_label_spell (production->terminals);
    g_autofree char *terminals = g_markup_escape_text (spelled, -1);

    g_string_append_printf (text, "\t<production>\n\t\t<left>%c</left>\n\t\t<right>%s",
                            LETTERS[production->left], terminals);
    append_variable (self, text, production->right);
    g_string_append (text, "</right>\n\t</production>\n");
  }
  g_string_append (text, "</structure>\n");
}

static gboolean
has_capital (const PwAutomaton *automaton)
{
  for (guint32 a = 0; a < automaton->n_symbols; a++)
    if (g_unichar_isupper (pw_symbol_to_character (automaton->symbols[a])))
      return TRUE;
  return FALSE;
}

typedef void (*AppendFunc) (const Grammar *self, GString *text);

/* Returns NULL on failure. */
static GString *
format_grammar (const PwDiagram *diagram, AppendFunc append, const PwNotation *notation,
                GError **error)
{
  /* A grammar has one start variable, so several start states get a new one that leads to each. */
  g_autoptr (PwDiagram) joined =
      pw_diagram_n_starts (diagram) > 1 ? pw_diagram_copy (diagram) : NULL;

  if (joined != NULL) {
    pw_diagram_join_starts (joined);
    diagram = joined;
  }

  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (diagram, error);

  if (automaton == NULL || !pw_automaton_check_start (automaton, error))
    return NULL;

  g_autoptr (GArray) productions = g_array_new (FALSE, FALSE, sizeof (Production));
  g_auto (GStrv) names = pw_diagram_name_states (diagram);
  Grammar grammar = {
    .productions = productions,
    .names = names,
    .n_variables = pw_diagram_n_states (diagram),
    .start = automaton->start,
    .lettered = pw_diagram_n_states (diagram) <= strlen (LETTERS) && !has_capital (automaton),
    .empty_word = pw_notation_empty_word (notation),
  };

  if (append == append_jflap && pw_automaton_has_long_names (automaton)) {
    g_set_error_literal (
        error, PW_ERROR, PW_ERROR_UNSUPPORTED,
        _ ("In JFLAP’s grammars each character is a symbol, so they cannot have named symbols."));
    return NULL;
  }
  if (append == append_jflap && !grammar.lettered) {
    g_set_error_literal (
        error, PW_ERROR, PW_ERROR_UNSUPPORTED,
        _ ("JFLAP’s variables are capital letters, so its grammars can have at most 26 of them, and no capital as a terminal."));
    return NULL;
  }

  GString *text = g_string_new (NULL);

  /* The first production identifies the start variable, so add S → S if the start has no other. */
  if (!automaton->accepting[grammar.start] &&
      automaton->first_move[grammar.start] == automaton->first_move[grammar.start + 1])
    add_production (&grammar, 0, "", 0, 0);
  find_productions (&grammar, diagram);
  append (&grammar, text);
  return text;
}

char *
pw_grammar_to_text (const PwDiagram *diagram, const PwNotation *notation, GError **error)
{
  GString *text = format_grammar (diagram, append_text, notation, error);

  return text != NULL ? g_string_free (text, FALSE) : NULL;
}

static GBytes *
to_bytes (GString *text)
{
  return text != NULL ? g_string_free_to_bytes (text) : NULL;
}

GBytes *
pw_grammar_write_text (const PwDiagram *diagram, const PwExportOptions *options,
                       const PwBudget *budget, GError **error)
{
  return to_bytes (format_grammar (diagram, append_text, &options->notation, error));
}

/* A .jff of type grammar. Fails with PW_ERROR_UNSUPPORTED unless the variables can be letters. */
GBytes *
pw_grammar_write_jflap (const PwDiagram *diagram, const PwExportOptions *options,
                        const PwBudget *budget, GError **error)
{
  return to_bytes (format_grammar (diagram, append_jflap, &options->notation, error));
}

/* A fragment to put in a document; it needs no package. */
GBytes *
pw_grammar_write_latex (const PwDiagram *diagram, const PwExportOptions *options,
                        const PwBudget *budget, GError **error)
{
  return to_bytes (format_grammar (diagram, append_latex, &options->notation, error));
}
