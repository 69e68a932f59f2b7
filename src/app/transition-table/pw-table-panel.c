#include "pw-table-panel.h"

#include <glib/gi18n.h>

#include "pw-alphabet.h"
#include "pw-edit.h"
#include "pw-editor.h"
#include "pw-job.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-resources.h"
#include "pw-settings.h"
#include "pw-symbol-names.h"
#include "pw-table-view.h"

/* A diagram of up to this many states and edges is analysed on the main thread. */
#define SMALL_DIAGRAM 1000

#define PW_TYPE_TABLE_PANEL (pw_table_panel_get_type ())
G_DECLARE_FINAL_TYPE (PwTablePanel, pw_table_panel, PW, TABLE_PANEL, AdwBin)

struct _PwTablePanel {
  AdwBin parent_instance;

  GtkLabel *kind, *counts, *problem;
  GtkWidget *chips, *naming_offer;
  GtkPopover *symbol_popover;
  GtkEditable *symbol_entry;
  GtkToggleButton *toggles[PW_N_DIAGNOSTICS];

  PwTableView view;
  PwDiagnostics *findings; /* NULL when the diagram does not compile. */
  GSignalGroup *document_signals;
  GCancellable *surveying;
  gboolean with_epsilon, lighting;
};

G_DEFINE_FINAL_TYPE (PwTablePanel, pw_table_panel, ADW_TYPE_BIN)

/* All that the panel shows of one version of a diagram. */
typedef struct {
  PwTablePanel *panel;
  PwDiagram *diagram;
  guint64 checkpoint;
  gboolean with_epsilon;
  PwTransitions *table;
  PwDiagnostics *findings;
  GError *error;
} Survey;

static void
survey_free (gpointer data)
{
  Survey *survey = data;

  g_object_unref (survey->panel);
  g_clear_pointer (&survey->diagram, pw_diagram_free);
  g_clear_pointer (&survey->table, pw_transitions_free);
  g_clear_pointer (&survey->findings, pw_diagnostics_free);
  g_clear_error (&survey->error);
  g_free (survey);
}

static gpointer
survey_run (gpointer data, const PwBudget *budget, GError **error)
{
  Survey *survey = data;

  survey->findings = pw_diagnostics_new (survey->diagram, &survey->error);
  survey->table = pw_transitions_new (g_steal_pointer (&survey->diagram), survey->with_epsilon);
  return survey;
}

static char *
describe_finding (PwDiagnostic finding, guint n)
{
  PwNotation notation = pw_settings_get_notation ();

  switch (finding) {
  case PW_DIAGNOSTIC_STARTS:
    return g_strdup_printf (ngettext ("%u start state", "%u start states", n), n);
  case PW_DIAGNOSTIC_CHOICE:
    return g_strdup_printf (ngettext ("%u nondeterministic edge", "%u nondeterministic edges", n),
                            n);
  case PW_DIAGNOSTIC_EPSILON:
    /* Translators: %s is ε or λ. */
    return g_strdup_printf (ngettext ("%u %s edge", "%u %s edges", n), n,
                            pw_notation_empty_word (&notation));
  case PW_DIAGNOSTIC_MISSING:
    return g_strdup_printf (ngettext ("%u state lacks a move", "%u states lack a move", n), n);
  case PW_DIAGNOSTIC_UNREACHABLE:
    return g_strdup_printf (ngettext ("%u unreachable state", "%u unreachable states", n), n);
  default:
    return g_strdup_printf (ngettext ("%u dead state", "%u dead states", n), n);
  }
}

static char *
describe_kind (PwKind kind)
{
  PwNotation notation = pw_settings_get_notation ();

  if (kind == PW_KIND_EPSILON_NFA)
    /* Translators: %s is ε or λ. */
    return g_strdup_printf (_ ("%s-NFA"), pw_notation_empty_word (&notation));
  return g_strdup (kind == PW_KIND_NFA   ? _ ("NFA")
                   : kind == PW_KIND_DFA ? _ ("DFA")
                                         : _ ("Partial DFA"));
}

