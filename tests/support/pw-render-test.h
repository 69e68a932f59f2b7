/* What the tests of drawing and exporting share. */
#pragma once

#include "pw-export.h"
#include "pw-test.h"

/* Text that means something in at least one of the formats. */
extern const char *const pw_hostile_texts[];

/* An NFA with each of those as a name, a caption, a note and a label. */
PwDiagram *pw_test_hostile_diagram (void);

/* Two rows of states with a loop, opposite edges, a word, a caption and a note. */
PwDiagram *pw_test_sample_diagram (void);

/* A copy of the bytes as a string; it takes them. */
char *pw_test_take_text (GBytes *bytes);

/* Skips the test, and returns FALSE, unless the program is installed. */
gboolean pw_test_needs (const char *program);

/* A new, empty folder that goes when the test ends. Do not free its name. */
const char *pw_test_folder (void);
void pw_test_put_file (const char *folder, const char *name, GBytes *contents);

/* Runs a shell command in `folder`, asserts that it succeeds, and returns all that it printed. */
char *pw_test_run (const char *folder, const char *command);

#define pw_assert_contains(text, part)                                                             \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr (text, part) == NULL)                                                               \
      g_error ("%s: no “%s” in:\n%s", G_STRLOC, part, text);                                       \
  }                                                                                                \
  G_STMT_END

/* A line for each shape, with numbers to two decimals: scenes that look the same give equal text.
 */
char *pw_scene_to_string (const PwScene *self);

/* A line of text as it lands on the picture. */
typedef struct {
  const char *line; /* Owned by the scene. */
  PwRect bounds;
  double size; /* The size that it is set in, in pixels. */
  gboolean bold;
} PwPlacedText;

/* The scene's PwPlacedTexts that are not clipped away. The caller owns the array. */
GArray *pw_test_list_texts (const PwScene *scene);
