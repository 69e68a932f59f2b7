/* To add a format: write its writer in a new file, list that file in meson.build, and declare the
 * writer and add a row here. Buttons, menus and messages follow the order of the rows. */

#include "pw-export-format.h"

#include <glib/gi18n.h>

#define COLOR_OPTIONS (PW_EXPORT_OPTION_TRANSPARENT | PW_EXPORT_OPTION_MONOCHROME)

PwPictureWriter pw_png_write, pw_svg_write, pw_pdf_write;
PwDiagramWriter pw_tikz_write, pw_dot_write, pw_csv_table_write;
PwLessonWriter pw_slides_write, pw_solution_write_pdf, pw_solution_write_latex,
    pw_solution_write_markdown;
PwDiagramWriter pw_grammar_write_text, pw_grammar_write_jflap, pw_grammar_write_latex;

static const PwExportFormat formats[] = {
  {
      .id = "png",
      .suffix = "png",
      .holds = PW_EXPORT_DIAGRAM | PW_EXPORT_STEP,
      .options = COLOR_OPTIONS | PW_EXPORT_OPTION_PIXEL_SCALE | PW_EXPORT_OPTION_EMBED,
      .label = N_ ("_PNG"),
      .file_type = N_ ("PNG Pictures"),
      .purpose = N_ ("Pixels, for slides, word processors and chat."),
      .mime_type = "image/png",
      .write_picture = pw_png_write,
  },
  {
      .id = "svg",
      .suffix = "svg",
      .holds = PW_EXPORT_DIAGRAM | PW_EXPORT_STEP,
      .options = COLOR_OPTIONS | PW_EXPORT_OPTION_EMBED,
      .label = N_ ("_SVG"),
      .file_type = N_ ("SVG Pictures"),
      .purpose = N_ ("Sharp at any size, with text that can be edited."),
      .mime_type = "image/svg+xml",
      .write_picture = pw_svg_write,
  },
  {
      .id = "pdf",
      .suffix = "pdf",
      .holds = PW_EXPORT_DIAGRAM | PW_EXPORT_STEP,
      .options = COLOR_OPTIONS,
      .label = N_ ("P_DF"),
      .file_type = N_ ("PDF Documents"),
      .purpose = N_ ("Sharp at any size, cropped to the diagram."),
      .mime_type = "application/pdf",
      .write_picture = pw_pdf_write,
  },
  {
      .id = "tex",
      .suffix = "tex",
      .holds = PW_EXPORT_DIAGRAM,
      .options = PW_EXPORT_OPTION_MONOCHROME,
      .label = "TikZ",
      .file_type = N_ ("LaTeX Files"),
      .purpose = N_ ("LaTeX code with named states, which you can edit."),
      .write_diagram = pw_tikz_write,
  },
  {
      .id = "dot",
      .suffix = "dot",
      .holds = PW_EXPORT_DIAGRAM,
      .options = COLOR_OPTIONS,
      .label = "DOT",
      .file_type = N_ ("Graphviz Files"),
      .purpose = N_ ("A graph for Graphviz to lay out."),
      .write_diagram = pw_dot_write,
  },
  {
      .id = "csv",
      .suffix = "csv",
      .holds = PW_EXPORT_DIAGRAM,
      .label = "CSV",
      .file_type = N_ ("CSV Tables"),
      .purpose = N_ ("The transition table, for a spreadsheet. Powerset opens it again."),
      .write_diagram = pw_csv_table_write,
  },
  {
      .id = "pdf",
      .suffix = "pdf",
      .holds = PW_EXPORT_LESSON,
      .label = N_ ("_PDF"),
      .file_type = N_ ("PDF Documents"),
      .write_lesson = pw_solution_write_pdf,
  },
  {
      .id = "tex",
      .suffix = "tex",
      .holds = PW_EXPORT_LESSON,
      .label = N_ ("_LaTeX"),
      .file_type = N_ ("LaTeX Files"),
      .write_lesson = pw_solution_write_latex,
  },
  {
      .id = "md",
      .suffix = "md",
      .holds = PW_EXPORT_LESSON,
      .label = N_ ("_Markdown"),
      .file_type = N_ ("Markdown Files"),
      .write_lesson = pw_solution_write_markdown,
  },
  {
      .id = "pdf",
      .suffix = "pdf",
      .holds = PW_EXPORT_SLIDES,
      .label = N_ ("P_DF"),
      .file_type = N_ ("PDF Documents"),
      .write_lesson = pw_slides_write,
  },
  {
      .id = "txt",
      .suffix = "txt",
      .holds = PW_EXPORT_GRAMMAR,
      .label = N_ ("As _Text…"),
      .write_diagram = pw_grammar_write_text,
  },
  {
      .id = "jff",
      .suffix = "jff",
      .holds = PW_EXPORT_GRAMMAR,
      .label = N_ ("For _JFLAP…"),
      .write_diagram = pw_grammar_write_jflap,
  },
  {
      .id = "tex",
      .suffix = "tex",
      .holds = PW_EXPORT_GRAMMAR,
      .label = N_ ("For _LaTeX…"),
      .write_diagram = pw_grammar_write_latex,
  },
};

const PwExportFormat *
pw_export_format_next (PwExportContent content, const PwExportFormat *previous)
{
  for (gsize i = previous != NULL ? previous - formats + 1 : 0; i < G_N_ELEMENTS (formats); i++)
    if (formats[i].holds & content)
      return &formats[i];
  return NULL;
}

const PwExportFormat *
pw_export_format_find (PwExportContent content, const char *id)
{
  PW_EXPORT_FOREACH_FORMAT (format, content)
    if (g_str_equal (format->id, id))
      return format;
  return NULL;
}

const PwExportFormat *
pw_export_format_from_path (PwExportContent content, const char *path,
                            const PwExportFormat *preferred)
{
  const char *dot = strrchr (path, '.');
  const PwExportFormat *found = NULL;

  PW_EXPORT_FOREACH_FORMAT (format, content)
    if (dot != NULL && g_ascii_strcasecmp (dot + 1, format->suffix) == 0 &&
        (found == NULL || format == preferred))
      found = format;
  return found;
}

GStrv
pw_export_format_list_suffixes (PwExportContent content)
{
  g_autoptr (GStrvBuilder) suffixes = g_strv_builder_new ();

  PW_EXPORT_FOREACH_FORMAT (format, content) {
    g_autofree char *suffix = g_strconcat (".", format->suffix, NULL);

    if (pw_export_format_from_path (content, suffix, NULL) == format)
      g_strv_builder_add (suffixes, suffix);
  }
  return g_strv_builder_end (suffixes);
}

char *
pw_export_format_dup_name (const PwExportFormat *self)
{
  GString *name = g_string_new (_ (self->label));

  g_string_replace (name, "_", "", 1);
  return g_string_free (name, FALSE);
}
