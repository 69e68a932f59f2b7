#include "pw-auto-names.h"

#include "pw-naming.h"

#define MOST_STATES_WITH_SETS 6U /* A DFA with more gets letters before it is minimized. */
#define MOST_JOINED_LETTERS 6U
#define MOST_CAPTIONED_MEMBERS 3U /* Of a merged state, each with its own set. */
#define MOST_LISTED_MEMBERS 64U   /* A larger set loses its middle. */
#define CAPTION_WIDTH 22 /* Characters, after which a line of a caption ends at the next comma. */
#define DIGITS "0123456789"

int
pw_compare_naturally (const char *a, const char *b)
{
  const char *p = a, *q = b;

  while (*p != '\0' && *q != '\0') {
    if (!g_ascii_isdigit (*p) || !g_ascii_isdigit (*q)) {
      if (*p != *q)
        break;
      p++;
      q++;
      continue;
    }

    p += strspn (p, "0");
    q += strspn (q, "0");

    gsize length = strspn (p, DIGITS), other = strspn (q, DIGITS);
    int order = length != other ? (length > other) - (length < other) : strncmp (p, q, length);

    if (order != 0)
      return order;
    p += length;
    q += length;
  }
  return *p != *q ? (guchar) *p - (guchar) *q : strcmp (a, b);
}

static int
compare_members (gconstpointer a, gconstpointer b, gpointer data)
{
  const char *const *names = data;

  return pw_compare_naturally (names[*(const guint32 *) a], names[*(const guint32 *) b]);
}

void
pw_sort_naturally (const char *const *names, guint32 *members, guint n_members)
{
  if (n_members > 1)
    g_qsort_with_data (members, (int) n_members, sizeof (guint32), compare_members,
                       (gpointer) names);
}

char *
pw_quote_name (const char *name)
{
  int depth = 0;

  for (const char *p = name; *p != '\0'; p++) {
    depth += (strchr ("{([", *p) != NULL) - (strchr ("})]", *p) != NULL);
    if (*p == ',' && depth <= 0)
      return g_strconcat ("“", name, "”", NULL);
  }
  return depth != 0 && strchr (name, ',') != NULL ? g_strconcat ("“", name, "”", NULL)
                                                  : g_strdup (name);
}

char *
pw_format_sorted_set (const char *const *names, const guint32 *members, guint n_members)
{
  if (n_members == 0)
    return g_strdup (PW_TRAP_NAME);

  g_autofree guint32 *sorted = g_memdup2 (members, n_members * sizeof (guint32));
  GString *text = g_string_new ("{");

  pw_sort_naturally (names, sorted, n_members);
  for (guint i = 0; i < n_members; i++) {
    if (i + 2 == MOST_LISTED_MEMBERS && n_members > MOST_LISTED_MEMBERS) {
      g_string_append (text, ",…");
      i = n_members - 1;
    }

    g_autofree char *name = pw_quote_name (names[sorted[i]]);

    g_string_append_printf (text, "%s%s", i > 0 ? "," : "", name);
  }
  return g_string_free (g_string_append_c (text, '}'), FALSE);
}

void
pw_state_names_clear (PwStateNames *self)
{
  g_clear_pointer (&self->names, g_strfreev);
  g_clear_pointer (&self->captions, g_strfreev);
}

static gboolean
is_trap (const char *name)
{
  return g_str_equal (name, PW_TRAP_NAME);
}

PwStateNames
pw_auto_name_letters (const char *const *names)
{
  guint n = g_strv_length ((GStrv) names);
  g_autoptr (PwNamer) namer = pw_namer_new (PW_NAMES_LETTERS, names);
  PwStateNames self = { g_new0 (char *, n + 1), g_new0 (char *, n + 1) };

  for (guint32 q = 0; q < n; q++) {
    self.names[q] = pw_namer_next (namer, &q, is_trap (names[q]) ? 0 : 1);
    self.captions[q] = g_strdup (is_trap (names[q]) ? "" : names[q]);
  }
  return self;
}

static gboolean
has_large_set (const GPtrArray *sets)
{
  for (guint i = 0; i < sets->len; i++)
    if (((const GArray *) sets->pdata[i])->len > PW_MOST_SHOWN_MEMBERS)
      return TRUE;
  return FALSE;
}

gboolean
pw_auto_names_need_letters (const char *const *names)
{
  guint most = g_strv_length ((GStrv) names) > MOST_STATES_WITH_SETS ? 1 : PW_MOST_SHOWN_MEMBERS;

  for (const char *const *name = names; *name != NULL; name++) {
    guint n_members = 1;

    for (const char *p = *name; **name == '{' && *p != '\0'; p++)
      n_members += *p == ',';
    if (n_members > most)
      return TRUE;
  }
  return FALSE;
}

