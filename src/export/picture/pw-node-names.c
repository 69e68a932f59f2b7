#include "pw-node-names.h"

#define LONGEST 24

static gboolean
is_identifier (const char *name)
{
  const char *p = name;

  while (g_ascii_isalnum (*p))
    p++;
  return *p == '\0' && p > name && p - name <= LONGEST;
}

GStrv
pw_name_nodes (const PwDiagram *diagram)
{
  guint n_states = pw_diagram_n_states (diagram), next = 0;
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  GStrv names = g_new0 (char *, n_states + 1);

  for (guint i = 0; i < n_states; i++) {
    const char *name = pw_diagram_state_at (diagram, i)->name;

    if (is_identifier (name) && g_hash_table_add (taken, (gpointer) name))
      names[i] = g_strdup (name);
  }
  for (guint i = 0; i < n_states; i++) {
    while (names[i] == NULL) {
      names[i] = g_strdup_printf ("s%u", next++);
      if (g_hash_table_contains (taken, names[i]))
        g_clear_pointer (&names[i], g_free);
    }
  }
  return names;
}
