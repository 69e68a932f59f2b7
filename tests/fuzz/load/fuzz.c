/* Whatever opens can be saved, and saving it again after reopening gives the same bytes. */

#include "pw-fuzz.h"
#include "pw-jff.h"
#include "pw-load.h"

#define MOST_STATES 200 /* An expression can ask for a layout that would slow the search. */

static GBytes *
reopen_and_save (GBytes *saved)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PwLoaded) loaded = pw_load_bytes (saved, PW_LOAD_DEFAULT, NULL, &error);

  g_assert_no_error (error);
  return pw_jff_write (loaded->diagram, NULL);
}

static void
check_notices (const PwLoaded *loaded)
{
  for (guint i = 0; i < loaded->notices->len; i++) {
    const PwNotice *notice = loaded->notices->pdata[i];

    g_assert_true (g_utf8_validate (notice->message, -1, NULL));
    pw_notice_fix (notice, loaded->diagram);
  }

  /* A fix leaves nothing for another to do. */
  guint64 revision = pw_diagram_get_revision (loaded->diagram);
  pw_notices_fix_labels (loaded->diagram);
  g_assert_cmpuint (pw_diagram_get_revision (loaded->diagram), ==, revision);
}

void
pw_fuzz_target (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PwLoaded) loaded =
      pw_load_bytes (input, PW_LOAD_DEFAULT, &(PwBudget){ .max_states = MOST_STATES }, &error);

  if (loaded == NULL) {
    pw_fuzz_assert_refusal (error);
    return;
  }

  g_autoptr (GBytes) first = pw_jff_write (loaded->diagram, NULL);
  g_autoptr (GBytes) second = reopen_and_save (first);
  g_assert_true (g_bytes_equal (first, second));
  check_notices (loaded);
}
