/* Lets libFuzzer drive a target. */

#include "pw-fuzz.h"

int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  g_autoptr (GBytes) input = g_bytes_new_static (data, size);

  pw_fuzz_target (input);
  return 0;
}
