/* Writes the fields of a CSV file so that a spreadsheet keeps them as text.
 *
 * Quoting alone protects nothing: a spreadsheet still runs "=1" and turns "007" into 7. So text
 * that it could take for a formula, a number, a date or a truth value gets an apostrophe in front,
 * the spreadsheets' own sign for "this is text". Text that starts with an apostrophe gets another,
 * so a script recovers any field by dropping one. */
#pragma once

#include <glib.h>

#define PW_CSV_BYTE_ORDER_MARK "\xef\xbb\xbf" /* Excel needs it to read UTF-8. */

/* Whether a spreadsheet might read the text as a number, a date or a truth value. */
gboolean pw_csv_could_be_value (const char *text);

/* Text that could be a formula always gets the apostrophe, and other text if it is `guarded`. */
void pw_csv_append_field (GString *csv, const char *text, gboolean guarded);
