/* TikZ as a person would write it: named nodes of the automata library, and edges that follow them
 * when they are moved. Bends and loops are given in TikZ's own terms, fitted to the drawing. */

#include "pw-tikz.h"
#include "pw-ascii-printf.h"

#include "pw-figure.h"
#include "pw-label.h"
#include "pw-node-names.h"
#include "pw-tex-escape.h"

#define PIXELS_PER_CM 45.0 /* Makes a state the size of the library's. */
#define LONGEST_SIDE 300.0 /* In cm. TikZ's arithmetic overflows on a much larger picture. */
/* The distance from a curve's end to its control point at looseness 1, as a share of the chord. */
#define TIKZ_HANDLE 0.3915
#define TIKZ_LEVEL 0.05 /* The sine of the steepest slope that `auto` treats as horizontal. */
#define LOOP_SNAP 12.0  /* Degrees from above, below, left or right that still count as such. */

PwDiagramWriter pw_tikz_write;

/* LaTeX redefines \@nodocument at \begin{document}, which tells \input from a run of its own. */
static const char opening[] =
    "% Compile this file by itself, or \\input it into a document whose preamble has\n"
    "%   \\usepackage{tikz} " PW_TIKZ_LIBRARIES "\n"
    "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\else\n"
    "  \\documentclass{article}\n"
    "  \\usepackage{tikz}\n"
    "  " PW_TIKZ_LIBRARIES "\n"
    "  \\begin{document}\n"
    "  \\def\\powersetpage{\\egroup\\hoffset=\\dimexpr 6pt-1in\\relax \\voffset=\\hoffset\n"
    "    \\ifdefined\\pdfpagewidth\n"
    "      \\pdfpagewidth=\\dimexpr\\wd0+12pt\\relax \\pdfpageheight=\\dimexpr\\ht0+12pt\\relax\n"
    "    \\fi\n"
    "    \\shipout\\box0 \\end{document}}\n"
    "  \\setbox0=\\hbox\\bgroup\n"
    "\\fi\n";

typedef struct {
  GString *text;
  const PwDiagram *diagram;
  const PwNotation *notation;
  GStrv nodes;
  PwPoint origin;
  double shrink; /* Of the distances between states, to keep within LONGEST_SIDE. */
} Writer;

static const char *
node_of (const Writer *self, PwId state)
{
  return self->nodes[pw_diagram_index_of (self->diagram, state)];
}

static PwPoint
to_cm (const Writer *self, PwPoint p)
{
  double scale = self->shrink / PIXELS_PER_CM;

  return (PwPoint){ (p.x - self->origin.x) * scale, (self->origin.y - p.y) * scale };
}

/* In degrees, anticlockwise from the right. */
static double
bearing (PwPoint from, PwPoint to)
{
  return atan2 (from.y - to.y, to.x - from.x) * 180 / G_PI;
}

static const char *
nearest_side (double degrees)
{
  static const char *const sides[] = { "right", "above", "left", "below" };

  return sides[(lround (degrees / 90) + 4) % 4];
}

static void
append_lines (GString *tikz, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  g_string_append_c (tikz, '{');
  for (guint i = 0; lines[i] != NULL; i++) {
    g_string_append (tikz, i > 0 ? "\\\\" : "");
    g_string_append (tikz, *lines[i] == '\0' ? "~" : "");
    pw_tex_append (tikz, lines[i]);
  }
  g_string_append_c (tikz, '}');
}

static void
append_state (const Writer *self, const PwState *state)
{
  g_autofree char *name = pw_figure_get_name (state->name, self->notation);
  const char *node = node_of (self, state->id);

  g_string_append (self->text, "  \\node[state");
  if (pw_diagram_is_start (self->diagram, state->id)) {
    PwCurve arrow = pw_diagram_get_start_arrow (self->diagram, state->id);
    const char *side = nearest_side (bearing (arrow.p[3], arrow.p[0]));

    pw_ascii_printf (self->text, g_str_equal (side, "left") ? ", initial" : ", initial %s", side);
  }
  pw_ascii_printf (self->text, "%s%s] (%s) at (%p) ", state->accepting ? ", accepting" : "",
                   state->size.x > 2 * PW_STATE_RADIUS ? ", wide" : "", node,
                   to_cm (self, state->position));
  append_lines (self->text, name);
  g_string_append (self->text, ";\n");

  if (state->caption != NULL) {
    pw_ascii_printf (self->text, "  \\node[below, font=\\footnotesize] at (%s.south) ", node);
    append_lines (self->text, state->caption);
    g_string_append (self->text, ";\n");
  }
}

