/* Shows one scene after another, painting only the part that differs from the scene before. */
#pragma once

#include <gtk/gtk.h>

#include "pw-scene.h"

typedef struct PwSceneRenderer PwSceneRenderer;

/* The size is in the scene's units, and `scale` is the number of pixels to one. Free the result
 * with pw_scene_renderer_free (). */
PwSceneRenderer *pw_scene_renderer_new (int width, int height, int scale, PwColor background);
void pw_scene_renderer_free (PwSceneRenderer *self);

void pw_scene_renderer_snapshot (PwSceneRenderer *self, const PwScene *scene,
                                 GtkSnapshot *snapshot);
