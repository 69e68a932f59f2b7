/* Identities of regular expressions, applied wherever they make a term smaller:
 *
 *   x + y = x  if y ⊆ x        ε + xx* = x*            xy + xz = x(y+z), and from the right
 *   x*y = x*   if ε ∈ y ⊆ x*   x*(yx*)* = (x+y)*       (x*y)*x* = (x+y)*
 *   (ε+x)* = (x*)* = (xx*)* = x*                       (x*+y)* = (x*y*)* = (x+y)*
 *
 * Invariant: no union holds a union or ∅, no concatenation holds a concatenation, ε or ∅, and ε
 * comes first in its union. Inclusion is tested on the syntax, with a fixed amount of work. The
 * test may miss an inclusion, but never reports a false one. */
#include "pw-simplify.h"

#include "pw-symbol.h"

#define INCLUSION_FUEL 200 /* Pairs of terms that one test of inclusion may look at. */
#define FACTORING_DEPTH 8  /* How deeply common factors are extracted recursively. */
#define MOST_CHOICES 64 /* In a longer union, a new choice is compared with only the last ones. */

/* The operands of a term seen as a union or a concatenation, which may be just itself. */
typedef struct {
  const PwTerm *const *at;
  guint n;
} Span;

static const PwTerm *unite (PwRegex *regex, const PwTerm *a, const PwTerm *b, guint depth);
static gboolean includes_with (const PwTerm *big, const PwTerm *small, int *fuel);

static Span
operands (const PwTerm *const *term, PwTermKind kind)
{
  PwTermKind neutral = kind == PW_TERM_UNION ? PW_TERM_EMPTY_SET : PW_TERM_EMPTY_WORD;

  if ((*term)->kind == kind)
    return (Span){ (*term)->children, (*term)->n_children };
  return (Span){ term, (*term)->kind != neutral };
}

static void
append (GPtrArray *list, Span span)
{
  for (guint i = 0; i < span.n; i++)
    g_ptr_array_add (list, (gpointer) span.at[i]);
}

static const PwTerm *
sequence (PwRegex *regex, const PwTerm *const *factors, guint n)
{
  return pw_regex_term (regex, PW_TERM_CONCAT, factors, n);
}

/* Matches the factors of `small` in order against those of `big`. A star matches as many as it
 * can. */
static gboolean
sequence_includes (const PwTerm *big, const PwTerm *small, int *fuel)
{
  Span rest = operands (&small, PW_TERM_CONCAT);
  guint taken = 0;

  for (guint i = 0; i < big->n_children; i++) {
    const PwTerm *factor = big->children[i];
    guint before = taken;

    while (taken < rest.n && (taken == before || factor->kind == PW_TERM_STAR) &&
           includes_with (factor, rest.at[taken], fuel))
      taken++;
    if (taken == before && !factor->nullable)
      return FALSE;
  }
  return taken == rest.n;
}

static gboolean
includes_children (const PwTerm *big, const PwTerm *small, int *fuel)
{
  for (guint i = 0; i < small->n_children; i++)
    if (!includes_with (big, small->children[i], fuel))
      return FALSE;
  return TRUE;
}

static gboolean
includes_with (const PwTerm *big, const PwTerm *small, int *fuel)
{
  if (big == small || (small->kind == PW_TERM_EMPTY_WORD && big->nullable))
    return TRUE;
  if (--*fuel < 0 || (small->nullable && !big->nullable))
    return FALSE;
  if (small->kind == PW_TERM_UNION)
    return includes_children (big, small, fuel);

  switch (big->kind) {
  case PW_TERM_UNION:
    for (guint i = 0; i<big->n_children && * fuel> 0; i++)
      if (includes_with (big->children[i], small, fuel))
        return TRUE;
    return FALSE;
  case PW_TERM_STAR:
    return includes_with (big->children[0], small, fuel) ||
           (small->n_children > 0 && includes_children (big, small, fuel));
  case PW_TERM_CONCAT:
    return sequence_includes (big, small, fuel);
  default:
    return FALSE;
  }
}

static gboolean
includes (const PwTerm *big, const PwTerm *small)
{
  int fuel = INCLUSION_FUEL;

  return includes_with (big, small, &fuel);
}

