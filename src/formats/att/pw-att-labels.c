#include "pw-att-labels.h"

#include <glib/gi18n-lib.h>

#include "pw-notice.h"
#include "pw-symbol.h"
#include "pw-text.h"

#define LONGEST_QUOTE 24
#define EMPTY_WORD G_MAXUINT32 /* The provisional number of <eps>, since 0 may be a name. */

/* As OpenFst's tools, foma and HFST write them. */
static const char *const empty_words[] = { "<eps>", "<epsilon>", "@0@", "@_EPSILON_SYMBOL_@",
                                           NULL };
static const char *const wildcards[] = { "@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@", NULL };
static const char *const escapes[][2] = { { " ", "@_SPACE_@" }, { "\t", "@_TAB_@" } };

void
pw_att_labels_clear (PwAttLabels *self)
{
  g_clear_pointer (&self->symbols, g_hash_table_unref);
}

char *
pw_att_quote (const char *field)
{
  g_autofree char *valid = g_utf8_make_valid (field, (gssize) MIN (strlen (field), LONGEST_QUOTE));
  GString *shown = g_string_new (NULL);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_unichar (shown, g_unichar_isprint (g_utf8_get_char (p)) ? g_utf8_get_char (p)
                                                                            : 0xFFFD);
  return g_string_free (g_string_append (shown, strlen (field) > LONGEST_QUOTE ? "…" : ""), FALSE);
}

static gboolean
is_number (const char *text)
{
  return text[strspn (text, "0123456789")] == '\0';
}

static gboolean
are_names (const PwAttLabels *self)
{
  return self->reading == PW_ATT_NAMES || self->first_name != NULL;
}

/* A flag diacritic, such as @P.case.nom@, is a condition on the path and not a symbol. */
static gboolean
is_special (const char *field)
{
  return g_strv_contains (wildcards, field) || (field[0] == '@' && g_ascii_isupper (field[1]) &&
                                                field[2] == '.' && g_str_has_suffix (field, "@"));
}

static gboolean
is_printable (const char *field)
{
  if (!g_utf8_validate (field, -1, NULL))
    return FALSE;
  for (const char *p = field; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_iscntrl (g_utf8_get_char (p)) || !pw_text_can_store (g_utf8_get_char (p)))
      return FALSE;
  return TRUE;
}

static gboolean
check_name (const char *field, GError **error)
{
  g_autofree char *shown = pw_att_quote (field);

  if (strlen (field) > PW_ATT_MAX_NAME_BYTES)
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The name “%s” is longer than the %u bytes that an .att file allows."), shown,
                 PW_ATT_MAX_NAME_BYTES);
  else if (!is_printable (field))
    g_set_error (error, PW_ERROR, PW_ERROR_INVALID,
                 _ ("“%s” is not a label. A name is UTF-8 text with no control characters."),
                 shown);
  else if (is_special (field))
    g_set_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
                 _ ("“%s” is a wildcard or a flag of foma and HFST, which Powerset does not read."),
                 shown);
  else
    return TRUE;
  return FALSE;
}

/* Returns 0 on failure. `*kept` receives a copy of `field` that `self` owns, if the field is new.
 */
static gunichar
intern (PwAttLabels *self, const char *field, const char **kept, GError **error)
{
  if (self->symbols == NULL)
    self->symbols = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  gunichar label = GPOINTER_TO_UINT (g_hash_table_lookup (self->symbols, field));

  if (label != 0 || !check_name (field, error))
    return label;
  if (g_hash_table_size (self->symbols) >= PW_MAX_SYMBOLS + G_N_ELEMENTS (empty_words)) {
    g_set_error (error, PW_ERROR, PW_ERROR_LIMIT,
                 _ ("The alphabet has more than the %u symbols that Powerset can handle."),
                 PW_MAX_SYMBOLS);
    return 0;
  }

  g_autoptr (GString) name = g_string_new (field);
  char *key = g_strdup (field);

  for (guint i = 0; i < G_N_ELEMENTS (escapes); i++)
    g_string_replace (name, escapes[i][1], escapes[i][0], 0);
  label = g_strv_contains (empty_words, field) ? EMPTY_WORD : pw_symbol_from_name (name->str);
  g_hash_table_insert (self->symbols, key, GUINT_TO_POINTER (label));
  *kept = key;
  return label;
}

gboolean
pw_att_labels_read (PwAttLabels *self, const char *field, guint64 line, gunichar *label,
                    GError **error)
{
  gboolean numeric = is_number (field);
  guint64 number = numeric ? g_ascii_strtoull (field, NULL, 10) : G_MAXUINT64;
  const char *kept = NULL;

  if (pw_att_is_code_point (number) && (field[0] != '0' || field[1] == '\0')) {
    *label = (gunichar) number;
    return TRUE;
  }
  if (numeric && !pw_att_is_code_point (number) && !are_names (self)) {
    g_autofree char *shown = pw_att_quote (field);

    g_set_error (
        error, PW_ERROR, PW_ERROR_INVALID,
        _ ("“%s” is not a label. Numbers are Unicode code points, such as 97 for a, and 0 is ε; --symbols names reads them as names."),
        shown);
    return FALSE;
  }

  *label = intern (self, field, &kept, error);
  if (!numeric && self->first_name == NULL) {
    self->first_name = kept;
    self->first_name_line = line;
  }
  return *label != 0;
}

