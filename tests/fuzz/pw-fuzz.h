/* What a fuzz target defines. */
#pragma once

#include <glib.h>

/* Takes any bytes, and asserts what must hold of the outcome. */
void pw_fuzz_target (GBytes *input);

/* The input up to its first NUL, which need not be UTF-8. Free it with g_free (). */
static inline char *
pw_fuzz_to_string (GBytes *input)
{
  gsize size = g_bytes_get_size (input);

  return g_strndup (size > 0 ? g_bytes_get_data (input, NULL) : "", size);
}

/* A refusal must have a message that a window can show. */
static inline void
pw_fuzz_assert_refusal (const GError *error)
{
  g_assert_nonnull (error);
  g_assert_true (*error->message != '\0' && g_utf8_validate (error->message, -1, NULL));
}
