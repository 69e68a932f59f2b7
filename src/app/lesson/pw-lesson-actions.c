#include "pw-lesson-actions.h"

#include <glib/gi18n.h>

#include "pw-conversion-lessons.h"
#include "pw-dialogs.h"
#include "pw-direct-conversion.h"
#include "pw-lesson-start.h"
#include "pw-player.h"
#include "pw-settings.h"

typedef PwLesson *(*Method) (const PwDiagram *diagram, const PwNotation *notation,
                             const PwBudget *budget, GError **error);

typedef struct {
  Method method;
  PwDiagram *diagram;
  char *stem; /* What the automaton is called. */
} Subject;

/* A lesson to start once the user has chosen a start state. */
typedef struct {
  GWeakRef page;
  Method method;
  PwId state;
} Proposal;

static void
free_subject (gpointer data)
{
  Subject *subject = data;

  pw_diagram_free (subject->diagram);
  g_free (subject->stem);
  g_free (subject);
}

static char *
name_result (const Subject *subject)
{
  if (subject->method == pw_subset_lesson_new)
    /* Translators: the title of a tab; %s is the name of a document. */
    return g_strdup_printf (_ ("%s (DFA)"), subject->stem);
  /* Translators: the title of a tab that holds a minimal DFA; %s is the name of a document. */
  return g_strdup_printf (_ ("%s (minimal)"), subject->stem);
}

static PwLesson *
make_lesson (gconstpointer data, const PwNotation *notation, const PwBudget *budget, GError **error)
{
  const Subject *subject = data;

  return subject->method (subject->diagram, notation, budget, error);
}

static void
too_long_cb (PwWorkspace *window, gconstpointer data, const GError *error)
{
  const Subject *subject = data;
  g_autofree char *title = name_result (subject);

  pw_direct_conversion_offer (window, subject->diagram, subject->method != pw_subset_lesson_new,
                              title, error->message);
}

/* The automaton to convert: the input of the conversion lesson that is open, the result of any
 * other open lesson, or else the document's diagram. */
static Subject *
find_subject (PwPage *page, Method method)
{
  const PwLessonRecipe *recipe = pw_lesson_get_recipe (page);
  const PwLesson *lesson =
      recipe != NULL ? pw_player_get_lesson (PW_PLAYER (pw_page_get_cover (page))) : NULL;
  PwDocument *document = pw_page_get_document (page);
  Subject *subject = g_new (Subject, 1);

  if (recipe != NULL && recipe->make == make_lesson) {
    const Subject *same = recipe->data;

    *subject = (Subject){ method, pw_diagram_copy (same->diagram), g_strdup (same->stem) };
  } else if (recipe != NULL && pw_lesson_get_result (lesson) != NULL) {
    *subject = (Subject){ method, pw_diagram_copy (pw_lesson_get_result (lesson)),
                          g_strdup (recipe->result_title != NULL ? recipe->result_title
                                                                 : pw_lesson_get_title (lesson)) };
  } else {
    *subject = (Subject){ method, pw_diagram_copy (pw_document_get_diagram (document)),
                          pw_document_dup_stem (document) };
  }
  return subject;
}

static void start (PwWorkspace *window, Method method);

static void
proposal_answered_cb (const char *id, gpointer data)
{
  g_autofree Proposal *proposal = data;
  g_autoptr (PwPage) page = g_weak_ref_get (&proposal->page);
  PwWorkspace *window = page != NULL ? pw_workspace_of (GTK_WIDGET (page)) : NULL;

  g_weak_ref_clear (&proposal->page);
  if (!g_str_equal (id, "start") || window == NULL || pw_workspace_get_page (window) != page)
    return;

  PwDocument *document = pw_page_get_document (page);

  if (pw_diagram_get_state (pw_document_get_diagram (document), proposal->state) != NULL) {
    pw_diagram_set_start (pw_document_begin (document), proposal->state);
    pw_document_commit (document);
    start (window, proposal->method);
  }
}

