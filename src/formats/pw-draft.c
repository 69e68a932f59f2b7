#include "pw-draft.h"

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-jff.h"
#include "pw-load.h"

#define SIGNATURE "powerset-draft "
#define VERSION "1"

static const struct {
  const char *key;
  glong offset;
} fields[] = {
  { "title ", G_STRUCT_OFFSET (PwDraft, title) },
  { "file ", G_STRUCT_OFFSET (PwDraft, file) },
  { "stamp ", G_STRUCT_OFFSET (PwDraft, stamp) },
  { "source ", G_STRUCT_OFFSET (PwDraft, source) },
};

void
pw_draft_free (PwDraft *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    g_free (G_STRUCT_MEMBER (char *, self, fields[i].offset));
  pw_diagram_free (self->diagram);
  g_free (self);
}

GBytes *
pw_draft_write (const PwDraft *self, GError **error)
{
  g_autoptr (GBytes) document = pw_jff_write (self->diagram, error);

  if (document == NULL)
    return NULL;

  GString *out = g_string_new (SIGNATURE VERSION "\n");
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++) {
    const char *value = G_STRUCT_MEMBER (const char *, self, fields[i].offset);

    if (value != NULL) {
      g_string_append_uri_escaped (g_string_append (out, fields[i].key), value, "/: ", TRUE);
      g_string_append_c (out, '\n');
    }
  }
  g_string_append_c (out, '\n');
  g_string_append_len (out, g_bytes_get_data (document, NULL),
                       (gssize) g_bytes_get_size (document));
  return g_string_free_to_bytes (out);
}

static void
read_field (PwDraft *self, const char *line)
{
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++) {
    char **member = G_STRUCT_MEMBER_P (self, fields[i].offset);

    if (*member == NULL && g_str_has_prefix (line, fields[i].key)) {
      g_autofree char *value = g_uri_unescape_string (line + strlen (fields[i].key), NULL);

      *member = value != NULL ? g_utf8_make_valid (value, -1) : NULL;
    }
  }
}

PwDraft *
pw_draft_read (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *end = pw_decode_find (data, size, "\n\n");
  g_autofree char *header = end != NULL ? g_strndup (data, end - data) : NULL;

  if (header == NULL || !g_str_has_prefix (header, SIGNATURE)) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID, _ ("The draft is damaged."));
    return NULL;
  }

  g_auto (GStrv) lines = g_strsplit (header, "\n", -1);
  if (!g_str_equal (lines[0], SIGNATURE VERSION)) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_UNSUPPORTED,
                         _ ("The draft is from a later version of Powerset."));
    return NULL;
  }

  gsize offset = end + 2 - data;
  g_autoptr (GBytes) document = g_bytes_new_from_bytes (bytes, offset, size - offset);
  g_autoptr (PwLoaded) loaded = pw_load_bytes (document, PW_LOAD_DEFAULT, NULL, error);
  if (loaded == NULL)
    return NULL;

  PwDraft *self = g_new0 (PwDraft, 1);
  for (char **line = lines + 1; *line != NULL; line++)
    read_field (self, *line);
  if (self->title == NULL)
    self->title = g_strdup (_ ("Untitled"));
  self->diagram = g_steal_pointer (&loaded->diagram);
  return self;
}
