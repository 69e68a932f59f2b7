/* Turns a diagram, a step or a lesson into the bytes of a file. Any thread may call. */
#pragma once

#include "pw-export-format.h"
#include "pw-figure.h"

#define PW_MAX_PNG_PIXELS 256000000
#define PW_MAX_PNG_SIDE 32767

/* In these three, `format` must be able to hold the content, `budget` may be NULL, and the caller
 * owns the result. A PNG past the limits above fails with PW_ERROR_LIMIT. */

/* For PW_EXPORT_DIAGRAM and PW_EXPORT_GRAMMAR. */
GBytes *pw_export_write_diagram (const PwExportFormat *format, const PwDiagram *diagram,
                                 const PwExportOptions *options, const PwBudget *budget,
                                 GError **error);

/* The end of step number `index`, counted from 0, with its table and its sentence. */
GBytes *pw_export_write_step (const PwExportFormat *format, const PwLesson *lesson, guint index,
                              const PwExportOptions *options, const PwBudget *budget,
                              GError **error);

GBytes *pw_export_write_lesson (const PwExportFormat *format, const PwLesson *lesson,
                                const PwBudget *budget, GError **error);

PwTheme pw_export_get_theme (const PwExportOptions *options);

/* The scene that an exported picture of the diagram shows. Free it with pw_scene_free (). */
PwScene *pw_export_build_scene (const PwDiagram *diagram, const PwExportOptions *options);

/* The scene's bounds with a margin, in whole units; never empty. */
PwRect pw_export_get_area (const PwScene *scene);

/* The size in pixels of a PNG of `area`; fails when that is past the limits. */
gboolean pw_export_measure_png (PwRect area, double scale, int *width, int *height, GError **error);
