/* Terms are interned in a hash table. Children are interned before their parent, so hashing and
 * comparing a term looks one level down and no further. */
#include "pw-regex.h"

#include "pw-hash.h"
#include "pw-symbol.h"

struct PwRegex {
  GHashTable *terms;
  const PwTerm *root;
  char *alphabet;
  gsize n_bytes;
};

static guint
hash_term (gconstpointer key)
{
  const PwTerm *term = key;
  guint64 hash = pw_hash_combine (term->kind, term->symbol);

  for (guint i = 0; i < term->n_children; i++)
    hash = pw_hash_combine (hash, (guintptr) term->children[i]);
  return pw_hash_mix (hash);
}

static gboolean
equal_terms (gconstpointer first, gconstpointer second)
{
  const PwTerm *a = first, *b = second;

  return a->kind == b->kind && a->symbol == b->symbol && a->n_children == b->n_children &&
         (a->n_children == 0 ||
          memcmp (a->children, b->children, a->n_children * sizeof (PwTerm *)) == 0);
}

static void
measure (PwTerm *term)
{
  guint n_nullable = 0;

  for (guint i = 0; i < term->n_children; i++) {
    term->size += term->children[i]->size;
    term->depth = MAX (term->depth, term->children[i]->depth + 1);
    n_nullable += term->children[i]->nullable;
  }

  if (term->kind == PW_TERM_UNION)
    term->size += term->n_children - 1;
  else if (term->kind != PW_TERM_CONCAT && term->kind != PW_TERM_CLASS)
    term->size++;

  if (term->kind == PW_TERM_CONCAT)
    term->nullable = n_nullable == term->n_children;
  else
    term->nullable = n_nullable > 0 || term->kind == PW_TERM_EMPTY_WORD ||
                     term->kind == PW_TERM_STAR || term->kind == PW_TERM_OPTION;
}

static const PwTerm *
intern (PwRegex *self, const PwTerm *wanted)
{
  PwTerm *term = g_hash_table_lookup (self->terms, wanted);

  if (term != NULL)
    return term;

  gsize n_bytes = sizeof (PwTerm) + wanted->n_children * sizeof (PwTerm *);

  /* The children follow the term in one block. */
  term = g_malloc (n_bytes);
  *term = *wanted;
  if (wanted->n_children > 0)
    term->children = memcpy (term + 1, wanted->children, n_bytes - sizeof (PwTerm));
  measure (term);
  g_hash_table_add (self->terms, term);
  self->n_bytes += n_bytes;
  return term;
}

PwRegex *
pw_regex_new (const char *alphabet)
{
  PwRegex *self = g_new0 (PwRegex, 1);

  self->terms = g_hash_table_new_full (hash_term, equal_terms, g_free, NULL);
  alphabet = alphabet != NULL ? alphabet : "";
  self->alphabet =
      pw_word_has_names (alphabet) ? g_strdup (alphabet) : g_utf8_make_valid (alphabet, -1);
  self->root = pw_regex_term (self, PW_TERM_EMPTY_SET, NULL, 0);
  return self;
}

void
pw_regex_free (PwRegex *self)
{
  if (self == NULL)
    return;
  g_hash_table_unref (self->terms);
  g_free (self->alphabet);
  g_free (self);
}

const PwTerm *
pw_regex_get_root (const PwRegex *self)
{
  return self->root;
}

void
pw_regex_set_root (PwRegex *self, const PwTerm *root)
{
  self->root = root;
}

const char *
pw_regex_get_alphabet (const PwRegex *self)
{
  return self->alphabet;
}

gsize
pw_regex_get_n_bytes (const PwRegex *self)
{
  return self->n_bytes;
}

const PwTerm *
pw_regex_symbol (PwRegex *self, gunichar symbol)
{
  return intern (self, &(PwTerm){ .kind = PW_TERM_SYMBOL, .symbol = symbol });
}

const PwTerm *
pw_regex_term (PwRegex *self, PwTermKind kind, const PwTerm *const *children, guint n_children)
{
  gboolean is_list = kind == PW_TERM_CLASS || kind == PW_TERM_UNION || kind == PW_TERM_CONCAT;

  if (is_list && n_children == 1)
    return children[0];
  if (is_list && n_children == 0)
    kind = kind == PW_TERM_CONCAT ? PW_TERM_EMPTY_WORD : PW_TERM_EMPTY_SET;
  return intern (self, &(PwTerm){ .kind = kind,
                                  .n_children = n_children,
                                  .children = n_children > 0 ? children : NULL });
}

const PwTerm *
pw_regex_list (PwRegex *self, PwTermKind kind, const GPtrArray *children)
{
  return pw_regex_term (self, kind, (const PwTerm *const *) children->pdata, children->len);
}
