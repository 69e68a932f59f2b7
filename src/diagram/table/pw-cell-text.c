#include "pw-cell-text.h"

#define LONGEST_SET_NAME 4096 /* Bytes. A longer name matches only as it is spelled. */

/* Where one spelling begins with another, the longer comes first. U+F0E0 is the arrow that Word
 * makes of -->. Some courses mark accepting states with ←, and one that is also the start with ↔.
 */
static const char *const both_marks[] = { "↔", "<->", "⇄", "⇔", "\\leftrightarrow", NULL };
static const char *const start_marks[] = {
  "→",
  "->",
  "-->",
  "–>",
  "—>",
  "−>",
  "=>",
  ">",
  "⟶",
  "⇒",
  "⟹",
  "➔",
  "➝",
  "➜",
  "➞",
  "➡",
  "⇨",
  "⭢",
  "▶",
  "►",
  "▷",
  "\xEF\x83\xA0",
  "\\to",
  "\\rightarrow",
  "\\Rightarrow",
  "\\longrightarrow",
  NULL,
};
static const char *const accepting_marks[] = {
  "*", "∗", "＊", "⁎", "✱", "⋆", "★", "←", "<-", "\\*", "\\ast", "\\star", "\\leftarrow", NULL,
};
/* LaTeX raises a star with ^, which may have an empty group before it. */
static const char *const raised_stars[] = {
  "{}^*", "{}^{*}", "{}^\\ast", "{}^{\\ast}", "{}^\\star", "{}^{\\star}", "^*",
  "^{*}", "^\\ast", "^{\\ast}", "^\\star",    "^{\\star}", NULL,
};
static const char *const start_words[] = { "(start)", "(initial)", NULL };
static const char *const accepting_words[] = { "(accepting)", "(accept)", "(final)", NULL };
static const char *const stars[] = { "*", "∗", NULL };

static const char *const empty_sets[] = {
  "",      "∅",        "Ø",       "ø",        "⌀",     "Φ",          "φ",
  "ϕ",     "𝜙",        "𝜑",       "-",        "--",    "---",        "–",
  "—",     "−",        "‐",       "/",        "⊥",     "\\emptyset", "\\varnothing",
  "\\phi", "\\varphi", "\\empty", "emptyset", "empty", "empty set",  "phi",
  "none",  "null",     "nil",     "n/a",      NULL,
};

struct PwNameIndex {
  GPtrArray *names;
  GHashTable *by_name; /* To the row + 1. */
  GHashTable *by_set;  /* The same for the names that are sets, by find_set_key (). */
};

static gboolean
is_padding (gunichar c)
{
  return g_unichar_isspace (c) || g_unichar_type (c) == G_UNICODE_FORMAT || c == 0xFE0F;
}

static const char *
skip_padding (const char *p, const char *end)
{
  while (p < end && is_padding (g_utf8_get_char (p)))
    p = g_utf8_next_char (p);
  return p;
}

