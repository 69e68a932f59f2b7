/* The formats that can be exported. The table in pw-export-format.c describes each of them, and the
 * command line, the dialogs, the file choosers and the clipboard all read it. */
#pragma once

#include "pw-budget.h"
#include "pw-lesson.h"
#include "pw-scene.h"

/* What a file can hold. */
typedef enum {
  PW_EXPORT_DIAGRAM = 1 << 0, /* The automaton: `-o` of most commands, and the export dialog. */
  PW_EXPORT_STEP = 1 << 1,    /* One step of a lesson: Export This Step. */
  PW_EXPORT_LESSON = 1 << 2,  /* A whole lesson: `explain`, and Export Worked Solution. */
  PW_EXPORT_GRAMMAR = 1 << 3, /* The automaton's grammar: the dialog that shows it. */
  PW_EXPORT_SLIDES = 1 << 4,  /* A lesson, a step a page: `explain --slides`, and Export Slides. */
} PwExportContent;

/* The options that the export dialog offers for a format. */
typedef enum {
  PW_EXPORT_OPTION_PIXEL_SCALE = 1 << 0, /* The format is a bitmap, and `scale` sets its size. */
  PW_EXPORT_OPTION_TRANSPARENT = 1 << 1,
  PW_EXPORT_OPTION_MONOCHROME = 1 << 2,
  PW_EXPORT_OPTION_EMBED = 1 << 3, /* Only for formats that pw_picture_embed () supports. */
} PwExportOptionFlags;

/* A zeroed struct holds the defaults. A writer ignores the options that do not apply to it. */
typedef struct {
  double scale;         /* Of a picture; 0 means 1. */
  gboolean transparent; /* Leave the white background out. */
  gboolean monochrome;
  gboolean embed;    /* Store the document in the picture, so that it can be opened for editing. */
  gboolean fragment; /* Write text for pasting into a document, not a complete file. */
  PwNotation notation;
  gboolean hide_captions; /* Of states. An embedded document keeps them. */
} PwExportOptions;

/* The part of a scene that a picture shows, and how. */
typedef struct {
  const PwScene *scene;
  PwRect area;
  double scale;
  PwColor background; /* May be transparent. */
} PwExportPicture;

/* A writer returns the whole file, which the caller owns, or NULL with an error. It may run on any
 * thread, and `budget` may be NULL. Its source file and the table both declare it with one of
 * these types, as in `PwDiagramWriter pw_dot_write;`, so it needs no header. */
typedef GBytes *PwPictureWriter (const PwExportPicture *picture, const PwBudget *budget,
                                 GError **error);
typedef GBytes *PwDiagramWriter (const PwDiagram *diagram, const PwExportOptions *options,
                                 const PwBudget *budget, GError **error);
typedef GBytes *PwLessonWriter (const PwLesson *lesson, const PwBudget *budget, GError **error);

/* Pass `label`, `file_type` and `purpose` through _() before showing them. */
typedef struct {
  /* For --format, actions and settings, so it must never change. It is unique among the formats
   * that hold the same content, and is the suffix unless two of those share one. */
  const char *id;
  const char *suffix; /* Without the dot. */
  PwExportContent holds;
  PwExportOptionFlags options;
  const char *label;     /* Of a button or menu item; an underscore marks the mnemonic. */
  const char *file_type; /* The file chooser's filter, or NULL to show all files. */
  const char *purpose;   /* A sentence for the export dialog; required for PW_EXPORT_DIAGRAM. */
  const char *mime_type; /* For the clipboard, or NULL to copy as plain text. */

  /* Exactly one of these is set. */
  PwPictureWriter *write_picture; /* Can hold a diagram or a step. */
  PwDiagramWriter *write_diagram; /* Can hold a diagram or a grammar. */
  PwLessonWriter *write_lesson;   /* Can hold a lesson or its slides. */
} PwExportFormat;

/* The formats and their strings are static: never free them. */

/* The format after `previous` that can hold `content`, or NULL after the last. With a NULL
 * `previous` it returns the first, which is the default in the window. */
const PwExportFormat *pw_export_format_next (PwExportContent content,
                                             const PwExportFormat *previous);

#define PW_EXPORT_FOREACH_FORMAT(format, content)                                                  \
  for (const PwExportFormat *(format) = NULL;                                                      \
       ((format) = pw_export_format_next (content, format)) != NULL;)

/* Returns NULL if no format for `content` has this id. */
const PwExportFormat *pw_export_format_find (PwExportContent content, const char *id);

/* The format for `content` that has the suffix of `path`, ignoring case, or NULL. If several have
 * it, the result is `preferred`, which may be NULL, if that is one of them, and else the first. */
const PwExportFormat *pw_export_format_from_path (PwExportContent content, const char *path,
                                                  const PwExportFormat *preferred);

/* Each distinct suffix of the formats for `content`, with its dot, in the table's order. Free the
 * result with g_strfreev (). */
GStrv pw_export_format_list_suffixes (PwExportContent content);

/* The translated label without its mnemonic. Free it with g_free (). */
char *pw_export_format_dup_name (const PwExportFormat *self);
