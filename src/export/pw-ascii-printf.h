/* A small printf for SVG, TikZ and DOT, whose numbers do not depend on the locale. */
#pragma once

#include "pw-point.h"

/* Appends `format`, in which %f is a double with at most two decimals and a point in every locale,
 * %p a PwPoint as "x,y", %u a guint, %x six hexadecimal digits, %s a string and %% a per cent sign.
 */
void pw_ascii_printf (GString *text, const char *format, ...);
