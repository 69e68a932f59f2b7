/* Stores a document inside a PNG or SVG, so that pw_load_bytes () can open the picture for
 * editing. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_PICTURE_BYTES ((gsize) 256 << 20) /* The largest that is opened. */

/* A copy of `picture`, a whole PNG or SVG file, with the diagram's .jff inside. Fails as
 * pw_jff_write () does. The caller owns the result. */
GBytes *pw_picture_embed (GBytes *picture, const PwDiagram *diagram, GError **error);

/* Whether the bytes begin as a PNG or SVG file does. */
gboolean pw_picture_detect (GBytes *bytes);

/* The .jff stored in a picture. The caller owns the result. */
GBytes *pw_picture_extract (GBytes *picture, GError **error);
