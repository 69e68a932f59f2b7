#include "pw-tools-menu.h"

#include "pw-compare-tool.h"
#include "pw-expression-dialog.h"
#include "pw-grading-tool.h"
#include "pw-language-dialog.h"
#include "pw-operation-tool.h"
#include "pw-resources.h"
#include "pw-word-panel.h"

static void
test_words_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_word_panel_show (window, NULL);
}

static void
describe_cb (GSimpleAction *action, GVariant *page, gpointer window)
{
  pw_language_dialog_show (window, g_variant_get_string (page, NULL));
}

static void
compare_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_compare_tool_start (window);
}

static void
from_expression_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_expression_dialog_show (window);
}

static void
operate_cb (GSimpleAction *action, GVariant *name, gpointer window)
{
  pw_operation_tool_start (window, g_variant_get_string (name, NULL));
}

static void
check_class_cb (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  pw_grading_tool_start (window);
}

/* Tools are disabled during a lesson, where it is unclear which automaton they would apply to. */
static void
update_actions (PwWorkspace *window)
{
  static const char *const need_automaton[] = { "describe", "compare", "operate" };
  PwPage *page = pw_workspace_get_page (window);
  gboolean editing = page != NULL && pw_page_get_cover (page) == NULL;
  gboolean drawn =
      editing && pw_diagram_n_states (pw_document_get_diagram (pw_page_get_document (page))) > 0;

  for (guint i = 0; i < G_N_ELEMENTS (need_automaton); i++)
    pw_workspace_enable_action (window, need_automaton[i], drawn);
  pw_workspace_enable_action (window, "test-words", editing);
  pw_workspace_enable_action (window, "check-class", editing);
}

void
pw_tools_menu_install (PwWorkspace *window)
{
  static const GActionEntry actions[] = {
    { "test-words", test_words_cb }, { "describe", describe_cb, "s" },
    { "compare", compare_cb },       { "from-expression", from_expression_cb },
    { "operate", operate_cb, "s" },  { "check-class", check_class_cb },
  };
  g_autoptr (GtkBuilder) ui =
      gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-tools-menu.ui");
  GMenuModel *menu = G_MENU_MODEL (gtk_builder_get_object (ui, "tools"));

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  pw_workspace_set_shortcut (window, "win.test-words", "<Control>t");
  pw_workspace_set_shortcut (window, "win.from-expression", "<Control>r");
  for (int i = 0; i < g_menu_model_get_n_items (menu); i++) {
    g_autoptr (GMenuModel) section = g_menu_model_get_item_link (menu, i, G_MENU_LINK_SECTION);

    pw_workspace_fill_menu (window, PW_MENU_TOOLS, section);
  }
  pw_word_panel_install (window);
  g_signal_connect (window, "context-changed", G_CALLBACK (update_actions), NULL);
  update_actions (window);
}