static const char *
skip_padding_back (const char *start, const char *end)
{
  while (end > start && is_padding (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  return end;
}

char *
pw_cell_text_trim (const char *text, gsize length)
{
  const char *start = skip_padding (text, text + length);

  return g_strndup (start, skip_padding_back (start, text + length) - start);
}

static gboolean
skip_prefix (const char **p, const char *end, const char *const *prefixes)
{
  for (; *prefixes != NULL; prefixes++) {
    gsize length = strlen (*prefixes);

    if (length <= (gsize) (end - *p) && memcmp (*p, *prefixes, length) == 0) {
      *p = skip_padding (*p + length, end);
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean
skip_suffix (const char *start, const char **end, const char *const *suffixes)
{
  for (; *suffixes != NULL; suffixes++) {
    gsize length = strlen (*suffixes);

    if (length < (gsize) (*end - start) &&
        g_ascii_strncasecmp (*end - length, *suffixes, length) == 0) {
      *end = skip_padding_back (start, *end - length);
      return TRUE;
    }
  }
  return FALSE;
}

static char *
unquote (const char *p, const char *end)
{
  if (end - p < 3 || *p != '"' || end[-1] != '"')
    return g_strndup (p, end - p);

  GString *name = g_string_new (NULL);

  for (p++; p < end - 1; p += *p == '"' && p[1] == '"' ? 2 : 1)
    g_string_append_c (name, *p);
  return g_string_free (name, FALSE);
}

static void
append_quoted (GString *text, const char *name)
{
  g_string_append_c (text, '"');
  for (const char *p = name; *p != '\0'; p++)
    g_string_append_len (text, *p == '"' ? "\"\"" : p, *p == '"' ? 2 : 1);
  g_string_append_c (text, '"');
}

PwMarkedName
pw_marked_name_parse (const char *text, gboolean trailing_star)
{
  PwMarkedName self = { .row = PW_NO_ROW };
  const char *end = skip_padding_back (text, text + strlen (text)), *p = skip_padding (text, end);

  for (;;)
    if (skip_prefix (&p, end, both_marks))
      self.is_start = self.accepting = TRUE;
    else if (skip_prefix (&p, end, start_marks) || skip_suffix (p, &end, start_words))
      self.is_start = TRUE;
    else if (skip_prefix (&p, end, accepting_marks) || skip_suffix (p, &end, accepting_words) ||
             skip_prefix (&p, end, raised_stars) ||
             (trailing_star &&
              (skip_suffix (p, &end, raised_stars) || skip_suffix (p, &end, stars))))
      self.accepting = TRUE;
    else
      break;
  self.name = unquote (p, end);
  return self;
}

void
pw_marked_name_clear (PwMarkedName *self)
{
  g_clear_pointer (&self->name, g_free);
}

char *
pw_marked_name_format (const char *name, gboolean is_start, gboolean accepting)
{
  GString *text = g_string_new (is_start ? "→" : "");
  g_auto (PwMarkedName) plain = pw_marked_name_parse (name, TRUE);

  g_string_append (text, accepting ? "*" : "");
  /* ? and # are what a spreadsheet leaves of a damaged mark, which the reader of files refuses. */
  if (g_str_equal (plain.name, name) && *name != '?' && *name != '#')
    g_string_append (text, name);
  else
    append_quoted (text, name);
  return g_string_free (text, FALSE);
}

/* The first of `stops` that is outside quotes and brackets, or the end of the text. */
static const char *
find_outside (const char *p, const char *stops)
{
  gboolean quoted = FALSE;

  for (guint depth = 0; *p != '\0'; p++)
    if (*p == '"')
      quoted = !quoted;
    else if (!quoted && depth == 0 && strchr (stops, *p) != NULL)
      break;
    else if (!quoted && strchr ("{[(", *p) != NULL)
      depth++;
    else if (!quoted && depth > 0 && strchr ("}])", *p) != NULL)
      depth--;
  return p;
}

/* The trimmed parts between `separators`, without the empty ones. */
static GPtrArray *
split_outside (const char *text, const char *separators)
{
  GPtrArray *parts = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (const char *p = text, *end; *p != '\0'; p = end + (*end != '\0')) {
    end = find_outside (p, separators);

    g_autofree char *part = pw_cell_text_trim (p, end - p);
    if (*part != '\0')
      g_ptr_array_add (parts, g_steal_pointer (&part));
  }
  return parts;
}

/* What is between the braces or square brackets around the whole text, or NULL. */
static char *
strip_braces (const char *text)
{
  if (*text != '{' && *text != '[')
    return NULL;

  const char *end = find_outside (text + 1, "}]");
  return *end != '\0' && end[1] == '\0' ? pw_cell_text_trim (text + 1, end - text - 1) : NULL;
}

static int
compare_strings (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

/* The same key for {p,q} and {q, p}. NULL if the text is no set. */
static char *
find_set_key (const char *text)
{
  g_autofree char *inside = strlen (text) <= LONGEST_SET_NAME ? strip_braces (text) : NULL;

  if (inside == NULL)
    return NULL;

  g_autoptr (GPtrArray) members = split_outside (inside, ",; ");
  g_ptr_array_sort (members, compare_strings);
  return g_strjoinv (",", (char **) members->pdata);
}

static gboolean
is_empty_set (const char *text)
{
  g_autofree char *inside = strip_braces (text);

  for (const char *const *spelling = empty_sets; *spelling != NULL; spelling++)
    if (g_ascii_strcasecmp (inside != NULL ? inside : text, *spelling) == 0)
      return TRUE;
  return FALSE;
}

PwNameIndex *
pw_name_index_new (void)
{
  PwNameIndex *self = g_new (PwNameIndex, 1);

  self->names = g_ptr_array_new_with_free_func (g_free);
  self->by_name = g_hash_table_new (g_str_hash, g_str_equal);
  self->by_set = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return self;
}

void
pw_name_index_free (PwNameIndex *self)
{
  g_hash_table_unref (self->by_name);
  g_hash_table_unref (self->by_set);
  g_ptr_array_unref (self->names);
  g_free (self);
}

static guint
look_up (GHashTable *rows, const char *key)
{
  return key != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (rows, key)) - 1 : PW_NO_ROW;
}

guint
pw_name_index_add (PwNameIndex *self, const char *name)
{
  if (g_hash_table_contains (self->by_name, name))
    return look_up (self->by_name, name);

  char *copy = g_strdup (name), *key = find_set_key (name);

  g_ptr_array_add (self->names, copy);
  g_hash_table_insert (self->by_name, copy, GUINT_TO_POINTER (self->names->len));
  if (key != NULL)
    g_hash_table_insert (self->by_set, key, GUINT_TO_POINTER (self->names->len));
  return self->names->len - 1;
}

static guint
find_row (const PwNameIndex *self, const char *name)
{
  guint row = look_up (self->by_name, name);
  g_autofree char *key = row == PW_NO_ROW ? find_set_key (name) : NULL;

  return key != NULL ? look_up (self->by_set, key) : row;
}

/* Reads one target. Text that is a row's name as it stands has no marks. */
static PwMarkedName
parse_target (const PwNameIndex *self, const char *text)
{
  guint row = *text != '"' ? find_row (self, text) : PW_NO_ROW;

  if (row != PW_NO_ROW)
    return (PwMarkedName){ .name = g_strdup (text), .row = row };

  PwMarkedName target = pw_marked_name_parse (text, TRUE);
  target.row = find_row (self, target.name);
  return target;
}

/* Adds the words of `item` if they are several, and none is only a mark. */
static gboolean
add_words (const PwNameIndex *self, const char *item, GArray *targets)
{
  g_autoptr (GPtrArray) words = split_outside (item, " \t\n");
  guint n_before = targets->len;
  gboolean is_list = words->len > 1;

  for (guint i = 0; i < words->len && is_list; i++) {
    PwMarkedName target = parse_target (self, words->pdata[i]);

    is_list = *target.name != '\0';
    g_array_append_val (targets, target);
  }
  if (!is_list)
    g_array_set_size (targets, n_before);
  return is_list;
}

GArray *
pw_name_index_parse_targets (const PwNameIndex *self, const char *text)
{
  GArray *targets = g_array_new (FALSE, FALSE, sizeof (PwMarkedName));
  g_autofree char *cell = pw_cell_text_trim (text, strlen (text));
  PwMarkedName whole = { .row = *cell != '"' ? find_row (self, cell) : PW_NO_ROW };

  g_array_set_clear_func (targets, (GDestroyNotify) pw_marked_name_clear);
  if (whole.row != PW_NO_ROW && *cell != '\0') {
    whole.name = g_steal_pointer (&cell);
    return g_array_append_val (targets, whole);
  }
  if (is_empty_set (cell))
    return targets;

  g_autofree char *inside = strip_braces (cell);
  g_autoptr (GPtrArray) items = split_outside (inside != NULL ? inside : cell, ",;");

  for (guint i = 0; i < items->len; i++) {
    PwMarkedName target = parse_target (self, items->pdata[i]);

    if (target.row == PW_NO_ROW && add_words (self, items->pdata[i], targets))
      pw_marked_name_clear (&target);
    else
      g_array_append_val (targets, target);
  }
  return targets;
}

static gboolean
reads_as (const PwNameIndex *self, const char *text, const GArray *rows)
{
  g_autoptr (GArray) targets = pw_name_index_parse_targets (self, text);

  for (guint i = 0; i < targets->len && targets->len == rows->len; i++) {
    const PwMarkedName *target = &g_array_index (targets, PwMarkedName, i);

    if (target->row != g_array_index (rows, guint, i) || target->is_start || target->accepting)
      return FALSE;
  }
  return targets->len == rows->len;
}

static char *
join_names (const PwNameIndex *self, const GArray *rows, gboolean quoted)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < rows->len; i++) {
    const char *name = self->names->pdata[g_array_index (rows, guint, i)];

    g_string_append (text, i > 0 ? ", " : "");
    if (quoted)
      append_quoted (text, name);
    else
      g_string_append (text, name);
  }
  return g_string_free (text, FALSE);
}

/* ∅, unless a state has that name. */
static const char *
choose_empty_set (const PwNameIndex *self)
{
  return find_row (self, "∅") == PW_NO_ROW ? "∅" : find_row (self, "{}") == PW_NO_ROW ? "{}" : "–";
}

char *
pw_name_index_format_targets (const PwNameIndex *self, const GArray *rows, gboolean as_set)
{
  g_autofree char *list = join_names (self, rows, FALSE);
  g_autofree char *set =
      rows->len > 0 ? g_strdup_printf ("{%s}", list) : g_strdup (choose_empty_set (self));

  if (as_set && reads_as (self, set, rows))
    return g_steal_pointer (&set);
  return reads_as (self, list, rows) ? g_steal_pointer (&list) : join_names (self, rows, TRUE);
}
