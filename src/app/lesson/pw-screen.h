/* Shows one scene after another, painting only the part that differs from the scene before. */
#pragma once

#include <gtk/gtk.h>

#include "pw-scene.h"

typedef struct PwScreen PwScreen;

/* The size is in the scene's units, and `scale` is the number of pixels to one. */
PwScreen *pw_screen_new (int width, int height, int scale, PwColor background);
void pw_screen_free (PwScreen *self);

void pw_screen_show (PwScreen *self, const PwScene *scene, GtkSnapshot *snapshot);
