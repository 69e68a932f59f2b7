/* Questions and file choosers. The toolkit's dialog classes change from version to version, so only
 * this file names them. All text is plain. */
#pragma once

#include <adwaita.h>

typedef struct {
  const char *id;
  const char *label; /* Translated, with a mnemonic. */
  AdwResponseAppearance appearance;
} PwChoice;

/* `id` is that of the choice made; Escape makes the first. Called exactly once. */
typedef void (*PwAnswerFunc) (const char *id, gpointer data);

/* Enter makes the last choice, unless that is destructive. `extra` and `answered` may be NULL. */
void pw_dialog_ask (GtkWindow *parent, const char *heading, const char *body, GtkWidget *extra,
                    const PwChoice *choices, guint n_choices, PwAnswerFunc answered, gpointer data);

typedef enum {
  PW_CHOOSE_FILE,
  PW_CHOOSE_FILES,
  PW_CHOOSE_FOLDER,
  PW_CHOOSE_SAVE,
} PwChooseMode;

typedef struct {
  PwChooseMode mode;
  const char *title;
  const char *filter_name;     /* Or NULL for all files. */
  const char *const *suffixes; /* Without the dot; a saved name that has none gets the first. */
  const char *name;            /* Proposed when saving. */
  GFile *beside;               /* Start in this file's folder; NULL for the last one used. */
} PwChooser;

/* `files` holds GFiles, and is NULL when the user cancelled. Called exactly once. */
typedef void (*PwChosenFunc) (GListModel *files, gpointer data);

void pw_dialog_choose (GtkWindow *parent, const PwChooser *chooser, PwChosenFunc chosen,
                       gpointer data);
