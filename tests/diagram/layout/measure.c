/* Prints the figures of docs/layout.md. With a folder as its argument, it also saves every diagram
 * there as a .jff file, to be looked at. */

#include "pw-audit.h"
#include "pw-corpus.h"
#include "pw-jff.h"
#include "pw-label.h"
#include "pw-layout.h"
#include "pw-route.h"
#include "pw-test.h"

#include <gio/gio.h>
#include <stdio.h>
#include <time.h>

#include "pw-file.h"

#define RANDOM_NFAS 250
#define POINTS_PER_INCH 72.0

static double
cpu_ms (void)
{
  return 1000.0 * (double) clock () / CLOCKS_PER_SEC;
}

/* The same boxes and labels, left to right. */
static char *
to_dot (const PwDiagram *diagram)
{
  GString *dot = g_string_new ("digraph { rankdir=LR; node [fixedsize=true, label=\"\"];\n");

  for (guint v = 0; v < pw_diagram_n_states (diagram); v++) {
    const PwState *state = pw_diagram_state_at (diagram, v);

    g_string_append_printf (dot, "%u [width=%f, height=%f];\n", state->id,
                            state->size.x / POINTS_PER_INCH, state->size.y / POINTS_PER_INCH);
  }
  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    g_autofree char *label = pw_labels_to_text (edge->labels, NULL);

    g_string_append_printf (dot, "%u -> %u [label=\"%s\"];\n", edge->from, edge->to,
                            g_strcanon (label, G_CSET_a_2_z ", ", 'x'));
  }
  return g_string_free (g_string_append (dot, "}\n"), FALSE);
}

/* From a line "edge TAIL HEAD N X1 Y1 … XN YN …" of dot's plain output. */
static GArray *
read_spline (const char *line)
{
  g_auto (GStrv) fields = g_strsplit (line, " ", -1);
  GArray *path = g_array_new (FALSE, FALSE, sizeof (PwPoint));
  guint64 n_points = g_ascii_strtoull (fields[3], NULL, 10);

  for (guint first = 0; first + 3 < n_points; first += 3) {
    PwCurve curve;

    for (guint i = 0; i < 4; i++)
      curve.p[i] = pw_point_scale ((PwPoint){ g_ascii_strtod (fields[4 + 2 * (first + i)], NULL),
                                              g_ascii_strtod (fields[5 + 2 * (first + i)], NULL) },
                                   POINTS_PER_INCH);
    pw_audit_trace (path, &curve);
  }
  return path;
}

static guint
count_dot_crossings (const PwDiagram *diagram)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) dot =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error,
                        "dot", "-Tplain", NULL);
  g_autofree char *input = to_dot (diagram), *output = NULL;

  if (dot == NULL || !g_subprocess_communicate_utf8 (dot, input, NULL, &output, NULL, &error))
    g_error ("Graphviz's dot is needed: %s", error->message);

  g_auto (GStrv) lines = g_strsplit (output, "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    if (g_str_has_prefix (*line, "edge "))
      g_ptr_array_add (paths, read_spline (*line));
  return pw_audit_count_crossings (paths);
}

static void
print_quality (const char *title, const GPtrArray *samples, guint fewest, guint most)
{
  guint n = 0, overlapping = 0, pierced = 0, colliding = 0, ours = 0, dots = 0, fewer = 0, more = 0;
  double total_ms = 0, longest_ms = 0;

  for (guint i = 0; i < samples->len; i++) {
    const PwDiagram *diagram = ((const PwSample *) samples->pdata[i])->diagram;

    if (pw_diagram_n_states (diagram) < fewest || pw_diagram_n_states (diagram) > most)
      continue;

    g_autoptr (PwDiagram) copy = pw_diagram_copy (diagram);
    double began = cpu_ms ();
    pw_layout (copy, PW_LAYOUT_LAYERED, NULL, NULL);
    double ms = cpu_ms () - began;
    PwAudit audit = pw_audit (copy);
    guint theirs = count_dot_crossings (copy);

    n++;
    overlapping += audit.overlaps > 0;
    pierced += audit.piercings > 0;
    colliding += audit.collisions > 0;
    ours += audit.crossings;
    dots += theirs;
    fewer += audit.crossings < theirs;
    more += audit.crossings > theirs;
    total_ms += ms;
    longest_ms = MAX (longest_ms, ms);
  }
  if (n > 0)
    printf ("| %s | %u–%u | %u | %u | %u | %u | %u | %u | %u / %u | %.0f / %.0f |\n", title, fewest,
            most, n, overlapping, pierced, colliding, ours, dots, fewer, more, total_ms / n,
            longest_ms);
}

