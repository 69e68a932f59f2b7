/* The application: start-up, windows and the actions that belong to no window. */
#pragma once

#include <adwaita.h>

#define PW_TYPE_APPLICATION (pw_application_get_type ())
G_DECLARE_FINAL_TYPE (PwApplication, pw_application, PW, APPLICATION, AdwApplication)

/* Sets up the language and the renderer. Call it first, before any thread starts. */
void pw_application_prepare (void);

/* Free the result with g_object_unref (). */
PwApplication *pw_application_new (GApplicationFlags flags);
