/* Writing a command's result to the file of -o, whole or not at all. The path "-" is standard
 * output. Errors name the file. */
#pragma once

#include "pw-automaton.h"
#include "pw-command.h"

/* Sets the invocation's kind of output from `suffix`, or when that is NULL from the file's name. */
gboolean pw_output_choose_format (PwInvocation *invocation, const char *suffix, GError **error);

gboolean pw_output_write_diagram (const PwInvocation *invocation, const PwDiagram *diagram,
                                  GError **error);

/* Lays the automaton out, unless the format has no drawing. `names` may be NULL. */
gboolean pw_output_write_automaton (const PwInvocation *invocation, const PwAutomaton *automaton,
                                    const char *const *names, GError **error);

gboolean pw_output_write_bytes (const char *path, GBytes *contents, GError **error);