/* Whether every name but the trap's is capitals, and no more than `most` of them. */
static gboolean
are_letters (GStrv names, gsize most)
{
  for (char **name = names; *name != NULL; name++) {
    gsize length = strspn (*name, G_CSET_A_2_Z);

    if (!is_trap (*name) && (length == 0 || length > most || (*name)[length] != '\0'))
      return FALSE;
  }
  return TRUE;
}

static gboolean
has_set (GStrv names)
{
  for (char **name = names; *name != NULL; name++)
    if (**name == '{')
      return TRUE;
  return FALSE;
}

/* A trap comes last among the states, and whatever joins it is a trap too. */
static gboolean
is_trap_class (const PwStateNames *dfa, const GArray *class)
{
  return class->len == 0 || is_trap (dfa->names[g_array_index (class, guint32, class->len - 1)]);
}

/* A merged state's caption gives each member with its own caption, or else lists the members if its
 * name does not. */
static char *
caption_class (const PwStateNames *dfa, const GArray *class, gboolean name_lists_members)
{
  const guint32 *members = (const guint32 *) class->data;
  GString *caption = g_string_new (NULL);

  if (class->len == 1 && dfa->captions != NULL)
    g_string_append (caption, dfa->captions[members[0]]);
  for (guint i = 0; class->len > 1 && class->len <= MOST_CAPTIONED_MEMBERS &&
                    dfa->captions != NULL && i < class->len;
       i++)
    if (*dfa->captions[members[i]] != '\0')
      g_string_append_printf (caption, "%s%s = %s", caption->len > 0 ? "\n" : "",
                              dfa->names[members[i]], dfa->captions[members[i]]);
  if (caption->len > 0 || class->len == 1 || name_lists_members)
    return g_string_free (caption, FALSE);
  g_string_free (caption, TRUE);
  return pw_format_sorted_set ((const char *const *) dfa->names, members, class->len);
}

static char *
join_letters (GStrv names, const GArray *class)
{
  g_autofree guint32 *sorted = g_memdup2 (class->data, class->len * sizeof (guint32));
  GString *text = g_string_new (NULL);

  pw_sort_naturally ((const char *const *) names, sorted, class->len);
  for (guint i = 0; i < class->len; i++)
    g_string_append (text, names[sorted[i]]);
  return g_string_free (text, FALSE);
}

PwStateNames
pw_auto_name_classes (const PwStateNames *dfa, const GPtrArray *classes, gboolean representative)
{
  gboolean joins = !representative && are_letters (dfa->names, 1);
  /* There are no sets of sets, and AA with B would not be clear as AAB. */
  gboolean as_sets = !representative && !has_set (dfa->names) && !are_letters (dfa->names, 3);
  gboolean needs_letters = as_sets && has_large_set (classes);
  PwStateNames self = { g_new0 (char *, classes->len + 1), g_new0 (char *, classes->len + 1) };

  for (guint i = 0; i < classes->len; i++) {
    const GArray *class = classes->pdata[i];
    gboolean is_joined = joins && class->len <= MOST_JOINED_LETTERS;

    if (is_trap_class (dfa, class))
      self.names[i] = g_strdup (PW_TRAP_NAME);
    else if (as_sets && (class->len > 1 || needs_letters))
      self.names[i] = pw_format_sorted_set ((const char *const *) dfa->names,
                                            (const guint32 *) class->data, class->len);
    else
      self.names[i] = is_joined ? join_letters (dfa->names, class)
                                : g_strdup (dfa->names[g_array_index (class, guint32, 0)]);
    self.captions[i] = is_trap_class (dfa, class)
                           ? g_strdup ("")
                           : caption_class (dfa, class, as_sets || is_joined);
  }
  if (!needs_letters)
    return self;

  PwStateNames lettered = pw_auto_name_letters ((const char *const *) self.names);

  pw_state_names_clear (&self);
  return lettered;
}

char *
pw_caption_fold (const char *caption)
{
  GString *folded = g_string_new (NULL);

  for (guint column = 0; *caption != '\0'; caption++) {
    g_string_append_c (folded, *caption);
    column = *caption == '\n' ? 0 : column + 1;
    if (*caption == ',' && column >= CAPTION_WIDTH && strcspn (caption, "\n") > 5) {
      g_string_append_c (folded, '\n');
      column = 0;
    }
  }
  return g_string_free (folded, FALSE);
}

char *
pw_caption_unfold (const char *caption)
{
  GString *unfolded = g_string_new (caption);

  g_string_replace (unfolded, ",\n", ",", 0);
  return g_string_free (unfolded, FALSE);
}
