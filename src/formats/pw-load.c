#include "pw-load.h"

#include <glib/gi18n.h>

#include "pw-att.h"
#include "pw-compile.h"
#include "pw-convert.h"
#include "pw-decode.h"
#include "pw-file.h"
#include "pw-jff.h"
#include "pw-jflap-read.h"
#include "pw-jflap-type.h"
#include "pw-layout.h"
#include "pw-named-symbols.h"
#include "pw-names-notice.h"
#include "pw-other-formats.h"
#include "pw-picture-embed.h"
#include "pw-symbol.h"
#include "pw-table-format.h"

#define HEAD_BYTES 4096

static PwLoaded *
loaded_new (void)
{
  PwLoaded *self = g_new0 (PwLoaded, 1);

  self->notices = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_notice_free);
  return self;
}

void
pw_loaded_free (PwLoaded *self)
{
  g_clear_pointer (&self->diagram, pw_diagram_free);
  g_clear_pointer (&self->automaton, pw_automaton_free);
  g_clear_pointer (&self->notices, g_ptr_array_unref);
  g_free (self->expression);
  g_free (self);
}

gboolean
pw_loaded_set_named_symbols (PwLoaded *self, gboolean named, GError **error)
{
  const char *message =
      named
          ? _ ("Each label is read as one symbol, as in the automaton that it is compared with.")
          : _ ("Each character of a label is read as a symbol, as in the automaton that it is compared with.");

  g_ptr_array_add (self->notices, pw_notice_new (PW_NOTICE_READ_AS_NAMES, g_strdup (message)));
  pw_diagram_set_named_symbols (self->diagram, named);
  pw_automaton_free (self->automaton);
  self->automaton = pw_diagram_compile (self->diagram, error);
  return self->automaton != NULL;
}

static PwLoaded *
load_att (GBytes *head, FILE *rest, PwLoadFlags flags, const PwBudget *budget, GError **error)
{
  g_autoptr (PwLoaded) self = loaded_new ();
  PwAttReading reading = flags & PW_LOAD_NAMES         ? PW_ATT_NAMES
                         : flags & PW_LOAD_OFFER_NAMES ? PW_ATT_DRAWABLE
                                                       : PW_ATT_DETECT;

  self->format = PW_SOURCE_ATT;
  self->automaton = pw_att_read (head, rest, reading, self->notices, budget, error);
  if (self->automaton == NULL)
    return NULL;
  if (flags & PW_LOAD_AUTOMATON)
    return g_steal_pointer (&self);

  self->diagram = pw_diagram_draw_automaton (self->automaton, NULL, budget, error);
  /* The notice about control characters says why they are there, and what to do. */
  if (error != NULL && g_error_matches (*error, PW_ERROR, PW_ERROR_UNSUPPORTED) &&
      self->notices->len > 0)
    g_prefix_error (error, "%s ", ((PwNotice *) self->notices->pdata[0])->message);
  g_clear_pointer (&self->automaton, pw_automaton_free);
  return self->diagram != NULL ? g_steal_pointer (&self) : NULL;
}

static void
note_labels (PwLoaded *self, PwDiagram *diagram, PwLoadFlags flags)
{
  if (flags & PW_LOAD_FIX_LABELS)
    pw_notices_fix_labels (diagram);
  if (flags & PW_LOAD_NAMES)
    pw_names_notice_convert (diagram, self->notices);
  g_ptr_array_extend_and_steal (self->notices, pw_notices_find (diagram));

  PwNotice *offer = flags & PW_LOAD_OFFER_NAMES ? pw_names_notice_new_offer (diagram) : NULL;

  if (offer != NULL)
    g_ptr_array_add (self->notices, offer);
}

