#include "pw-render-test.h"

const char *const pw_hostile_texts[] = {
  "a&b",  "$x_1$", "\"",    "<b>",     "\\",   "\\end{x}", "%#^~",  "{",    "}",   "[x]",
  "*a*",  "a|b",   "&amp;", "\\N\\l",  "node", "node",     "a--b",  "`'?`", "(;)", "é→ß",
  "中文", "Ж",     "]]>",   "a\n\n[b", "1.5",  "s0",       "\\par", "",     NULL,
};

PwDiagram *
pw_test_hostile_diagram (void)
{
  PwDiagram *diagram = pw_diagram_new ();
  PwId previous = PW_NO_ID;

  for (guint i = 0; pw_hostile_texts[i] != NULL; i++) {
    const char *text = pw_hostile_texts[i];
    guint row = i / 6;
    PwPoint at = { 170 * (i % 6), 170 * row };
    PwId id = pw_diagram_add_state (diagram, text, at);
    PwState state = *pw_diagram_get_state (diagram, id);

    state.caption = text;
    state.accepting = i % 2 == 1;
    pw_diagram_put_state (diagram, &state);
    pw_diagram_add_note (diagram, text, (PwPoint){ at.x + 40, at.y + 50 });
    pw_diagram_add_transition (diagram, i > 0 ? previous : id, id, text);
    previous = id;
  }
  pw_diagram_set_start (diagram, pw_diagram_state_at (diagram, 0)->id);
  return diagram;
}

PwDiagram *
pw_test_sample_diagram (void)
{
  PwDiagram *diagram = pw_test_diagram ("q0-a->q1 q0-b->q1 q1-ε->q0 q1-[0-9]->q1 q1-ab->q2; q2");
  PwState last = *pw_diagram_state_at (diagram, 2);

  pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, 0)->id, (PwPoint){ 0, 0 });
  pw_diagram_move_state (diagram, pw_diagram_state_at (diagram, 1)->id, (PwPoint){ 135, 0 });
  last.position = (PwPoint){ 270, 90 };
  last.caption = "done";
  pw_diagram_put_state (diagram, &last);
  pw_diagram_add_note (diagram, "A note", (PwPoint){ 0, 80 });
  return diagram;
}

char *
pw_test_take_text (GBytes *bytes)
{
  g_assert_nonnull (bytes);

  char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_bytes_unref (bytes);
  return text;
}

gboolean
pw_test_needs (const char *program)
{
  g_autofree char *path = g_find_program_in_path (program);

  if (path == NULL)
    g_test_skip_printf ("%s is not installed", program);
  return path != NULL;
}

static void
remove_folder (gpointer path)
{
  g_autofree char *quoted = g_shell_quote (path);
  g_autofree char *command = g_strconcat ("rm -r ", quoted, NULL);

  g_free (pw_test_run (NULL, command));
  g_free (path);
}

const char *
pw_test_folder (void)
{
  char *path = g_dir_make_tmp ("powerset-render-XXXXXX", NULL);

  g_test_queue_destroy (remove_folder, path);
  return path;
}

void
pw_test_put_file (const char *folder, const char *name, GBytes *contents)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  g_assert_nonnull (contents);
  g_assert_true (g_file_set_contents (path, g_bytes_get_data (contents, NULL),
                                      (gssize) g_bytes_get_size (contents), NULL));
}

char *
pw_test_run (const char *folder, const char *command)
{
  g_autofree char *script = g_strconcat ("exec 2>&1; ", command, NULL);
  const char *argv[] = { "/bin/sh", "-c", script, NULL };
  char *output;
  int status;

  g_assert_true (
      g_spawn_sync (folder, (char **) argv, NULL, 0, NULL, NULL, &output, NULL, &status, NULL));
  if (status != 0)
    g_error ("%s failed:\n%s", command, output);
  return output;
}

static PwRect
map_rect (const PwGroup *group, PwRect r)
{
  return (PwRect){ group->offset.x + group->scale * r.x, group->offset.y + group->scale * r.y,
                   group->scale * r.width, group->scale * r.height };
}

static PwPlacedText
place_text (const PwShape *shape, const PwGroup *group)
{
  const PwTextStyle *style = &shape->text.style;
  double size = pw_font_fit (shape->text.line, style),
         width = pw_font_measure (shape->text.line, style) * size / style->size;
  PwRect bounds = pw_rect_around (shape->text.at, (PwPoint){ width, 0.8 * size });

  bounds.x += style->align == PW_ALIGN_LEFT    ? width / 2
              : style->align == PW_ALIGN_RIGHT ? -width / 2
                                               : 0;
  return (PwPlacedText){ shape->text.line, map_rect (group, bounds), size * group->scale,
                         style->bold };
}

GArray *
pw_test_list_texts (const PwScene *scene)
{
  GArray *texts = g_array_new (FALSE, FALSE, sizeof (PwPlacedText));
  g_autoptr (GArray) outer = g_array_new (FALSE, FALSE, sizeof (PwGroup));
  PwGroup group = { .scale = 1 }; /* All the groups so far as one, with its clip in pixels. */

  for (guint i = 0; i < pw_scene_n_shapes (scene); i++) {
    const PwShape *shape = pw_scene_shape_at (scene, i);

    if (shape->kind == PW_SHAPE_PUSH) {
      g_array_append_val (outer, group);
      group =
          (PwGroup){ pw_point_add (group.offset, pw_point_scale (shape->group.offset, group.scale)),
                     group.scale * shape->group.scale, 1,
                     pw_rect_is_empty (shape->group.clip) ? group.clip
                                                          : map_rect (&group, shape->group.clip) };
    } else if (shape->kind == PW_SHAPE_POP) {
      group = g_array_index (outer, PwGroup, outer->len - 1);
      g_array_set_size (outer, outer->len - 1);
    } else if (shape->kind == PW_SHAPE_TEXT) {
      PwPlacedText text = place_text (shape, &group);

      if (pw_rect_is_empty (group.clip) || pw_rect_overlaps (group.clip, text.bounds))
        g_array_append_val (texts, text);
    }
  }
  return texts;
}
