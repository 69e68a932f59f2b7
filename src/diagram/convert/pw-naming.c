#include "pw-naming.h"

#include "pw-auto-names.h"

#define LONGEST_LIST 400 /* In bytes. A longer list is shortened with an ellipsis. */
#define N_LETTERS 26

struct PwNamer {
  PwNameStyle style;
  const char *const *names;
  GHashTable *taken; /* Each name given out, with the number of times that it was wanted. */
  guint n_counted;   /* Letters or numbers given out. */
  gsize stem;        /* The length of the "q" of q0, q1…, or 0 when the names share none. */
  /* Each name is one character after the stem, so q13 can only mean q1 and q3. */
  gboolean single_character;
  gboolean lettered; /* Each name is one capital. */
};

/* Appends the members' names, each without its first `skip` bytes. */
static void
append_list (GString *text, const char *const *names, const guint32 *members, guint n_members,
             gsize skip, const char *separator, gsize longest)
{
  for (guint i = 0; i < n_members; i++) {
    if (i > 0)
      g_string_append (text, separator);
    if (text->len > longest && i + 2 < n_members) {
      g_string_append (text, "…");
      i = n_members - 2;
    } else {
      g_string_append (text, names[members[i]] + skip);
    }
  }
}

static char *
format_set (const char *const *names, const guint32 *members, guint n_members, gsize longest)
{
  if (n_members == 0)
    return g_strdup (PW_TRAP_NAME);

  GString *text = g_string_new ("{");

  append_list (text, names, members, n_members, 0, ",", longest);
  return g_string_free (g_string_append_c (text, '}'), FALSE);
}

char *
pw_format_set (const char *const *names, const guint32 *members, guint n_members)
{
  return format_set (names, members, n_members, G_MAXSIZE);
}

char *
pw_format_row_heading (const char *name, gboolean is_start, gboolean accepting)
{
  return g_strconcat (is_start ? "→ " : "", accepting ? "∗ " : "", name, NULL);
}

static gboolean
is_trap (const char *name)
{
  return g_str_equal (name, PW_TRAP_NAME);
}

static gsize
find_stem (const char *const *names)
{
  gsize length = names[0] != NULL ? strcspn (names[0], "0123456789") : 0;

  for (const char *const *name = names; *name != NULL; name++)
    if (!is_trap (*name) &&
        (strncmp (*name, names[0], length) != 0 || !g_ascii_isdigit ((*name)[length])))
      return 0;
  return length;
}

PwNamer *
pw_namer_new (PwNameStyle style, const char *const *names)
{
  PwNamer *self = g_new0 (PwNamer, 1);

  self->style = style;
  self->names = names;
  self->taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->stem = find_stem (names);
  self->single_character = self->lettered = TRUE;
  for (const char *const *name = names; *name != NULL; name++)
    if (!is_trap (*name)) {
      self->single_character &= g_utf8_strlen (*name + self->stem, -1) == 1;
      self->lettered &= g_ascii_isupper (**name) && (*name)[1] == '\0';
    }
  return self;
}

void
pw_namer_free (PwNamer *self)
{
  g_hash_table_unref (self->taken);
  g_free (self);
}

/* Takes `wanted`, and returns it or, if it was given out before, a variant of it. */
static char *
claim (PwNamer *self, char *wanted)
{
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (self->taken, wanted));
  char *name = g_strdup (wanted);

  while (g_hash_table_contains (self->taken, name)) {
    g_free (name);
    name = g_strdup_printf ("%s#%u", wanted, ++count);
  }
  g_hash_table_insert (self->taken, wanted, GUINT_TO_POINTER (count));
  g_hash_table_insert (self->taken, g_strdup (name), GUINT_TO_POINTER (1));
  return name;
}

/* Whether the name of some member has any of these ASCII characters, or is that of the trap. */
static gboolean
has_compound_member (const PwNamer *self, const guint32 *members, guint n_members,
                     const char *characters)
{
  for (guint i = 0; i < n_members; i++)
    if (strpbrk (self->names[members[i]], characters) != NULL || is_trap (self->names[members[i]]))
      return TRUE;
  return FALSE;
}

static char *
format_short (const PwNamer *self, const guint32 *members, guint n_members)
{
  gsize stem = has_compound_member (self, members, n_members, "") ? 0 : self->stem;
  GString *text = g_string_new_len (self->names[members[0]], (gssize) stem);

  append_list (text, self->names, members, n_members, stem, self->single_character ? "" : "_",
               LONGEST_LIST);
  return g_string_free (text, FALSE);
}

/* A to Z, then AA, AB and so on. */
static char *
format_letters (guint number)
{
  GString *text = g_string_new (NULL);

  for (guint rest = number + 1; rest > 0; rest = (rest - 1) / N_LETTERS)
    g_string_prepend_c (text, (char) ('A' + (rest - 1) % N_LETTERS));
  return g_string_free (text, FALSE);
}

char *
pw_namer_next (PwNamer *self, const guint32 *members, guint n_members)
{
  if (self->style == PW_NAMES_AUTO)
    return claim (self, pw_format_sorted_set (self->names, members, n_members));
  if (n_members == 0 || self->style == PW_NAMES_SETS)
    return claim (self, format_set (self->names, members, n_members, LONGEST_LIST));
  if (self->style == PW_NAMES_SHORT)
    return claim (self, format_short (self, members, n_members));
  if (self->style == PW_NAMES_LETTERS)
    return claim (self, format_letters (self->n_counted++));
  return claim (self, g_strdup_printf ("%u", self->n_counted++));
}

char *
pw_namer_next_merged (PwNamer *self, const guint32 *members, guint n_members,
                      gboolean representative)
{
  gboolean renumbered =
      self->style == PW_NAMES_NUMBERS || (self->style == PW_NAMES_LETTERS && !self->lettered);

  /* The trap is the last state, so it would be the last member. States that merge with it are dead
   * too. */
  if (n_members == 0 || is_trap (self->names[members[n_members - 1]]))
    return pw_namer_next (self, NULL, 0);
  if (renumbered && !representative)
    return pw_namer_next (self, members, n_members);
  if (representative || n_members == 1 ||
      has_compound_member (self, members, n_members, self->style == PW_NAMES_SETS ? "{," : "{,_"))
    return claim (self, g_strdup (self->names[members[0]]));
  if (self->style == PW_NAMES_LETTERS)
    return claim (self, format_short (self, members, n_members));
  return pw_namer_next (self, members, n_members);
}