static gboolean
read_expression (PwLoaded *self, const PwXmlNode *root, PwLoadFlags flags, GError **error)
{
  self->diagram = pw_expression_read (root, &self->expression, error);
  if (self->diagram == NULL)
    return FALSE;

  g_autofree char *excerpt = pw_decode_excerpt (self->expression);
  char *message = g_strdup_printf (
      _ ("The file holds the regular expression “%s”, read by JFLAP’s rules. This is its NFA."),
      excerpt);

  g_ptr_array_add (self->notices, pw_notice_new (PW_NOTICE_EXPRESSION, message));
  note_labels (self, self->diagram, flags);
  return TRUE;
}

/* Frees the XML as soon as it has been read, since routing may need the memory. */
static gboolean
read_drawing (PwLoaded *self, PwXml **xml, PwLoadFlags flags, const PwBudget *budget,
              GError **error)
{
  const PwXmlNode *root = pw_xml_get_root (*xml);
  g_autoptr (PwJflapBuilder) builder = pw_jflap_builder_new ();

  if (self->format == PW_SOURCE_JFF ? !pw_jff_read (root, builder, self->notices, error)
                                    : !pw_jflap8_read (root, builder, error))
    return FALSE;
  g_clear_pointer (xml, pw_xml_free);
  note_labels (self, pw_jflap_builder_get_diagram (builder), flags);

  if (!(flags & PW_LOAD_AUTOMATON) && (!pw_budget_report (budget, _ ("Arranging"), 0, 0, error) ||
                                       !pw_jflap_builder_arrange (builder, budget, error)))
    return FALSE;
  self->diagram = pw_jflap_builder_steal_diagram (builder);
  return TRUE;
}

static PwLoaded *
load_xml (GBytes *bytes, PwLoadFlags flags, const PwBudget *budget, GError **error)
{
  if (!pw_file_check_size (g_bytes_get_size (bytes), PW_MAX_JFF_BYTES, error))
    return NULL;

  g_autoptr (PwLoaded) self = loaded_new ();
  g_autoptr (PwXml) xml = pw_xml_parse (bytes, error);

  if (xml == NULL || !pw_jflap_identify (pw_xml_get_root (xml), &self->format, error))
    return NULL;
  if (self->format == PW_SOURCE_EXPRESSION
          ? !read_expression (self, pw_xml_get_root (xml), flags, error)
          : !read_drawing (self, &xml, flags, budget, error))
    return NULL;
  if ((flags & PW_LOAD_AUTOMATON) &&
      (self->automaton = pw_diagram_compile (self->diagram, error)) == NULL)
    return NULL;
  return g_steal_pointer (&self);
}

/* Bold type and circles are not read, so say if there are no marks. */
static void
note_missing_marks (PwLoaded *self)
{
  gboolean any_accepting = FALSE;

  for (guint i = 0; i < pw_diagram_n_states (self->diagram); i++)
    any_accepting |= pw_diagram_state_at (self->diagram, i)->accepting;
  if (any_accepting && pw_diagram_n_starts (self->diagram) > 0)
    return;

  const char *message =
      pw_diagram_n_starts (self->diagram) > 0
          ? _ ("The table marks no accepting state. The mark is * before a name.")
      : any_accepting
          ? _ ("The table marks no start state. The mark is → or > before a name.")
          : _ ("The table marks no start state and no accepting state. The marks are → and * before a name.");
  g_ptr_array_add (self->notices, pw_notice_new (PW_NOTICE_TABLE, g_strdup (message)));
}

/* Text that is not Unicode is read as Windows-1252. In another code page, ε would turn into some
 * other letter, and its column into a symbol's. */
