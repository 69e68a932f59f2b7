/* How the process responds to signals. */
#pragma once

/* Makes a write past the user's limit on file size (ulimit -f) fail with an error that can be
 * reported. By default such a write kills the process. */
void pw_signals_ignore_file_size_limit (void);