static void
show_summary (PwTablePanel *self, const GError *error)
{
  const PwDiagram *diagram = pw_transitions_get_diagram (self->view.table);
  guint n_states = pw_diagram_n_states (diagram), n_moves = pw_diagram_n_transitions (diagram);
  g_autofree char *kind = self->findings != NULL ? describe_kind (self->findings->kind) : NULL;
  g_autoptr (GString) counts = g_string_new (NULL);

  g_string_printf (counts, ngettext ("%u state", "%u states", n_states), n_states);
  g_string_append (counts, " · ");
  g_string_append_printf (counts, ngettext ("%u transition", "%u transitions", n_moves), n_moves);

  gtk_label_set_text (self->kind, n_states == 0  ? _ ("No States Yet")
                                  : kind != NULL ? kind
                                                 : _ ("Past a Limit"));
  gtk_label_set_text (self->counts,
                      n_states == 0 ? _ ("Draw, add a state or paste a table.") : counts->str);
  gtk_label_set_text (self->problem, error != NULL ? error->message : _ ("No start state yet"));
  gtk_widget_set_visible (GTK_WIDGET (self->problem),
                          error != NULL || (n_states > 0 && pw_diagram_n_starts (diagram) == 0));
  gtk_widget_set_visible (self->naming_offer, pw_diagram_has_word_labels (diagram));
}

/* Highlights one diagnostic on the canvas and in the table; PW_N_DIAGNOSTICS highlights none. */
static void
light (PwTablePanel *self, PwDiagnostic finding)
{
  const GArray *items = finding < PW_N_DIAGNOSTICS ? self->findings->items[finding] : NULL;
  PwDocument *document = pw_page_get_document (self->view.page);

  self->lighting = TRUE;
  if (items != NULL)
    pw_document_highlight (document, (PwId *) items->data, items->len);
  else if (self->view.finding < PW_N_DIAGNOSTICS)
    pw_document_highlight (document, NULL, 0);
  self->view.finding = finding;
  for (guint i = 0; i < PW_N_DIAGNOSTICS; i++)
    gtk_toggle_button_set_active (self->toggles[i], i == finding);
  self->lighting = FALSE;
  pw_cell_grid_refresh (self->view.grid);
}

static void
show_findings (PwTablePanel *self)
{
  PwDiagnostic still_lit = PW_N_DIAGNOSTICS;

  for (guint i = 0; i < PW_N_DIAGNOSTICS; i++) {
    guint n = self->findings != NULL ? self->findings->items[i]->len : 0;
    g_autofree char *text = describe_finding (i, n);

    gtk_label_set_text (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (self->toggles[i]))), text);
    gtk_widget_set_visible (GTK_WIDGET (self->toggles[i]), n > 0);
    if (n > 0 && i == self->view.finding)
      still_lit = i;
  }
  light (self, still_lit);
}

static void
survey_done (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Survey *survey = data;
  PwTablePanel *self = survey->panel;

  if (error != NULL)
    return;

  g_clear_pointer (&self->view.table, pw_transitions_free);
  g_clear_pointer (&self->findings, pw_diagnostics_free);
  self->view.table = g_steal_pointer (&survey->table);
  self->view.checkpoint = survey->checkpoint;
  self->findings = g_steal_pointer (&survey->findings);
  self->view.as_sets = self->findings == NULL || self->findings->kind >= PW_KIND_NFA;

  show_summary (self, survey->error);
  show_findings (self);
  pw_table_view_update (&self->view);
}

static void
stop_surveying (PwTablePanel *self)
{
  g_cancellable_cancel (self->surveying);
  g_clear_object (&self->surveying);
}

/* Labels with ranges or words can make even a diagram of few edges slow to compile. */
static gboolean
is_small (const PwDiagram *diagram)
{
  gsize cost = pw_diagram_n_states (diagram);
  gunichar first, last;

  for (guint i = 0; i < pw_diagram_n_edges (diagram) && cost < SMALL_DIAGRAM; i++)
    for (const char *const *label = pw_diagram_edge_at (diagram, i)->labels; *label; label++)
      cost += pw_label_classify (*label, &first, &last) == PW_LABEL_RANGE && last > first
                  ? last - first
                  : MAX (strlen (*label), 1);
  return cost < SMALL_DIAGRAM;
}