static void
measure_corpus (const char *title, GPtrArray *sources, const char *folder)
{
  g_autoptr (GPtrArray) samples = pw_corpus_convert (sources, 40);

  print_quality (title, samples, 1, 8);
  print_quality (title, samples, 9, 16);
  print_quality (title, samples, 17, 40);
  for (guint i = 0; folder != NULL && i < samples->len; i++) {
    const PwSample *sample = samples->pdata[i];
    g_autofree char *path = g_strdup_printf ("%s/%s.jff", folder, sample->name);
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) jff = pw_jff_write (sample->diagram, &error);

    if (jff == NULL || !pw_file_write (path, jff, &error))
      g_error ("%s: %s", path, error->message);
  }
  g_ptr_array_unref (sources);
}

/* Takes the diagram. A drag carries its middle state 300 pixels in 60 frames. */
static void
print_speed (const char *title, PwDiagram *diagram)
{
  double began = cpu_ms (), slowest = 0;

  pw_layout (diagram, PW_LAYOUT_LAYERED, NULL, NULL);

  double laid_out = cpu_ms ();
  pw_route_all (diagram);

  double routed = cpu_ms ();
  PwId id = pw_diagram_state_at (diagram, pw_diagram_n_states (diagram) / 2)->id;
  for (guint frame = 0; frame < 60; frame++) {
    PwPoint at = pw_diagram_get_state (diagram, id)->position;
    double before = cpu_ms ();

    pw_diagram_move_state (diagram, id, pw_point_add (at, (PwPoint){ 4, 3 }));
    pw_route_near (diagram, &id, 1);
    slowest = fmax (slowest, cpu_ms () - before);
  }
  printf ("| %s | %u | %u | %.0f | %.0f | %.1f / %.1f |\n", title, pw_diagram_n_states (diagram),
          pw_diagram_n_edges (diagram), laid_out - began, routed - laid_out,
          (cpu_ms () - routed) / 60, slowest);
  pw_diagram_free (diagram);
}

int
main (int argc, char **argv)
{
  g_autofree char *files = pw_test_shared_path ("jflap-files");
  const char *folder = argc > 1 ? argv[1] : NULL;

  puts ("| Graph | States | Edges | Layout, ms | Routing again, ms | Drag frame, mean / most ms |\n"
        "|---|--:|--:|--:|--:|--:|");
  print_speed ("Near edges", pw_corpus_tangle (135, 3, 8));
  print_speed ("7th from last", pw_corpus_nth_last (7));
  print_speed ("12th from last", pw_corpus_nth_last (12));
  print_speed ("Near edges", pw_corpus_tangle (4096, 3, 8));
  print_speed ("Near edges", pw_corpus_tangle (100000, 3, 8));
  print_speed ("Any edges", pw_corpus_tangle (1000, 26, 1000));
  print_speed ("Any edges", pw_corpus_tangle (100000, 10, 100000));

  puts (
      "\n| From | States | Diagrams | With overlaps | With pierced states | With label collisions "
      "| Crossings | dot's | Fewer / more than dot | Mean / most ms |\n"
      "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
  if (files != NULL)
    measure_corpus ("Real files", pw_corpus_read (files), folder);
  measure_corpus ("Random NFAs", pw_corpus_random (RANDOM_NFAS), folder);
  return 0;
}
