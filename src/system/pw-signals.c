#include "pw-signals.h"

#include <signal.h>

void
pw_signals_ignore_file_size_limit (void)
{
  signal (SIGXFSZ, SIG_IGN);
}
