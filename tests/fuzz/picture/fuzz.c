#include "pw-fuzz.h"
#include "pw-picture-embed.h"

void
pw_fuzz_target (GBytes *input)
{
  if (!pw_picture_detect (input))
    return;

  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) document = pw_picture_extract (input, &error);
  if (document == NULL)
    pw_fuzz_assert_refusal (error);
}
