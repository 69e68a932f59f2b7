/* A diagram or a scene as the bytes of a file. Any thread may call. */
#pragma once

#include "pw-budget.h"
#include "pw-figure.h"

#define PW_MAX_PNG_PIXELS 256000000
#define PW_MAX_PNG_SIDE 32767

typedef enum {
  PW_EXPORT_PNG,
  PW_EXPORT_SVG,
  PW_EXPORT_PDF,
  PW_EXPORT_TIKZ,
  PW_EXPORT_DOT,
  PW_N_EXPORT_FORMATS,
} PwExportFormat;

/* A zeroed struct holds the defaults. */
typedef struct {
  PwExportFormat format;
  double scale;         /* Of a PNG, an SVG or a PDF; 0 means 1. */
  gboolean transparent; /* A PNG, an SVG, a PDF or a DOT graph has no white background. */
  gboolean monochrome;
  gboolean embed;    /* A PNG or an SVG carries the diagram, so that it opens for editing. */
  gboolean fragment; /* TikZ is the bare picture, for pasting, and does not compile by itself. */
  PwNotation notation;
} PwExportOptions;

/* Without the dot. */
const char *pw_export_format_get_suffix (PwExportFormat format);

/* By the suffix, in either case; FALSE when it is that of no format. */
gboolean pw_export_format_from_path (const char *path, PwExportFormat *format);

/* Both fail with PW_ERROR_LIMIT for a PNG past the limits. `budget` may be NULL. */
GBytes *pw_export_diagram (const PwDiagram *diagram, const PwExportOptions *options,
                           const PwBudget *budget, GError **error);

/* As PNG, SVG or PDF, cropped to pw_export_get_area (). Of the options, only the format, the scale
 * and `transparent` count: build the scene in pw_export_get_theme (). */
GBytes *pw_export_scene (const PwScene *scene, const PwExportOptions *options,
                         const PwBudget *budget, GError **error);

PwTheme pw_export_get_theme (const PwExportOptions *options);
PwScene *pw_export_build_scene (const PwDiagram *diagram, const PwExportOptions *options);

/* The scene's bounds with a margin, in whole units; never empty. */
PwRect pw_export_get_area (const PwScene *scene);

/* The size in pixels of a PNG of `area`; fails when that is past the limits. */
gboolean pw_export_measure_png (PwRect area, double scale, int *width, int *height, GError **error);
