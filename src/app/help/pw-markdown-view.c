#include "pw-markdown-view.h"

#define SHORT_CELL 22 /* A table's cell of up to this many characters is not wrapped. */

typedef struct {
  char **line; /* The next one to read. */
  const char *folder;
  GCallback follow_link;
  gpointer data;
  GRegex *spans, *bullet, *bars;
} Reader;

/* The groups of the expression for spans. */
enum {
  CODE = 1,
  BOLD,
  ITALIC,
  LINK_TITLE,
  LINK_ADDRESS,
  ESCAPED,
};

static gboolean
replace_span_cb (const GMatchInfo *match, GString *markup, gpointer data)
{
  int kind = g_match_info_get_match_count (match) - 1;
  g_autofree char *text = g_match_info_fetch (match, kind == LINK_ADDRESS ? LINK_TITLE : kind);

  if (kind == CODE || kind == ESCAPED) {
    g_string_append_printf (markup, kind == CODE ? "<tt>%s</tt>" : "%s", text);
    return FALSE;
  }

  g_autofree char *inner = g_regex_replace_eval (g_match_info_get_regex (match), text, -1, 0, 0,
                                                 replace_span_cb, NULL, NULL);
  g_autofree char *address = g_match_info_fetch (match, LINK_ADDRESS);

  if (kind != LINK_ADDRESS)
    g_string_append_printf (markup, kind == BOLD ? "<b>%s</b>" : "<i>%s</i>", inner);
  else if (*address != '#')
    g_string_append_printf (markup, "<a href=\"%s\">%s</a>", address, inner);
  else
    g_string_append (markup, inner);
  return FALSE;
}

static GtkWidget *
text_new (Reader *reader, const char *text, const char *style)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);
  g_autofree char *markup =
      g_regex_replace_eval (reader->spans, escaped, -1, 0, 0, replace_span_cb, NULL, NULL);
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "use-markup", TRUE, "label", markup, "wrap", TRUE, "wrap-mode",
                    PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0, NULL);

  if (style != NULL)
    gtk_widget_add_css_class (label, style);
  g_signal_connect_swapped (label, "activate-link", reader->follow_link, reader->data);
  return label;
}

static gboolean
at (Reader *reader, const char *prefix)
{
  return *reader->line != NULL &&
         g_str_has_prefix (*reader->line + strspn (*reader->line, " "), prefix);
}

static gboolean
at_bullet (Reader *reader)
{
  return *reader->line != NULL && g_regex_match (reader->bullet, *reader->line, 0, NULL);
}

/* Joins the present line, from `start` on, with those that continue it. */
static char *
read_paragraph (Reader *reader, const char *start)
{
  GString *text = g_string_new (start);

  for (reader->line++; *reader->line != NULL && **reader->line != '\0' && !at_bullet (reader) &&
                       !at (reader, "```");
       reader->line++)
    g_string_append_printf (text, " %s", g_strchug (*reader->line));
  return g_string_free (text, FALSE);
}

static GtkWidget *
read_heading (Reader *reader)
{
  static const char *const styles[] = { "title-1", "title-3", "heading" };
  const char *line = *reader->line++;
  gsize level = strspn (line, "#");

  return text_new (reader, line + level + strspn (line + level, " "),
                   styles[CLAMP (level, 1, 3) - 1]);
}

static GtkWidget *
read_list (Reader *reader)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 9, NULL);

  for (int row = 0; at_bullet (reader); row++) {
    char *marker = g_strchug (*reader->line), *space = strchr (marker, ' ');
    g_autofree char *text = read_paragraph (reader, space + 1);

    *space = '\0';
    gtk_grid_attach (grid,
                     g_object_new (GTK_TYPE_LABEL, "label",
                                   g_ascii_isdigit (*marker) ? marker : "•", "yalign", 0.0, NULL),
                     0, row, 1, 1);
    gtk_grid_attach (grid, text_new (reader, text, NULL), 1, row, 1, 1);
  }
  return GTK_WIDGET (grid);
}

