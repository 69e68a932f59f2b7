/* Reading the files that a command is given. The path "-" is standard input. */
#pragma once

#include "pw-auto-names.h"
#include "pw-command.h"
#include "pw-load.h"

/* The flags that the invocation's options ask for. */
PwLoadFlags pw_input_get_flags (const PwInvocation *invocation);

/* As pw_load_file (), with the invocation's options. Prints the notices, and puts the path before
 * an error's message. Free the result with pw_loaded_free (). */
PwLoaded *pw_input_load (const PwInvocation *invocation, const char *path, PwLoadFlags flags,
                         GError **error);

/* As pw_input_load () with PW_LOAD_AUTOMATON, but the automaton must have a start state. */
PwLoaded *pw_input_load_automaton (const PwInvocation *invocation, const char *path,
                                   GError **error);

/* Points to --symbols names if the file has labels such as "coin". */
void pw_input_suggest_names (const PwLoaded *loaded, const char *path);

/* If `other` has named symbols that `loaded` has as words, reads those as names too and says so.
 * Both were loaded with PW_LOAD_AUTOMATON. */
gboolean pw_input_match_symbols (PwLoaded *loaded, const char *path, const PwLoaded *other,
                                 GError **error);

/* The name of each state of the loaded automaton. Clear the result. */
PwStateNames pw_input_name_states (const PwLoaded *loaded);
