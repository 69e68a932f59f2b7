/* Questions and file choosers. The toolkit's dialog classes change from version to version, so only
 * this file names them. All text is plain. */
#pragma once

#include <adwaita.h>

typedef struct {
  const char *id;
  const char *label; /* Translated, with a mnemonic. */
  AdwResponseAppearance appearance;
} PwChoice;

/* Called exactly once, with the id of the chosen button. Escape chooses the first. */
typedef void (*PwAnswerFunc) (const char *id, gpointer data);

/* Enter chooses the last button, unless that is destructive. `extra` becomes a child of the dialog.
 * `extra` and `answered` may be NULL. */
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

/* The suffixes of the files from which an automaton can be read, ending in NULL. */
extern const char *const pw_automaton_suffixes[];

/* Called exactly once. `files` holds GFiles and is valid only during the call. It is NULL when the
 * user cancelled. */
typedef void (*PwChosenFunc) (GListModel *files, gpointer data);

void pw_dialog_choose (GtkWindow *parent, const PwChooser *chooser, PwChosenFunc chosen,
                       gpointer data);