static void
append_loop (GString *tikz, const PwState *state, const PwCurve *curve)
{
  double axis = bearing (state->position, pw_curve_point (curve, 0.5));

  if (fabs (remainder (axis, 90)) <= LOOP_SNAP)
    pw_ascii_printf (tikz, "[loop %s]", nearest_side (axis));
  else
    pw_ascii_printf (tikz, "[out=%f, in=%f, loop]", round (axis + 15), round (axis - 15));
}

/* How far `point` is to the left of the line through `from` at the bearing `degrees`. */
static double
leftward (PwPoint from, double degrees, PwPoint point)
{
  return pw_point_distance (from, point) * sin ((bearing (from, point) - degrees) * G_PI / 180);
}

/* Chooses TikZ's angles to match the ends of our curve, and its looseness to match the midpoint. */
static void
append_bend (GString *tikz, const PwState *from, const PwState *to, const PwCurve *curve)
{
  double chord = bearing (from->position, to->position);
  double out = bearing (from->position, curve->p[0]), in = bearing (to->position, curve->p[3]);
  double leaving = remainder (out - chord, 360), arriving = remainder (chord + 180 - in, 360);

  if (fabs (leaving) < 1.5 && fabs (arriving) < 1.5)
    return;

  if (fabs (leaving - arriving) < 4)
    pw_ascii_printf (tikz, "[bend %s=%f", leaving > 0 ? "left" : "right",
                     round (fabs (leaving + arriving) / 2));
  else
    pw_ascii_printf (tikz, "[out=%f, in=%f", round (out), round (in));

  PwPoint between = pw_point_lerp (curve->p[0], curve->p[3], 0.5);
  double sag = leftward (between, chord, pw_curve_point (curve, 0.5));
  double tikz_sag = 3.0 / 8 * TIKZ_HANDLE * pw_point_distance (curve->p[0], curve->p[3]) *
                    (sin (leaving * G_PI / 180) + sin (arriving * G_PI / 180));

  if (fabs (tikz_sag) > 1 && fabs (sag - tikz_sag) > 4)
    pw_ascii_printf (tikz, ", looseness=%f", round (10 * CLAMP (sag / tikz_sag, 0.1, 8)) / 10);
  g_string_append_c (tikz, ']');
}

/* TikZ's `auto` anchors a label to the curve by a corner, or by a side where the curve is nearly
 * horizontal or vertical. Returns the curve parameter nearest to that anchor of our label. */
static double
find_label_place (const PwEdgeShape *shape, PwPoint away)
{
  PwPoint hook = pw_rect_centre (shape->label);
  double best = 0.5;

  hook.x -= fabs (away.x) > TIKZ_LEVEL ? copysign (shape->label.width / 2, away.x) : 0;
  hook.y -= fabs (away.y) > TIKZ_LEVEL ? copysign (shape->label.height / 2, away.y) : 0;
  for (guint i = 1; i < 20; i++)
    if (pw_point_distance (pw_curve_point (&shape->curve, i / 20.0), hook) <
        pw_point_distance (pw_curve_point (&shape->curve, best), hook))
      best = i / 20.0;
  return best;
}

static void
append_label (const Writer *self, const PwEdge *edge, const PwEdgeShape *shape)
{
  g_autoptr (GArray) pieces = pw_labels_get_pieces (edge->labels, self->notation);
  double t = 0.5 + edge->route.label_shift;
  PwPoint direction = pw_curve_direction (&shape->curve, t), left = { direction.y, -direction.x };
  PwPoint offset = pw_point_sub (pw_rect_centre (shape->label), pw_curve_point (&shape->curve, t));
  gboolean swap = left.x * offset.x + left.y * offset.y < 0, is_loop = edge->from == edge->to;

  if (!is_loop && shape->label.width > PW_STATE_RADIUS)
    t = find_label_place (shape, pw_point_scale (left, swap ? -1 : 1));

  /* `loop above` and its like turn `auto` off. */
  g_string_append (self->text, " node");
  if (fabs (t - 0.5) >= 0.02)
    pw_ascii_printf (self->text, "[%s%spos=%f]", is_loop ? "auto, " : "", swap ? "swap, " : "", t);
  else if (swap)
    g_string_append (self->text, "[swap]");

  g_string_append (self->text, " {");
  for (guint i = 0; i < pieces->len; i++) {
    const PwLabelPiece *piece = &g_array_index (pieces, PwLabelPiece, i);

    if (i > 0)
      g_string_append (self->text, piece->starts_line ? ",\\\\" : PW_LABEL_SEPARATOR);
    g_string_append (self->text, piece->kind == PW_PIECE_WORD ? "{\\fboxsep=1.5pt\\fbox{" : "");
    pw_tex_append (self->text, piece->text);
    g_string_append (self->text, piece->kind == PW_PIECE_WORD ? "}}" : "");
  }
  g_string_append_c (self->text, '}');
}

