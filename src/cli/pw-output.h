/* Writing a command's result to the file of -o, whole or not at all. The path "-" is standard
 * output. Errors name the file. */
#pragma once

#include "pw-auto-names.h"
#include "pw-automaton.h"
#include "pw-command.h"

/* The suffixes that -o accepts, as in ".md, .tex or .pdf". Free the result with g_free (). */
char *pw_output_list_automaton_suffixes (void);
char *pw_output_list_lesson_suffixes (PwExportContent content);

/* Sets the invocation's format from `id`, the value of --format, or if that is NULL from the name
 * of the output file. */
gboolean pw_output_choose_format (PwInvocation *invocation, const char *id, GError **error);

/* The format for a lesson or its slides written to `path`; for "-", Markdown or PDF. The result is
 * static. */
const PwExportFormat *pw_output_choose_lesson_format (PwExportContent content, const char *path,
                                                      GError **error);

gboolean pw_output_write_diagram (const PwInvocation *invocation, const PwDiagram *diagram,
                                  GError **error);

/* Lays the automaton out, unless the format has no drawing. `names` may be NULL. */
gboolean pw_output_write_automaton (const PwInvocation *invocation, const PwAutomaton *automaton,
                                    const PwStateNames *names, GError **error);

gboolean pw_output_write_bytes (const char *path, GBytes *contents, GError **error);