/* Proposes the selected state, or else the first. */
static void
propose_start (PwWorkspace *window, Method method)
{
  PwDocument *document = pw_workspace_get_document (window);
  const PwDiagram *diagram = pw_document_get_diagram (document);
  const GArray *selection = pw_document_get_selection (document);
  const PwState *state = selection->len > 0
                             ? pw_diagram_get_state (diagram, g_array_index (selection, PwId, 0))
                             : NULL;
  const PwChoice choices[] = { { "cancel", _ ("_Cancel") },
                               { "start", _ ("_Start There"), ADW_RESPONSE_SUGGESTED } };
  Proposal *proposal = g_new0 (Proposal, 1);

  if (state == NULL)
    state = pw_diagram_state_at (diagram, 0);
  g_weak_ref_init (&proposal->page, pw_workspace_get_page (window));
  proposal->method = method;
  proposal->state = state->id;

  g_autofree char *body = g_strdup_printf (
      _ ("An automaton needs a state where reading begins. Should that be %s? To choose another, click it and then Start in the bar that appears."),
      state->name);

  pw_dialog_ask (GTK_WINDOW (window), _ ("No Start State"), body, NULL, choices,
                 G_N_ELEMENTS (choices), proposal_answered_cb, proposal);
}

static void
start (PwWorkspace *window, Method method)
{
  PwPage *page = pw_workspace_get_page (window);
  const PwDiagram *drawn = pw_document_get_diagram (pw_page_get_document (page));

  if (pw_page_get_cover (page) == NULL && pw_diagram_n_states (drawn) == 0) {
    pw_workspace_toast (window, _ ("Draw an automaton first, or open one"));
  } else if (pw_page_get_cover (page) == NULL && pw_diagram_get_start (drawn) == PW_NO_ID) {
    propose_start (window, method);
  } else {
    Subject *subject = find_subject (page, method);
    g_autofree char *title = name_result (subject);

    pw_lesson_start (window,
                     &(PwLessonRecipe){ make_lesson, subject, free_subject,
                                        _ ("The Lesson Cannot Start"), title, too_long_cb });
  }
}

static void
to_dfa_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  start (window, pw_subset_lesson_new);
}

static void
minimize_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree char *method = g_settings_get_string (pw_settings_get (), "minimize-method");

  start (window, g_str_equal (method, "pairs") ? pw_pairs_lesson_new : pw_groups_lesson_new);
}

static void
minimize_by_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_settings_set_value (pw_settings_get (), "minimize-method", parameter);
  minimize_cb (action, NULL, window);
}

static void
method_changed_cb (PwWorkspace *window)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (window), "minimize-by");
  g_autoptr (GVariant) method = g_settings_get_value (pw_settings_get (), "minimize-method");

  g_simple_action_set_state (G_SIMPLE_ACTION (action), method);
}

static void
present_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_workspace_set_presenting (window, !pw_workspace_get_presenting (window));
  if (pw_workspace_get_presenting (window))
    pw_workspace_toast (window, _ ("Press F11 to leave presentation mode"));
}

static void
presenting_changed_cb (PwWorkspace *window)
{
  pw_workspace_enable_action (window, "stop-presenting", pw_workspace_get_presenting (window));
  if (pw_workspace_get_page (window) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (pw_workspace_get_page (window)));
}

void
pw_lesson_install (PwWorkspace *window)
{
  static const GActionEntry actions[] = {
    { "to-dfa", to_dfa_cb },
    { "minimize", minimize_cb },
    { "minimize-by", minimize_by_cb, "s", "'groups'" },
    { "present", present_cb },
    { "stop-presenting", present_cb },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);

  /* Tied to the window and not to the action, which GTK can keep alive after the window has gone.
   */
  g_signal_connect_object (pw_settings_get (), "changed::minimize-method",
                           G_CALLBACK (method_changed_cb), window, G_CONNECT_SWAPPED);
  method_changed_cb (window);
  g_signal_connect (window, "notify::presenting", G_CALLBACK (presenting_changed_cb), NULL);
  pw_workspace_enable_action (window, "stop-presenting", FALSE);

  pw_workspace_set_shortcut (window, "win.to-dfa", "<Control>d");
  pw_workspace_set_shortcut (window, "win.minimize", "<Control>m");
  pw_workspace_set_shortcut (window, "win.present", "F11");
  pw_workspace_set_shortcut (window, "win.stop-presenting", "Escape");
}
