#include "pw-att.h"
#include "pw-fuzz.h"
#include "pw-minimize.h"
#include "pw-test.h"

#define LONGEST_WORD 3
#define FEW_STATES 30

static const PwBudget budget = { .max_states = 2000, .max_bytes = (gsize) 64 << 20 };

static GBytes *
write_att (const PwAutomaton *automaton)
{
  char *text = NULL;
  size_t size = 0;
  FILE *stream = open_memstream (&text, &size);

  g_assert_true (pw_att_write (automaton, stream, NULL, NULL));
  fclose (stream);
  return g_bytes_new_with_free_func (text, size, free, text);
}

/* What was read is written so as to read back the same, and the engine keeps its language. */
void
pw_fuzz_target (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  gboolean detected = pw_att_detect (input);
  g_autoptr (PwAutomaton) automaton = pw_att_read (input, NULL, &budget, &error);

  if (automaton == NULL) {
    pw_fuzz_assert_refusal (error);
    return;
  }
  g_assert_true (detected);

  g_autoptr (GBytes) written = write_att (automaton);
  g_autoptr (PwAutomaton) reread = pw_att_read (written, NULL, &budget, NULL);
  g_autoptr (GBytes) rewritten = write_att (reread);
  g_autoptr (PwAutomaton) minimal = pw_minimize (automaton, NULL, &budget, &error);

  g_assert_cmpuint (reread->n_states, ==, automaton->n_states);
  g_assert_true (g_bytes_equal (written, rewritten));
  if (minimal == NULL)
    g_assert_error (error, PW_ERROR, PW_ERROR_LIMIT);
  else if (automaton->n_states <= FEW_STATES)
    pw_test_assert_same_words (automaton, minimal, "\1\2a", LONGEST_WORD);
}