/* In a file of numbers, the only labels that are kept as names are those like 097. */
static gunichar
to_code_point (gunichar label)
{
  char buffer[PW_SPELLING_SIZE];

  return pw_symbol_is_name (label)
             ? (gunichar) g_ascii_strtoull (pw_symbol_spell (label, buffer), NULL, 10)
             : label;
}

gboolean
pw_att_labels_equal (const PwAttLabels *self, gunichar a, gunichar b)
{
  return are_names (self) ? a == b : to_code_point (a) == to_code_point (b);
}

/* The first number that is a character that no diagram can hold, or 0. */
static gunichar
find_unstorable (const PwMoveList *moves)
{
  for (gsize i = 0; i < moves->n; i++) {
    gunichar character = to_code_point (moves->moves[i].symbol);

    if (character != 0 && !pw_text_can_store (character))
      return character;
  }
  return 0;
}

static void
add_notice (GPtrArray *notices, PwNoticeKind kind, char *message)
{
  if (notices != NULL)
    g_ptr_array_add (notices, pw_notice_new (kind, message));
  else
    g_free (message);
}

/* `*highest_number` receives the highest of the labels that are plain numbers. */
static gboolean
resolve_names (PwAttLabels *self, PwMoveList *moves, gunichar *highest_number, GError **error)
{
  for (gsize i = 0; i < moves->n; i++) {
    gunichar *label = &moves->moves[i].symbol;
    const char *kept = NULL;
    char text[16];

    if (*label == EMPTY_WORD) {
      *label = 0;
    } else if (!pw_symbol_is_name (*label)) {
      *highest_number = MAX (*highest_number, *label);
      g_snprintf (text, sizeof text, "%u", *label);
      if ((*label = intern (self, text, &kept, error)) == 0)
        return FALSE;
    }
  }
  return TRUE;
}

/* Names of one character each are read as characters, so that their words need no spaces. */
static void
prefer_characters (PwMoveList *moves)
{
  for (gsize i = 0; i < moves->n; i++)
    if (moves->moves[i].symbol != 0 && pw_symbol_to_character (moves->moves[i].symbol) == 0)
      return;
  for (gsize i = 0; i < moves->n; i++)
    moves->moves[i].symbol = pw_symbol_to_character (moves->moves[i].symbol);
}

gboolean
pw_att_labels_resolve (PwAttLabels *self, PwMoveList *moves, GPtrArray *notices, GError **error)
{
  gunichar unstorable =
      self->reading == PW_ATT_DRAWABLE && !are_names (self) ? find_unstorable (moves) : 0;
  gunichar highest_number = 0;

  if (self->symbols != NULL && g_hash_table_contains (self->symbols, "ε"))
    add_notice (
        notices, PW_NOTICE_READ_AS_NAMES,
        g_strdup (_ ("“ε” is read as an ordinary symbol. The empty word is <eps> or @0@.")));
  if (!are_names (self) && unstorable == 0) {
    for (gsize i = 0; self->symbols != NULL && i < moves->n; i++)
      moves->moves[i].symbol = to_code_point (moves->moves[i].symbol);
    return TRUE;
  }
  if (!resolve_names (self, moves, &highest_number, error))
    return FALSE;
  if (self->reading == PW_ATT_NAMES)
    return TRUE;

  prefer_characters (moves);
  if (unstorable != 0) {
    add_notice (
        notices, PW_NOTICE_READ_AS_NAMES,
        g_strdup_printf (
            _ ("The labels are read as names, and 0 is not ε. As a code point, %u would be a control character, which a diagram cannot hold."),
            unstorable));
  } else if (highest_number >= ' ') {
    g_autofree char *shown = pw_att_quote (self->first_name);

    add_notice (
        notices, PW_NOTICE_READ_AS_NAMES,
        g_strdup_printf (
            _ ("Labels such as %u are read as names and not as code points, because “%s” on line %lu is not a number."),
            highest_number, shown, (gulong) self->first_name_line));
  }
  return TRUE;
}

void
pw_att_note_control_characters (const PwAutomaton *automaton, GPtrArray *notices)
{
  for (guint32 a = 0; a < automaton->n_symbols; a++) {
    gunichar symbol = automaton->symbols[a];

    if (!pw_symbol_is_name (symbol) && g_unichar_iscntrl (symbol)) {
      add_notice (
          notices, PW_NOTICE_CONTROL_CHARACTERS,
          g_strdup_printf (
              _ ("The label %u is read as the control character U+%04X, and 0 as ε. With --symbols names, numbers are read as they are written."),
              symbol, symbol));
      return;
    }
  }
}

char *
pw_att_format_name (gunichar symbol, GError **error)
{
  if (symbol == 0)
    return g_strdup (empty_words[0]);

  char buffer[PW_SPELLING_SIZE];
  const char *name = pw_symbol_spell (symbol, buffer);
  g_autoptr (GString) field = g_string_new (name);
  gboolean reserved = g_strv_contains (empty_words, name);

  for (guint i = 0; i < G_N_ELEMENTS (escapes); i++) {
    reserved |= strstr (name, escapes[i][1]) != NULL;
    g_string_replace (field, escapes[i][0], escapes[i][1], 0);
  }
  if (reserved || !check_name (field->str, NULL)) {
    g_autofree char *shown = pw_att_quote (name);

    g_set_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
                 _ ("An .att file cannot hold the name “%s”."), shown);
    return NULL;
  }
  return g_string_free (g_steal_pointer (&field), FALSE);
}
