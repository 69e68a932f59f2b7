/* A picture that carries its document, so that pw_load_bytes () can open it for editing. */
#pragma once

#include "pw-diagram.h"

#define PW_MAX_PICTURE_BYTES ((gsize) 256 << 20) /* Of one that is opened. */

/* `picture`, a whole PNG or SVG file, with the diagram's .jff inside. Fails as pw_jff_write (). */
GBytes *pw_picture_embed (GBytes *picture, const PwDiagram *diagram, GError **error);

/* Whether the bytes begin as a PNG or SVG file does. */
gboolean pw_picture_detect (GBytes *bytes);

/* The .jff that a picture carries. */
GBytes *pw_picture_extract (GBytes *picture, GError **error);
