#include "pw-input.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-console.h"
#include "pw-standard-streams.h"

static void
print_notice (const PwInvocation *invocation, const char *path, const PwNotice *notice)
{
  if (notice->fix != NULL && notice->kind < PW_N_LABEL_NOTICES && !invocation->fix_labels)
    /* Translators: A file's name, then sentences on how one of its labels is read. */
    pw_console_warn (_ ("%s: %s With --fix-labels it is read as probably meant."), path,
                     notice->message);
  else
    pw_console_warn ("%s: %s", path, notice->message);
}

PwLoaded *
pw_input_load (const PwInvocation *invocation, const char *path, PwLoadFlags flags, GError **error)
{
  PwLoaded *loaded = pw_load_file (g_str_equal (path, "-") ? pw_stdin_get_path () : path,
                                   invocation->fix_labels ? flags | PW_LOAD_FIX_LABELS : flags,
                                   &invocation->budget, error);

  if (loaded == NULL) {
    g_prefix_error (error, "%s: ", path);
    return NULL;
  }
  for (guint i = 0; i < loaded->notices->len; i++)
    print_notice (invocation, path, loaded->notices->pdata[i]);
  return loaded;
}

PwLoaded *
pw_input_load_automaton (const PwInvocation *invocation, const char *path, GError **error)
{
  g_autoptr (PwLoaded) loaded = pw_input_load (invocation, path, PW_LOAD_AUTOMATON, error);

  if (loaded == NULL)
    return NULL;
  if (!pw_automaton_check_start (loaded->automaton, error)) {
    g_prefix_error (error, "%s: ", path);
    return NULL;
  }
  return g_steal_pointer (&loaded);
}

GStrv
pw_input_name_states (const PwLoaded *loaded)
{
  if (loaded->diagram != NULL)
    return pw_diagram_name_states (loaded->diagram);

  GStrv names = g_new0 (char *, loaded->automaton->n_states + 1);

  for (guint32 q = 0; q < loaded->automaton->n_states; q++)
    names[q] = g_strdup_printf ("q%u", q);
  return names;
}
