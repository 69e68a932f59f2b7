/* The content of one tab: a document on its canvas, which a lesson can cover.
 *
 * Properties: cover. */
#pragma once

#include <adwaita.h>

#include "pw-document.h"

#define PW_TYPE_PAGE (pw_page_get_type ())
G_DECLARE_FINAL_TYPE (PwPage, pw_page, PW, PAGE, AdwBin)

/* Returns a floating widget. Keeps a reference to `document` and makes `editor` its child. */
PwPage *pw_page_new (PwDocument *document, GtkWidget *editor);

/* The document and the editor are owned by `self`. */
PwDocument *pw_page_get_document (PwPage *self);
GtkWidget *pw_page_get_editor (PwPage *self);

/* Makes `banner` a child of the page, above the editor. */
void pw_page_add_banner (PwPage *self, GtkWidget *banner);

/* Makes `cover` a child of the page and shows it in place of the editor and the side panel. NULL
 * removes it. The cover is owned by `self`. */
void pw_page_set_cover (PwPage *self, GtkWidget *cover);
GtkWidget *pw_page_get_cover (PwPage *self);

/* Records the job that is preparing the next cover, and keeps a reference to `cancellable`. The job
 * is cancelled when another is recorded or the page is freed. */
void pw_page_set_cover_job (PwPage *self, GCancellable *cancellable);
