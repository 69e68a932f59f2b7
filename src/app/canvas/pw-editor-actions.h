/* The editor's menus. Their actions are added by pw_editor_install (). */
#pragma once

#include <gio/gio.h>

/* A menu of pw-editor-menus.ui. Free it with g_object_unref (). */
GMenuModel *pw_editor_load_menu (const char *id);