static void
refresh (PwTablePanel *self)
{
  static const PwJobClass job_class = { survey_run, survey_done, survey_free };

  if (self->view.page == NULL)
    return;

  const PwDiagram *diagram = pw_document_get_diagram (pw_page_get_document (self->view.page));
  Survey *survey = g_new (Survey, 1);

  *survey = (Survey){ g_object_ref (self), pw_diagram_copy (diagram),
                      pw_diagram_get_checkpoint (diagram), self->with_epsilon };
  stop_surveying (self);
  if (is_small (diagram)) {
    survey_done (NULL, survey_run (survey, NULL, NULL), NULL, survey);
    survey_free (survey);
  } else {
    self->surveying = g_cancellable_new ();
    pw_job_start (pw_workspace_of (GTK_WIDGET (self)), NULL, &job_class, survey, self->surveying);
  }
}

static void
set_page (PwTablePanel *self, PwPage *page)
{
  if (page == self->view.page)
    return;

  if (self->view.page != NULL)
    light (self, PW_N_DIAGNOSTICS);
  stop_surveying (self);
  g_clear_pointer (&self->view.table, pw_transitions_free);
  pw_table_view_update (&self->view);
  for (guint i = 0; i < PW_N_DIAGNOSTICS; i++)
    gtk_widget_hide (GTK_WIDGET (self->toggles[i]));
  gtk_widget_hide (self->naming_offer);

  self->view.page = page;
  self->with_epsilon = FALSE;
  g_signal_group_set_target (self->document_signals,
                             page != NULL ? pw_page_get_document (page) : NULL);
  refresh (self);
}

static void
context_changed_cb (PwTablePanel *self, PwWorkspace *window)
{
  set_page (self, pw_workspace_get_page (window));
}

static void
page_removed_cb (PwTablePanel *self, PwPage *page)
{
  if (page == self->view.page)
    set_page (self, NULL);
}

static void
selection_changed_cb (PwTablePanel *self, PwDocument *document)
{
  const GArray *selection = pw_document_get_selection (document);

  if (self->view.table != NULL && selection->len == 1) {
    const PwDiagram *diagram = pw_transitions_get_diagram (self->view.table);
    PwId id = g_array_index (selection, PwId, 0);
    const PwEdge *edge = pw_diagram_get_edge (diagram, id);

    if (edge != NULL || pw_diagram_get_state (diagram, id) != NULL)
      pw_cell_grid_reveal_row (self->view.grid,
                               1 + pw_diagram_index_of (diagram, edge ? edge->from : id));
  }
  pw_cell_grid_refresh (self->view.grid);
}

/* Release the toggle when another part of the window sets the highlight, but not when an edit only
 * deleted a highlighted item. */
static void
highlight_changed_cb (PwTablePanel *self, PwDocument *document)
{
  const PwDiagram *diagram = pw_document_get_diagram (document);

  if (self->lighting || pw_diagram_get_checkpoint (diagram) != self->view.checkpoint)
    return;
  self->view.finding = PW_N_DIAGNOSTICS;
  light (self, PW_N_DIAGNOSTICS);
}

static void
finding_toggled_cb (PwTablePanel *self, GtkToggleButton *toggle)
{
  PwDiagnostic finding = 0;

  if (self->lighting)
    return;
  while (self->toggles[finding] != toggle)
    finding++;
  light (self, gtk_toggle_button_get_active (toggle) ? finding : PW_N_DIAGNOSTICS);

  const GArray *lit = pw_document_get_highlight (pw_page_get_document (self->view.page));
  if (lit->len > 0)
    pw_editor_reveal (pw_page_get_editor (self->view.page), (PwId *) lit->data, lit->len);
}

static void
name_symbols_cb (PwTablePanel *self)
{
  pw_workspace_dismiss_toast (pw_workspace_of (GTK_WIDGET (self)));
  pw_symbol_names_turn_on (pw_page_get_document (self->view.page));
}

