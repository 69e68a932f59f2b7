/* The document is compressed with zlib. A PNG holds it in an iTXt chunk, and an SVG in Base64
 * inside its metadata. Other programs ignore both. */

#include "pw-picture-embed.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-file.h"
#include "pw-jff.h"

#define PNG_SIGNATURE "\x89PNG\r\n\x1A\n"
#define CHUNK_OVERHEAD 12 /* A chunk's length, type and checksum. */
/* The start of the iTXt chunk: keyword, compression flag, compression method, and an empty language
 * tag and translated keyword. */
#define CHUNK_HEADER "powerset:jff\0\1\0\0\0"
#define SVG_ELEMENT "powerset:document"
#define SNIFFED_BYTES 1024
#define LENGTH(literal) (sizeof (literal) - 1)

/* Returns NULL if the input is damaged, and stops soon after PW_MAX_JFF_BYTES of output. */
static GBytes *
convert (gpointer converter, const guint8 *input, gsize size)
{
  g_autoptr (GByteArray) output = g_byte_array_new ();
  GConverterResult result = G_CONVERTER_CONVERTED;

  while (result == G_CONVERTER_CONVERTED && output->len <= PW_MAX_JFF_BYTES) {
    guint8 block[16384];
    gsize read, written;

    result = g_converter_convert (converter, input, size, block, sizeof block,
                                  G_CONVERTER_INPUT_AT_END, &read, &written, NULL);
    if (result == G_CONVERTER_ERROR)
      return NULL;
    g_byte_array_append (output, block, written);
    input += read;
    size -= read;
  }
  return g_byte_array_free_to_bytes (g_steal_pointer (&output));
}

static guint32
crc32 (const char *data, gsize size)
{
  guint32 crc = G_MAXUINT32;

  for (gsize i = 0; i < size; i++) {
    crc ^= (guchar) data[i];
    for (guint bit = 0; bit < 8; bit++)
      crc = (crc >> 1) ^ (crc & 1 ? 0xEDB88320U : 0);
  }
  return ~crc;
}

static void
append_big_endian (GString *out, guint32 number)
{
  number = GUINT32_TO_BE (number);
  g_string_append_len (out, (const char *) &number, sizeof number);
}

static gboolean
is_png (const char *data, gsize size)
{
  return size >= LENGTH (PNG_SIGNATURE) &&
         memcmp (data, PNG_SIGNATURE, LENGTH (PNG_SIGNATURE)) == 0;
}

static void
append_chunk (GString *png, const guint8 *packed, gsize size)
{
  append_big_endian (png, LENGTH (CHUNK_HEADER) + size);

  gsize start = png->len;
  g_string_append_len (png, "iTXt" CHUNK_HEADER, LENGTH ("iTXt" CHUNK_HEADER));
  g_string_append_len (png, (const char *) packed, (gssize) size);
  append_big_endian (png, crc32 (png->str + start, png->len - start));
}

static void
append_metadata (GString *svg, const guint8 *packed, gsize size)
{
  g_autofree char *text = g_base64_encode (packed, size);

  g_string_append (svg, "<metadata><" SVG_ELEMENT " xmlns:powerset=\"" PW_JFF_NAMESPACE "\">\n");
  for (gsize i = 0, length = strlen (text); i < length; i += 76)
    g_string_append_c (g_string_append_len (svg, text + i, (gssize) MIN (76, length - i)), '\n');
  g_string_append (svg, "</" SVG_ELEMENT "></metadata>\n");
}

GBytes *
pw_picture_embed (GBytes *picture, const PwDiagram *diagram, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (picture, &size);
  gboolean png = is_png (data, size);
  /* The last chunk of a PNG is always the empty IEND. */
  const char *end =
      png ? data + size - CHUNK_OVERHEAD : g_strrstr_len (data, (gssize) size, "</svg>");

  g_return_val_if_fail (end != NULL && end > data, NULL);

  g_autoptr (GBytes) document = pw_jff_write (diagram, error);
  if (document == NULL)
    return NULL;

  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_ZLIB, -1);
  g_autoptr (GBytes) packed =
      convert (zlib, g_bytes_get_data (document, NULL), g_bytes_get_size (document));
  GString *out = g_string_new_len (data, end - data);

  (png ? append_chunk : append_metadata) (out, g_bytes_get_data (packed, NULL),
                                          g_bytes_get_size (packed));
  return g_string_free_to_bytes (g_string_append_len (out, end, data + size - end));
}

gboolean
pw_picture_detect (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  gssize head = (gssize) MIN (size, SNIFFED_BYTES);

  return size > 0 && (is_png (data, size) || (g_strstr_len (data, head, "<svg") != NULL &&
                                              g_strstr_len (data, head, "<structure") == NULL));
}

static GBytes *
find_in_png (const char *data, gsize size)
{
  for (gsize at = LENGTH (PNG_SIGNATURE); size - at >= CHUNK_OVERHEAD;) {
    guint32 length;

    memcpy (&length, data + at, sizeof length);
    length = GUINT32_FROM_BE (length);
    if (length > size - at - CHUNK_OVERHEAD)
      break;

    const char *type = data + at + sizeof length;
    if (length >= LENGTH (CHUNK_HEADER) &&
        memcmp (type, "iTXt" CHUNK_HEADER, LENGTH ("iTXt" CHUNK_HEADER)) == 0)
      return g_bytes_new (type + LENGTH ("iTXt" CHUNK_HEADER), length - LENGTH (CHUNK_HEADER));
    at += CHUNK_OVERHEAD + (gsize) length;
  }
  return NULL;
}

/* Searches the text instead of parsing it, because a drawing program may have added a DOCTYPE,
 * which our parser refuses. */
static GBytes *
find_in_svg (const char *data, gsize size)
{
  const char *tag = pw_decode_find (data, size, "<" SVG_ELEMENT);
  const char *start = tag != NULL ? memchr (tag, '>', data + size - tag) : NULL;
  const char *end = start != NULL ? memchr (start, '<', data + size - start) : NULL;

  if (end == NULL)
    return NULL;

  g_autofree char *text = g_strndup (start + 1, end - start - 1);
  guchar *packed = g_base64_decode (text, &size);
  return g_bytes_new_take (packed, size);
}

GBytes *
pw_picture_extract (GBytes *picture, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (picture, &size);
  g_autoptr (GBytes) packed =
      is_png (data, size) ? find_in_png (data, size) : find_in_svg (data, size);

  if (packed == NULL || g_bytes_get_size (packed) == 0) {
    g_set_error_literal (
        error, PW_ERROR, PW_ERROR_UNSUPPORTED,
        _ ("This picture has no automaton inside. Only a PNG or SVG that Powerset exported with its document can be opened."));
    return NULL;
  }

  g_autoptr (GZlibDecompressor) zlib = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
  g_autoptr (GBytes) document =
      convert (zlib, g_bytes_get_data (packed, NULL), g_bytes_get_size (packed));
  if (document == NULL) {
    g_set_error_literal (error, PW_ERROR, PW_ERROR_INVALID,
                         _ ("The automaton inside this picture is damaged."));
    return NULL;
  }
  if (!pw_file_check_size (g_bytes_get_size (document), PW_MAX_JFF_BYTES, error))
    return NULL;
  return g_steal_pointer (&document);
}
