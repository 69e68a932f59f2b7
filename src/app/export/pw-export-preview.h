/* What the export dialog shows of a diagram, made on a thread. */
#pragma once

#include "pw-export-task.h"

typedef struct {
  GdkTexture *picture; /* For PNG, SVG and PDF, */
  char *code;          /* or the start of the text, for TikZ and DOT. */
  PwRect area;         /* Of the picture, at a scale of 1. */
} PwExportPreview;

/* The picture fits `room`, and has `density` pixels to each unit of that. */
PwExportPreview *pw_export_preview_new (PwExportTask *task, PwPoint room, int density);
void pw_export_preview_free (gpointer data);