/* x* when the term is xx* or x*x; else NULL. */
static const PwTerm *
star_of_repetition (const PwTerm *term)
{
  for (guint leading = 0; term->kind == PW_TERM_CONCAT && leading < 2; leading++) {
    const PwTerm *star = term->children[leading ? 0 : term->n_children - 1];

    if (star->kind != PW_TERM_STAR)
      continue;

    Span body = operands (&star->children[0], PW_TERM_CONCAT);

    if (body.n + 1 == term->n_children &&
        memcmp (body.at, term->children + leading, body.n * sizeof (PwTerm *)) == 0)
      return star;
  }
  return NULL;
}

/* (x+y)* when `inner` is x*, and `outer` is (yx*)* or, with `inner_leads`, (x*y)*; else NULL. */
static const PwTerm *
denest (PwRegex *regex, const PwTerm *inner, const PwTerm *outer, gboolean inner_leads)
{
  if (inner->kind != PW_TERM_STAR || outer->kind != PW_TERM_STAR)
    return NULL;

  Span body = operands (&outer->children[0], PW_TERM_CONCAT);

  if (body.at[inner_leads ? 0 : body.n - 1] != inner)
    return NULL;

  const PwTerm *y = sequence (regex, body.at + inner_leads, body.n - 1);

  return pw_simplify_star (regex, pw_simplify_union (regex, inner->children[0], y));
}

/* One factor equivalent to these two adjacent ones, or NULL. */
static const PwTerm *
fuse (PwRegex *regex, const PwTerm *left, const PwTerm *right)
{
  if (left->kind == PW_TERM_STAR && right->nullable && includes (left, right))
    return left;
  if (right->kind == PW_TERM_STAR && left->nullable && includes (right, left))
    return right;

  const PwTerm *fused = denest (regex, left, right, FALSE);

  return fused != NULL ? fused : denest (regex, right, left, TRUE);
}

const PwTerm *
pw_simplify_concat (PwRegex *regex, const PwTerm *a, const PwTerm *b)
{
  if (a->kind == PW_TERM_EMPTY_SET || b->kind == PW_TERM_EMPTY_WORD)
    return a;
  if (b->kind == PW_TERM_EMPTY_SET || a->kind == PW_TERM_EMPTY_WORD)
    return b;

  g_autoptr (GPtrArray) factors = g_ptr_array_new ();
  Span rest = operands (&b, PW_TERM_CONCAT);

  append (factors, operands (&a, PW_TERM_CONCAT));
  for (guint i = 0; i < rest.n; i++) {
    const PwTerm *factor = rest.at[i], *fused;

    while (factors->len > 0 &&
           (fused = fuse (regex, factors->pdata[factors->len - 1], factor)) != NULL) {
      factor = fused;
      g_ptr_array_remove_index (factors, factors->len - 1);
    }
    g_ptr_array_add (factors, (gpointer) factor);
  }
  return pw_regex_list (regex, PW_TERM_CONCAT, factors);
}

/* A term equivalent to a + b and smaller, or NULL. */
static const PwTerm *
combine (PwRegex *regex, const PwTerm *a, const PwTerm *b, guint depth)
{
  if (includes (a, b))
    return a;
  if (includes (b, a))
    return b;

  Span x = operands (&a, PW_TERM_CONCAT), y = operands (&b, PW_TERM_CONCAT);
  guint shorter = MIN (x.n, y.n), head = 0, tail = 0;

  while (head < shorter && x.at[head] == y.at[head])
    head++;
  while (head + tail < shorter && x.at[x.n - 1 - tail] == y.at[y.n - 1 - tail])
    tail++;
  if (head + tail == 0 || depth == 0)
    return NULL;

  const PwTerm *middle = unite (regex, sequence (regex, x.at + head, x.n - head - tail),
                                sequence (regex, y.at + head, y.n - head - tail), depth - 1);
  const PwTerm *front = pw_simplify_concat (regex, sequence (regex, x.at, head), middle);
  const PwTerm *whole =
      pw_simplify_concat (regex, front, sequence (regex, x.at + x.n - tail, tail));

  return whole->size <= a->size + b->size ? whole : NULL;
}

/* ε, then the symbols in order, then the rest as they come. */
static int
compare_choices (const PwTerm *a, const PwTerm *b)
{
  if (a->n_children > 0 || b->n_children > 0)
    return (a->n_children > 0) - (b->n_children > 0);
  return pw_symbol_compare (a->symbol, b->symbol);
}

