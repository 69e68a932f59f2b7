/* Thompson's construction as Aho, Sethi and Ullman give it: concatenation makes one state of the
 * first operand's end and the second's start, and states are numbered in reading order. A symbol or
 * an operator adds at most two states and four moves. */
#include "pw-thompson.h"

#include "pw-builder.h"

typedef struct {
  GArray *fragments;
  guint32 n_states;
} Construction;

static guint build (Construction *self, const PwTerm *term, guint32 start);

static const PwFragment *
fragment_at (const GArray *fragments, guint index)
{
  return &g_array_index (fragments, PwFragment, index);
}

static guint
add_fragment (Construction *self, const PwTerm *term, guint left, guint right, guint32 start)
{
  guint index = self->fragments->len;
  PwFragment fragment = {
    .term = *term,
    .left = left,
    .right = right,
    .first = left != PW_NO_FRAGMENT ? fragment_at (self->fragments, left)->first : index,
    .start = start,
    .end =
        term->kind == PW_TERM_CONCAT ? fragment_at (self->fragments, right)->end : self->n_states++,
  };

  g_array_append_val (self->fragments, fragment);
  return index;
}

/* a+b+c is built as (a+b)+c. The start states of the unions are numbered before the first operand,
 * the outermost first. */
static guint
build_list (Construction *self, const PwTerm *term, guint32 start)
{
  gboolean is_union = term->kind == PW_TERM_UNION;
  guint32 forks = self->n_states, n = term->n_children;
  PwTerm prefix = *term;

  if (is_union)
    self->n_states += n - 1;

  guint left = build (self, term->children[0], is_union ? forks + n - 2 : start);

  for (guint i = 1; i < n; i++) {
    guint32 from = is_union ? self->n_states++ : fragment_at (self->fragments, left)->end;
    guint right = build (self, term->children[i], from);

    prefix.n_children = i + 1;
    left = add_fragment (self, &prefix, left, right,
                         is_union && i + 1 < n ? forks + n - 2 - i : start);
  }
  return left;
}

static guint
build (Construction *self, const PwTerm *term, guint32 start)
{
  guint operand = PW_NO_FRAGMENT;

  if (term->kind == PW_TERM_UNION || term->kind == PW_TERM_CONCAT)
    return build_list (self, term, start);
  if (term->kind != PW_TERM_CLASS && term->n_children > 0)
    operand = build (self, term->children[0], self->n_states++);
  return add_fragment (self, term, operand, PW_NO_FRAGMENT, start);
}

GArray *
pw_thompson_get_fragments (const PwRegex *regex)
{
  Construction construction = { g_array_new (FALSE, FALSE, sizeof (PwFragment)), 1 };

  build (&construction, pw_regex_get_root (regex), 0);
  return construction.fragments;
}

void
pw_thompson_foreach_move (const GArray *fragments, guint index, PwMoveFunc func, gpointer data)
{
  const PwFragment *whole = fragment_at (fragments, index);
  PwTermKind kind = whole->term.kind;
  guint operands[] = { whole->left, whole->right };

  if (kind == PW_TERM_SYMBOL || kind == PW_TERM_EMPTY_WORD)
    func (whole->start, whole->term.symbol, whole->end, data);
  for (guint i = 0; kind == PW_TERM_CLASS && i < whole->term.n_children; i++)
    func (whole->start, whole->term.children[i]->symbol, whole->end, data);

  for (guint i = 0; kind != PW_TERM_CONCAT && i < 2 && operands[i] != PW_NO_FRAGMENT; i++) {
    const PwFragment *operand = fragment_at (fragments, operands[i]);

    func (whole->start, 0, operand->start, data);
    func (operand->end, 0, whole->end, data);
    if (kind == PW_TERM_STAR || kind == PW_TERM_PLUS)
      func (operand->end, 0, operand->start, data);
    if (kind == PW_TERM_STAR || kind == PW_TERM_OPTION)
      func (whole->start, 0, whole->end, data);
  }
}

static void
add_move (guint32 from, gunichar symbol, guint32 to, gpointer builder)
{
  pw_builder_add_move (builder, from, symbol, to);
}

PwAutomaton *
pw_regex_to_automaton (const PwRegex *regex, GError **error)
{
  g_autoptr (GArray) fragments = pw_thompson_get_fragments (regex);
  g_autoptr (PwBuilder) builder = pw_builder_new ();
  guint32 end = fragment_at (fragments, fragments->len - 1)->end;

  for (guint32 q = 0; q <= end; q++)
    pw_builder_add_state (builder, q == end);
  pw_builder_add_start (builder, 0);
  for (const char *p = pw_regex_get_alphabet (regex); *p != '\0'; p = g_utf8_next_char (p))
    pw_builder_add_symbol (builder, g_utf8_get_char (p));
  for (guint i = 0; i < fragments->len; i++)
    pw_thompson_foreach_move (fragments, i, add_move, builder);
  return pw_builder_finish (builder, error);
}
