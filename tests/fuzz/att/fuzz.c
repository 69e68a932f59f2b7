#include "pw-att.h"
#include "pw-fuzz.h"
#include "pw-minimize.h"
#include "pw-notice.h"
#include "pw-test.h"
#include "pw-word.h"

#define LONGEST_WORD 3
#define FEW_STATES 30
#define FEW_SYMBOLS 3

static const PwBudget budget = { .max_states = 2000, .max_bytes = (gsize) 64 << 20 };

/* Returns NULL if a name cannot be written. */
static GBytes *
write_att (const PwAutomaton *automaton)
{
  char *text = NULL;
  size_t size = 0;
  FILE *stream = open_memstream (&text, &size);
  g_autoptr (GError) error = NULL;
  gboolean written = pw_att_write (automaton, stream, NULL, &error);

  fclose (stream);
  if (written)
    return g_bytes_new_with_free_func (text, size, free, text);
  g_assert_error (error, PW_ERROR, PW_ERROR_UNSUPPORTED);
  g_assert_true (pw_automaton_has_names (automaton));
  free (text);
  return NULL;
}

/* What was read is written so as to read back the same, and the engine keeps its language. */
static void
check_reading (GBytes *input, PwAttReading reading)
{
  g_autoptr (GError) error = NULL;
  gboolean detected = pw_att_detect (input);
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_notice_free);
  g_autoptr (PwAutomaton) automaton = pw_att_read (input, NULL, reading, notices, &budget, &error);

  if (automaton == NULL) {
    pw_fuzz_assert_refusal (error);
    return;
  }
  g_assert_true (detected);
  for (guint i = 0; i < notices->len; i++)
    g_assert_true (g_utf8_validate (((PwNotice *) notices->pdata[i])->message, -1, NULL));

  g_autoptr (GBytes) written = write_att (automaton);
  if (written == NULL)
    return;

  PwAttReading rereading = pw_automaton_has_names (automaton) ? PW_ATT_NAMES : PW_ATT_DETECT;
  g_autoptr (PwAutomaton) reread = pw_att_read (written, NULL, rereading, NULL, &budget, NULL);
  g_autoptr (GBytes) rewritten = write_att (reread);
  g_autoptr (PwAutomaton) minimal = pw_minimize (automaton, NULL, &budget, &error);
  g_autoptr (GString) alphabet = g_string_new (NULL);

  for (guint32 a = 0; a < MIN (automaton->n_symbols, FEW_SYMBOLS); a++)
    g_string_append_unichar (alphabet, automaton->symbols[a]);
  g_assert_cmpuint (reread->n_states, ==, automaton->n_states);
  g_assert_true (g_bytes_equal (written, rewritten));
  if (minimal == NULL)
    g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
  else if (automaton->n_states <= FEW_STATES)
    pw_test_assert_same_words (automaton, minimal, alphabet->str, LONGEST_WORD);
}

void
pw_fuzz_target (GBytes *input)
{
  check_reading (input, PW_ATT_DETECT);
  check_reading (input, PW_ATT_DRAWABLE);
  check_reading (input, PW_ATT_NAMES);
}