static void
insert_choice (GPtrArray *choices, guint place, const PwTerm *choice)
{
  while (place > 0 && compare_choices (choices->pdata[place - 1], choice) > 0)
    place--;
  while (place < choices->len && compare_choices (choices->pdata[place], choice) < 0)
    place++;
  g_ptr_array_insert (choices, (int) place, (gpointer) choice);
}

static void
add_choice (PwRegex *regex, GPtrArray *choices, const PwTerm *choice, guint depth)
{
  guint place = choices->len;

  for (guint i = choices->len; i > 0 && i + MOST_CHOICES > choices->len; i--) {
    const PwTerm *combined = combine (regex, choices->pdata[i - 1], choice, depth);

    if (combined != NULL) {
      choice = combined;
      place = i - 1;
      g_ptr_array_remove_index (choices, place);
    }
  }

  Span added = operands (&choice, PW_TERM_UNION);

  for (guint i = 0; i < added.n; i++)
    insert_choice (choices, place++, added.at[i]);
}

static const PwTerm *
unite (PwRegex *regex, const PwTerm *a, const PwTerm *b, guint depth)
{
  if (a->kind == PW_TERM_EMPTY_SET || b->kind == PW_TERM_EMPTY_SET)
    return a->kind == PW_TERM_EMPTY_SET ? b : a;

  /* A union can be a common factor as a whole: (a+b) + cc*(a+b) = c*(a+b). */
  if (a->kind == PW_TERM_UNION || b->kind == PW_TERM_UNION) {
    const PwTerm *combined = combine (regex, a, b, depth);

    if (combined != NULL)
      return combined;
  }

  g_autoptr (GPtrArray) choices = g_ptr_array_new ();
  Span added = operands (&b, PW_TERM_UNION);

  append (choices, operands (&a, PW_TERM_UNION));
  for (guint i = 0; i < added.n; i++)
    add_choice (regex, choices, added.at[i], depth);

  for (guint i = 0; (a->nullable || b->nullable) && i < choices->len; i++) {
    const PwTerm *star = star_of_repetition (choices->pdata[i]);

    if (star != NULL) {
      g_ptr_array_remove_index (choices, i);
      add_choice (regex, choices, star, depth);
    }
  }
  return pw_regex_list (regex, PW_TERM_UNION, choices);
}

const PwTerm *
pw_simplify_union (PwRegex *regex, const PwTerm *a, const PwTerm *b)
{
  return unite (regex, a, b, FACTORING_DEPTH);
}

/* A term with the same star that does not match ε: Brüggemann-Klein's star normal form. */
static const PwTerm *
strip_for_star (PwRegex *regex, const PwTerm *term)
{
  const PwTerm *star = star_of_repetition (term);
  const PwTerm *stripped = pw_regex_term (regex, PW_TERM_EMPTY_SET, NULL, 0);

  if (star != NULL)
    return star->children[0];
  if (!term->nullable && (term->kind != PW_TERM_UNION || term->depth == 1))
    return term;
  for (guint i = 0; i < term->n_children; i++)
    stripped = pw_simplify_union (regex, stripped, strip_for_star (regex, term->children[i]));
  return stripped;
}

const PwTerm *
pw_simplify_star (PwRegex *regex, const PwTerm *a)
{
  const PwTerm *body = strip_for_star (regex, a);
  g_autoptr (GPtrArray) choices = g_ptr_array_new ();

  if (body->kind == PW_TERM_EMPTY_SET)
    return pw_regex_term (regex, PW_TERM_EMPTY_WORD, NULL, 0);

  /* Drop an alternative that the star of the others already matches: (a+b+ab)* = (a+b)*. */
  append (choices, operands (&body, PW_TERM_UNION));
  for (guint i = choices->len; i > 0 && choices->len > 1 && choices->len <= MOST_CHOICES; i--) {
    const PwTerm *choice = g_ptr_array_remove_index (choices, i - 1);
    const PwTerm *others = pw_regex_list (regex, PW_TERM_UNION, choices);

    if (!includes (pw_regex_term (regex, PW_TERM_STAR, &others, 1), choice))
      g_ptr_array_insert (choices, (int) i - 1, (gpointer) choice);
  }
  body = pw_regex_list (regex, PW_TERM_UNION, choices);
  return pw_regex_term (regex, PW_TERM_STAR, &body, 1);
}
