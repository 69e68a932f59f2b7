/* The page that ends Try It Myself: how many answers were right, and which mistakes were made. */
#pragma once

#include <gtk/gtk.h>

#include "pw-practice-record.h"

/* Returns a floating widget. */
GtkWidget *pw_practice_summary_new (const PwPracticeRecord *record);

/* All of it as text, for a screen reader. Free it with g_free (). */
char *pw_practice_summary_describe (const PwPracticeRecord *record);
