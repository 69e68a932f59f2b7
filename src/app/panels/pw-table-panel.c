#include "pw-table-panel.h"

void
pw_table_panel_install (PwWindow *window)
{
  pw_window_add_panel (window, adw_bin_new (), "table", "Table");
}
