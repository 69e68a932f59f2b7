#include "pw-draft.h"
#include "pw-fuzz.h"

void
pw_fuzz_target (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PwDraft) draft = pw_draft_read (input, &error);

  if (draft == NULL) {
    pw_fuzz_assert_refusal (error);
    return;
  }
  g_assert_true (g_utf8_validate (draft->title, -1, NULL));

  g_autoptr (GBytes) written = pw_draft_write (draft, &error);
  g_autoptr (PwDraft) again = pw_draft_read (written, &error);
  g_assert_no_error (error);
  g_assert_cmpstr (again->title, ==, draft->title);
  g_assert_cmpstr (again->file, ==, draft->file);
  g_assert_cmpstr (again->source, ==, draft->source);
  g_assert_cmpstr (again->stamp, ==, draft->stamp);
}
