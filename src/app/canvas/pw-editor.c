#include "pw-editor.h"

void
pw_editor_install (PwWindow *window)
{
}

GtkWidget *
pw_editor_new (PwDocument *document)
{
  return adw_bin_new ();
}

void
pw_editor_reveal (GtkWidget *editor, const PwId *ids, guint n_ids)
{
}
