#include "pw-input.h"

#include <glib/gi18n.h>

#include "pw-compile.h"
#include "pw-console.h"
#include "pw-convert.h"
#include "pw-named-symbols.h"
#include "pw-names-notice.h"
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

PwLoadFlags
pw_input_get_flags (const PwInvocation *invocation)
{
  return (invocation->fix_labels ? PW_LOAD_FIX_LABELS : 0) |
         (invocation->named_symbols ? PW_LOAD_NAMES : 0);
}

PwLoaded *
pw_input_load (const PwInvocation *invocation, const char *path, PwLoadFlags flags, GError **error)
{
  PwLoaded *loaded =
      pw_load_file (g_str_equal (path, "-") ? pw_stdin_get_path () : path,
                    flags | pw_input_get_flags (invocation), &invocation->budget, error);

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

void
pw_input_suggest_names (const PwLoaded *loaded, const char *path)
{
  g_autoptr (PwNotice) offer =
      loaded->diagram != NULL ? pw_names_notice_new_offer (loaded->diagram) : NULL;

  if (offer != NULL)
    /* Translators: A file's name, then a sentence on how one of its labels is read. */
    pw_console_warn (_ ("%s: %s With --symbols names it is one symbol."), path, offer->message);
}

gboolean
pw_input_match_symbols (PwLoaded *loaded, const char *path, const PwLoaded *other, GError **error)
{
  if (loaded->diagram == NULL || !pw_diagram_spells_names_of (loaded->diagram, other->automaton))
    return TRUE;
  if (!pw_loaded_set_named_symbols (loaded, TRUE, error)) {
    g_prefix_error (error, "%s: ", path);
    return FALSE;
  }

  const PwNotice *notice = loaded->notices->pdata[loaded->notices->len - 1];

  pw_console_warn ("%s: %s", path, notice->message);
  return TRUE;
}

PwStateNames
pw_input_name_states (const PwLoaded *loaded)
{
  if (loaded->diagram != NULL)
    return pw_diagram_get_state_names (loaded->diagram);

  GStrv names = g_new0 (char *, loaded->automaton->n_states + 1);

  for (guint32 q = 0; q < loaded->automaton->n_states; q++)
    names[q] = g_strdup_printf ("q%u", q);
  return (PwStateNames){ names };
}