static GtkWidget *
read_code (Reader *reader)
{
  gboolean fenced = at (reader, "```");
  g_autoptr (GString) code = g_string_new (NULL);

  for (reader->line += fenced;
       *reader->line != NULL &&
       (fenced ? !at (reader, "```") : g_str_has_prefix (*reader->line, "    "));
       reader->line++)
    g_string_append_printf (code, "%s\n", *reader->line + (fenced ? 0 : 4));
  reader->line += fenced && *reader->line != NULL;

  return g_object_new (GTK_TYPE_LABEL, "label", g_strchomp (code->str), "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "selectable", TRUE, "css-classes",
                       (const char *[]){ "monospace", "card", NULL }, NULL);
}

static GtkWidget *
read_table (Reader *reader)
{
  GtkGrid *grid =
      g_object_new (GTK_TYPE_GRID, "css-classes", (const char *[]){ "table", NULL }, NULL);

  for (int row = 0; at (reader, "|"); row++, reader->line++) {
    g_auto (GStrv) cells = g_regex_split (reader->bars, *reader->line, 0);

    /* The second line only says how the columns align. */
    for (int i = 1; row != 1 && cells[i] != NULL && cells[i + 1] != NULL; i++) {
      g_autoptr (GString) text = g_string_new (g_strstrip (cells[i]));

      g_string_replace (text, "\\|", "|", 0);

      GtkWidget *cell = text_new (reader, text->str, row == 0 ? "heading" : NULL);
      gtk_label_set_width_chars (GTK_LABEL (cell),
                                 (int) MIN (g_utf8_strlen (text->str, -1), SHORT_CELL) / 2);
      gtk_grid_attach (grid, cell, i, row, 1, 1);
    }
  }
  return GTK_WIDGET (grid);
}

static GtkWidget *
read_picture (Reader *reader)
{
  g_autofree char *text = read_paragraph (reader, *reader->line + strlen ("!["));
  g_auto (GStrv) parts = g_strsplit (text, "](", 2);
  g_autofree char *path =
      g_strdup_printf ("%s/%.*s", reader->folder, (int) strcspn (parts[1], ")"), parts[1]);
  GtkWidget *picture = gtk_picture_new_for_resource (path);

  gtk_picture_set_alternative_text (GTK_PICTURE (picture), parts[0]);
  gtk_picture_set_content_fit (GTK_PICTURE (picture), GTK_CONTENT_FIT_SCALE_DOWN);
  return picture;
}

static GtkWidget *
read_block (Reader *reader)
{
  if (at (reader, "```") || g_str_has_prefix (*reader->line, "    "))
    return read_code (reader);
  if (at (reader, "#"))
    return read_heading (reader);
  if (at (reader, "|"))
    return read_table (reader);
  if (at (reader, "!["))
    return read_picture (reader);
  if (at_bullet (reader))
    return read_list (reader);

  g_autofree char *text = read_paragraph (reader, g_strchug (*reader->line));
  return text_new (reader, text, NULL);
}

GtkWidget *
pw_markdown_view_new (const char *markdown, const char *folder, GCallback follow_link,
                      gpointer data)
{
  g_auto (GStrv) lines = g_strsplit (markdown, "\n", -1);
  g_autoptr (GRegex) spans = g_regex_new ("`([^`]+)`|\\*\\*(.+?)\\*\\*|(?<!\\w)\\*(\\w[^*`]*)\\*|"
                                          "\\[([^]]+)\\]\\(([^)]+)\\)|\\\\([*_\\\\])",
                                          0, 0, NULL);
  g_autoptr (GRegex) bullet = g_regex_new ("^ {0,3}([-*]|\\d+\\.) ", 0, 0, NULL);
  g_autoptr (GRegex) bars = g_regex_new ("(?<!\\\\)\\|", 0, 0, NULL);
  Reader reader = { lines, folder, follow_link, data, spans, bullet, bars };
  GtkWidget *view = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);

  gtk_widget_add_css_class (view, "manual");
  while (*reader.line != NULL)
    if (**reader.line == '\0')
      reader.line++;
    else
      gtk_box_append (GTK_BOX (view), read_block (&reader));
  return view;
}