static void
note_encoding (PwLoaded *self, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (memchr (data, '\0', size) != NULL || g_utf8_validate_len (data, size, NULL))
    return;

  g_autoptr (PwAutomaton) automaton = pw_diagram_compile (self->diagram, NULL);
  char buffer[PW_SPELLING_SIZE];
  const char *odd = "";

  for (guint32 a = 0; automaton != NULL && a < automaton->n_symbols && g_str_is_ascii (odd); a++)
    odd = pw_symbol_spell (automaton->symbols[a], buffer);
  if (g_str_is_ascii (odd))
    return;

  g_autofree char *excerpt = pw_decode_excerpt (odd);
  char *message = g_strdup_printf (
      _ ("The table is not in Unicode, and is read as Windows-1252. If “%s” is not what its heading says, save it as UTF-8."),
      excerpt);

  g_ptr_array_add (self->notices, pw_notice_new (PW_NOTICE_TABLE, message));
}

PwLoaded *
pw_load_table (GBytes *bytes, PwLoadFlags flags, const PwBudget *budget, GError **error)
{
  g_autoptr (PwLoaded) self = loaded_new ();

  self->format = PW_SOURCE_TABLE;
  self->diagram = pw_table_read (bytes, self->notices, error);
  if (self->diagram == NULL)
    return NULL;
  note_missing_marks (self);
  note_encoding (self, bytes);
  if (flags & PW_LOAD_NAMES)
    pw_diagram_set_named_symbols (self->diagram, TRUE);
  if (flags & PW_LOAD_AUTOMATON
          ? (self->automaton = pw_diagram_compile (self->diagram, error)) == NULL
          : !pw_layout (self->diagram, PW_LAYOUT_LAYERED, budget, error))
    return NULL;
  return g_steal_pointer (&self);
}

/* The XML reader says what a file is when it is neither a table nor XML. */
static PwLoaded *
load_table_or_xml (GBytes *bytes, PwLoadFlags flags, const PwBudget *budget, GError **error)
{
  g_autoptr (GError) table_error = NULL;
  PwLoaded *self = pw_load_table (bytes, flags, budget, &table_error);

  if (g_error_matches (table_error, PW_ERROR, PW_ERROR_UNSUPPORTED))
    return load_xml (bytes, flags, budget, error);
  if (self == NULL)
    g_propagate_error (error, g_steal_pointer (&table_error));
  return self;
}

/* A table whose headings are 0 and 1 begins as an .att file does. */
static gboolean
is_att (GBytes *head)
{
  return pw_att_detect (head) && !pw_table_has_marked_line (head);
}

PwLoaded *
pw_load_bytes (GBytes *bytes, PwLoadFlags flags, const PwBudget *budget, GError **error)
{
  if (!pw_check_not_other_format (bytes, error))
    return NULL;
  if (is_att (bytes))
    return load_att (bytes, NULL, flags, budget, error);
  if (!pw_picture_detect (bytes))
    return load_table_or_xml (bytes, flags, budget, error);

  g_autoptr (GBytes) document = pw_picture_extract (bytes, error);
  PwLoaded *self = document != NULL ? load_xml (document, flags, budget, error) : NULL;

  if (self != NULL)
    self->format = PW_SOURCE_PICTURE;
  return self;
}

PwLoaded *
pw_load_file (const char *path, PwLoadFlags flags, const PwBudget *budget, GError **error)
{
  g_autoptr (PwStream) stream = pw_file_open (path, error);
  g_autoptr (GByteArray) contents = g_byte_array_new ();

  if (stream == NULL || !pw_file_read_more (stream, contents, HEAD_BYTES, error))
    return NULL;

  g_autoptr (GBytes) head = g_bytes_new (contents->data, contents->len);
  if (!pw_check_not_other_format (head, error))
    return NULL;
  if (is_att (head))
    return load_att (head, stream, flags, budget, error);

  gsize limit = pw_picture_detect (head) ? PW_MAX_PICTURE_BYTES : PW_MAX_JFF_BYTES;
  if (!pw_file_read_more (stream, contents, limit + 1, error) ||
      !pw_file_check_size (contents->len, limit, error))
    return NULL;

  g_autoptr (GBytes) bytes = g_byte_array_free_to_bytes (g_steal_pointer (&contents));
  return pw_load_bytes (bytes, flags, budget, error);
}
