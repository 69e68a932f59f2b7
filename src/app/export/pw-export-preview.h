/* What the export dialog shows of a diagram, made on a thread. */
#pragma once

#include "pw-export-task.h"

typedef struct {
  GdkTexture *picture; /* For a picture format, or else NULL. */
  char *code;          /* The start of the file for a text format, or else NULL. */
  PwRect area;         /* Of the picture, at a scale of 1. */
} PwExportPreview;

/* The picture fits `room`, and has `density` pixels to each unit of that. Free the result with
 * pw_export_preview_free (). */
PwExportPreview *pw_export_preview_new (PwExportTask *task, PwPoint room, int density);
void pw_export_preview_free (gpointer data);
