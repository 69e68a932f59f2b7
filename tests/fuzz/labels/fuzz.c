/* Whatever is typed as a label can be shown for editing, typed again, saved and reopened. */

#include "pw-alphabet.h"
#include "pw-fuzz.h"
#include "pw-jff.h"
#include "pw-label-guess.h"
#include "pw-label.h"
#include "pw-load.h"

static void
check_saving (const char *const *labels)
{
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  PwId state = pw_diagram_add_state (diagram, labels[0], (PwPoint){ 0, 0 });
  PwId edge = pw_diagram_add_transitions (diagram, state, state, labels);
  g_autoptr (GBytes) saved = pw_jff_write (diagram, NULL);
  g_autoptr (PwLoaded) loaded = pw_load_bytes (saved, PW_LOAD_DEFAULT, NULL, NULL);

  g_assert_cmpstr (pw_diagram_state_at (loaded->diagram, 0)->name, ==, labels[0]);
  g_assert_cmpstrv (pw_diagram_edge_at (loaded->diagram, 0)->labels,
                    pw_diagram_get_edge (diagram, edge)->labels);
}

/* The text as a file's label: what its author is taken to have meant needs no further fix. */
static void
check_guess (const char *label, PwLabelScope *scope, PwId from)
{
  g_auto (GStrv) meant = NULL;
  PwNoticeKind kind;

  if (!pw_label_guess_meaning (label, scope, from, &kind, &meant))
    return;
  for (guint i = 0; meant != NULL && meant[i] != NULL; i++) {
    g_auto (GStrv) again = NULL;

    pw_label_guess_meaning (meant[i], scope, from, &kind, &again);
    g_assert_null (again);
  }
}

void
pw_fuzz_target (GBytes *input)
{
  g_autofree char *typed = pw_fuzz_to_string (input);
  g_autoptr (PwDiagram) diagram = pw_diagram_new ();
  PwId state = pw_diagram_add_state (diagram, "q", (PwPoint){ 0, 0 });

  pw_diagram_set_alphabet (diagram, " ,ab{Σε");
  pw_diagram_add_transition (diagram, state, state, "a");

  g_autoptr (PwLabelScope) scope = pw_label_scope_new (diagram, PW_LABELS_TYPED);
  PwLabelReading reading = { .source = PW_LABELS_TYPED, .scope = scope, .from = state };
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) labels = pw_labels_read (typed, &reading, &error);

  g_free (pw_alphabet_parse (typed, NULL));
  if (g_utf8_validate (typed, -1, NULL))
    check_guess (typed, scope, state);
  if (labels == NULL) {
    pw_fuzz_assert_refusal (error);
    return;
  }

  g_autofree char *shown = pw_labels_to_typed ((const char *const *) labels, NULL);
  g_auto (GStrv) again = pw_labels_parse (shown, &error);

  /* Escapes can take a text past the limit. */
  if (g_error_matches (error, PW_ERROR, PW_ERROR_LIMIT))
    return;
  g_assert_no_error (error);
  g_assert_cmpstrv (again, labels);
  check_saving ((const char *const *) labels);
}