static void
append_edge (const Writer *self, const PwEdge *edge)
{
  const PwState *from = pw_diagram_get_state (self->diagram, edge->from);
  const PwState *to = pw_diagram_get_state (self->diagram, edge->to);
  PwEdgeShape shape = pw_diagram_get_edge_shape (self->diagram, edge);

  pw_ascii_printf (self->text, "  \\path[->] (%s) edge", node_of (self, from->id));
  if (from == to)
    append_loop (self->text, from, &shape.curve);
  else
    append_bend (self->text, from, to, &shape.curve);
  append_label (self, edge, &shape);
  pw_ascii_printf (self->text, " (%s);\n", node_of (self, to->id));
}

static void
append_note (const Writer *self, const PwNote *note, gboolean monochrome)
{
  pw_ascii_printf (self->text,
                   "  \\node[%s, rounded corners=2pt, inner sep=4pt, align=left, "
                   "font=\\footnotesize, anchor=north west]\n    at (%p) ",
                   monochrome ? "draw, thin" : "fill=yellow!15", to_cm (self, note->position));
  append_lines (self->text, note->text);
  g_string_append (self->text, ";\n");
}

static void
append_style (const Writer *self, gboolean monochrome)
{
  pw_ascii_printf (self->text,
                   "\\begin{tikzpicture}[>={Stealth[round]}, semithick, auto, align=center, "
                   "inner sep=2pt,\n"
                   "    initial text={}, every loop/.style={distance=9mm}, "
                   "double distance=1.4pt,\n"
                   "    wide/.style={rounded rectangle, inner xsep=6pt, inner ysep=4pt},\n"
                   "    every state/.style={%s}]\n",
                   monochrome ? "fill=white" : "draw=blue!25!black, fill=blue!5");
}

char *
pw_tikz_from_diagram (const PwDiagram *diagram, const PwExportOptions *options)
{
  g_auto (GStrv) nodes = pw_name_nodes (diagram);
  PwRect bounds = pw_diagram_get_bounds (diagram);
  Writer self = {
    g_string_new (options->fragment ? "% Needs \\usepackage{tikz} " PW_TIKZ_LIBRARIES "\n"
                                    : opening),
    diagram,
    &options->notation,
    nodes,
    nodes[0] != NULL ? pw_diagram_state_at (diagram, 0)->position : pw_rect_centre (bounds),
    fmin (1, LONGEST_SIDE * PIXELS_PER_CM / fmax (1, MAX (bounds.width, bounds.height))),
  };

  append_style (&self, options->monochrome);
  for (guint i = 0; i < pw_diagram_n_notes (diagram); i++)
    append_note (&self, pw_diagram_note_at (diagram, i), options->monochrome);
  for (guint i = 0; i < pw_diagram_n_states (diagram); i++)
    append_state (&self, pw_diagram_state_at (diagram, i));
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++)
    append_edge (&self, pw_diagram_edge_at (diagram, i));
  g_string_append (self.text, options->fragment
                                  ? "\\end{tikzpicture}\n"
                                  : "\\end{tikzpicture}%\n\\csname powersetpage\\endcsname\n");
  return g_string_free (self.text, FALSE);
}

GBytes *
pw_tikz_write (const PwDiagram *diagram, const PwExportOptions *options, const PwBudget *budget,
               GError **error)
{
  char *text = pw_tikz_from_diagram (diagram, options);

  return g_bytes_new_take (text, strlen (text));
}
