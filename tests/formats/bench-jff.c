/* Usage: bench-jff
 * Processor time and peak memory for writing and opening a DFA of two symbols, at two sizes. */

#include <sys/resource.h>
#include <time.h>

#include "pw-jff.h"
#include "pw-load.h"

#define COLUMNS 100

/* A grid in which each state leads to its neighbours on the right and below. */
static PwDiagram *
make_grid (guint n_states)
{
  PwDiagram *diagram = pw_diagram_new ();

  for (guint i = 0; i < n_states; i++) {
    g_autofree char *name = g_strdup_printf ("q%u", i);
    guint row = i / COLUMNS;

    pw_diagram_add_state (diagram, name, (PwPoint){ 150.0 * (i % COLUMNS), 150.0 * row });
  }
  for (guint i = 0; i < n_states; i++) {
    PwId from = pw_diagram_state_at (diagram, i)->id;
    guint right = (i + 1) % COLUMNS != 0 ? i + 1 : i,
          below = i + COLUMNS < n_states ? i + COLUMNS : i;

    pw_diagram_add_transition (diagram, from, pw_diagram_state_at (diagram, right)->id, "a");
    pw_diagram_add_transition (diagram, from, pw_diagram_state_at (diagram, below)->id, "b");
  }
  return diagram;
}

static double
seconds_since (clock_t began)
{
  return (double) (clock () - began) / CLOCKS_PER_SEC;
}

/* As JFLAP would have saved it, with nothing to say how its edges are routed. */
static GBytes *
forget_routes (GBytes *ours)
{
  char *text = g_strndup (g_bytes_get_data (ours, NULL), g_bytes_get_size (ours));

  strstr (text, PW_JFF_NAMESPACE)[0] = 'x';
  return g_bytes_new_take (text, g_bytes_get_size (ours));
}

static double
time_opening (GBytes *bytes)
{
  clock_t began = clock ();
  g_autoptr (PwLoaded) loaded = pw_load_bytes (bytes, PW_LOAD_DEFAULT, NULL, NULL);

  g_assert_nonnull (loaded);
  return seconds_since (began);
}

static void
measure (guint n_states)
{
  PwDiagram *grid = make_grid (n_states);
  clock_t began = clock ();
  g_autoptr (GBytes) ours = pw_jff_write (grid, NULL);
  double writing = seconds_since (began);
  struct rusage usage;

  pw_diagram_free (grid);

  double opening = time_opening (ours);
  getrusage (RUSAGE_SELF, &usage);

  g_autoptr (GBytes) foreign = forget_routes (ours);
  g_print ("%7u %8.1f %7.2f %7.2f %8ld %16.2f\n", n_states, g_bytes_get_size (ours) / 1048576.0,
           writing, opening, usage.ru_maxrss / 1024, time_opening (foreign));
}

int
main (void)
{
  g_print (" states file MiB write s  open s peak MiB open and route s\n");
  measure (PW_MAX_DIAGRAM_STATES / 10);
  measure (PW_MAX_DIAGRAM_STATES);
  return 0;
}
