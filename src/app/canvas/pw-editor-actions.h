/* The editor's menus. Their actions are added by pw_editor_install (). */
#pragma once

#include <gio/gio.h>

/* A new reference to a menu of pw-editor-menus.ui. */
GMenuModel *pw_editor_load_menu (const char *id);