static void
add_state_cb (PwTablePanel *self)
{
  PwDocument *document = pw_page_get_document (self->view.page);
  PwDiagram *diagram = pw_document_begin (document);
  g_autoptr (GError) error = NULL;
  PwId id = pw_edit_add_state (diagram, pw_edit_find_next_place (diagram), &error);

  pw_document_commit (document);
  if (id == PW_NO_ID) {
    pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self)), error->message);
    return;
  }
  pw_document_select (document, &id, 1);
  pw_editor_reveal (pw_page_get_editor (self->view.page), &id, 1);
}

/* Adding a symbol's column adds it to the declared alphabet. Adding the ε column only shows it. */
static void
add_symbols_cb (PwTablePanel *self)
{
  PwDocument *document = pw_page_get_document (self->view.page);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) labels = pw_labels_parse (gtk_editable_get_text (self->symbol_entry), &error);
  g_autofree char *alphabet = labels != NULL
                                  ? pw_alphabet_extend (pw_document_get_diagram (document),
                                                        (const char *const *) labels, &error)
                                  : NULL;

  if (alphabet == NULL) {
    pw_workspace_toast (pw_workspace_of (GTK_WIDGET (self)), error->message);
    return;
  }

  self->with_epsilon |= g_strv_contains ((const char *const *) labels, "");
  pw_diagram_set_alphabet (pw_document_begin (document), alphabet);
  pw_document_commit (document);
  gtk_editable_set_text (self->symbol_entry, "");
  gtk_popover_popdown (self->symbol_popover);
  refresh (self);
}

static void
pw_table_panel_finalize (GObject *object)
{
  PwTablePanel *self = PW_TABLE_PANEL (object);

  stop_surveying (self);
  g_clear_object (&self->document_signals);
  g_clear_pointer (&self->findings, pw_diagnostics_free);
  G_OBJECT_CLASS (pw_table_panel_parent_class)->finalize (object);
}

static void
pw_table_panel_class_init (PwTablePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = pw_table_panel_finalize;

  g_type_ensure (PW_TYPE_CELL_GRID);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PW_RESOURCE_PATH "/ui/pw-table-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, kind);
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, counts);
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, problem);
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, chips);
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, naming_offer);
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, symbol_popover);
  gtk_widget_class_bind_template_child (widget_class, PwTablePanel, symbol_entry);
  gtk_widget_class_bind_template_child_full (widget_class, "grid", FALSE,
                                             G_STRUCT_OFFSET (PwTablePanel, view.grid));
  gtk_widget_class_bind_template_callback (widget_class, add_state_cb);
  gtk_widget_class_bind_template_callback (widget_class, name_symbols_cb);
  gtk_widget_class_bind_template_callback (widget_class, add_symbols_cb);
}

static void
pw_table_panel_init (PwTablePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->view.finding = PW_N_DIAGNOSTICS;
  for (guint i = 0; i < PW_N_DIAGNOSTICS; i++) {
    self->toggles[i] =
        g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child",
                      g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL),
                      "halign", GTK_ALIGN_START, "tooltip-text", _ ("Show on the Diagram"), NULL);
    g_signal_connect_swapped (self->toggles[i], "toggled", G_CALLBACK (finding_toggled_cb), self);
    gtk_box_append (GTK_BOX (self->chips), GTK_WIDGET (self->toggles[i]));
  }

  self->document_signals = g_signal_group_new (PW_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->document_signals, "committed", G_CALLBACK (refresh), self);
  g_signal_group_connect_swapped (self->document_signals, "selection-changed",
                                  G_CALLBACK (selection_changed_cb), self);
  g_signal_group_connect_swapped (self->document_signals, "highlight-changed",
                                  G_CALLBACK (highlight_changed_cb), self);
  g_signal_connect_object (pw_settings_get (), "changed::empty-word", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
}

void
pw_table_panel_install (PwWorkspace *window)
{
  GtkWidget *self = g_object_new (PW_TYPE_TABLE_PANEL, NULL);

  pw_workspace_add_panel (window, self, "table", _ ("Table"));
  g_signal_connect_object (window, "context-changed", G_CALLBACK (context_changed_cb), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (window, "page-removed", G_CALLBACK (page_removed_cb), self,
                           G_CONNECT_SWAPPED);
}
