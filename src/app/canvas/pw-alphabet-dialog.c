#include "pw-alphabet-dialog.h"

#include <glib/gi18n.h>

#include "pw-alphabet.h"
#include "pw-dialogs.h"
#include "pw-label.h"
#include "pw-named-symbols.h"
#include "pw-resources.h"
#include "pw-symbol.h"
#include "pw-workspace.h"

#define SHORTEST_RUN 5 /* So many symbols in a row are written as a range. */

typedef struct {
  PwCanvas *canvas;
  GtkBuilder *ui;
} Dialog;

static void ask (PwCanvas *canvas, const char *typed, gboolean named);

static char *
alphabet_to_typed (const char *alphabet)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  glong n;
  g_autofree gunichar *symbols = g_utf8_to_ucs4_fast (alphabet, -1, &n);

  for (glong i = 0; i < n; i++) {
    g_autoptr (GString) label = g_string_append_unichar (g_string_new (NULL), symbols[i]);
    glong last = i;

    while (last + 1 < n && symbols[last + 1] == symbols[last] + 1 &&
           g_unichar_isalnum (pw_symbol_to_character (symbols[last])) &&
           g_unichar_isalnum (pw_symbol_to_character (symbols[last + 1])))
      last++;
    if (last - i + 1 >= SHORTEST_RUN) {
      g_string_append_c (g_string_prepend_c (label, '['), '-');
      g_string_append_c (g_string_append_unichar (label, symbols[last]), ']');
      i = last;
    }
    g_strv_builder_add (builder, label->str);
  }

  g_auto (GStrv) labels = g_strv_builder_end (builder);
  return pw_labels_to_typed ((const char *const *) labels, NULL);
}

static const char *
get_typed (GtkBuilder *ui)
{
  return gtk_editable_get_text (GTK_EDITABLE (gtk_builder_get_object (ui, "entry")));
}

static gboolean
get_named (GtkBuilder *ui)
{
  return gtk_check_button_get_active (GTK_CHECK_BUTTON (gtk_builder_get_object (ui, "named")));
}

/* Returns NULL, and shows why, when the text is no alphabet. */
static char *
read_alphabet (GtkBuilder *ui)
{
  GtkWidget *problem = GTK_WIDGET (gtk_builder_get_object (ui, "problem"));
  g_autoptr (GError) error = NULL;
  char *alphabet = get_named (ui) ? pw_alphabet_parse_names (get_typed (ui), &error)
                                  : pw_alphabet_parse (get_typed (ui), &error);

  gtk_label_set_text (GTK_LABEL (problem), error != NULL ? error->message : "");
  gtk_widget_set_visible (problem, error != NULL);
  return alphabet;
}

static void
changed_cb (GtkBuilder *ui)
{
  gtk_entry_set_placeholder_text (GTK_ENTRY (gtk_builder_get_object (ui, "entry")),
                                  /* Translators: examples of named symbols. */
                                  get_named (ui) ? _ ("coin, push") : "a, b, 0-9");
  g_free (read_alphabet (ui));
}

static void
answered_cb (const char *id, gpointer data)
{
  g_autofree Dialog *dialog = data;
  g_autoptr (PwCanvas) canvas = dialog->canvas;
  g_autoptr (GtkBuilder) ui = dialog->ui;
  g_autofree char *alphabet = read_alphabet (ui);

  if (!g_str_equal (id, "apply") || pw_workspace_of (GTK_WIDGET (canvas)) == NULL)
    return;
  if (alphabet == NULL) {
    ask (canvas, get_typed (ui), get_named (ui));
    return;
  }

  PwDiagram *diagram = pw_canvas_begin_edit (canvas);

  pw_diagram_set_named_symbols (diagram, get_named (ui));
  pw_diagram_set_alphabet (diagram, alphabet);
  pw_document_commit (pw_canvas_get_document (canvas));
}

static void
ask (PwCanvas *canvas, const char *typed, gboolean named)
{
  const PwChoice choices[] = {
    { "cancel", _ ("_Cancel") },
    { "apply", _ ("_Apply"), ADW_RESPONSE_SUGGESTED },
  };
  GtkBuilder *ui = gtk_builder_new_from_resource (PW_RESOURCE_PATH "/ui/pw-alphabet.ui");
  GtkWidget *entry = GTK_WIDGET (gtk_builder_get_object (ui, "entry"));
  GObject *check = gtk_builder_get_object (ui, "named");
  Dialog *dialog = g_new (Dialog, 1);

  *dialog = (Dialog){ g_object_ref (canvas), ui };
  g_signal_connect_object (entry, "changed", G_CALLBACK (changed_cb), ui, G_CONNECT_SWAPPED);
  g_signal_connect_object (check, "toggled", G_CALLBACK (changed_cb), ui, G_CONNECT_SWAPPED);
  gtk_check_button_set_active (GTK_CHECK_BUTTON (check), named);
  gtk_editable_set_text (GTK_EDITABLE (entry), typed);
  pw_dialog_ask (GTK_WINDOW (pw_workspace_of (GTK_WIDGET (canvas))), _ ("Alphabet"),
                 _ ("Symbols on edges are always in the alphabet. Declare any others here, so that "
                    "missing moves, the trap and the complement take them into account."),
                 GTK_WIDGET (gtk_builder_get_object (ui, "content")), choices,
                 G_N_ELEMENTS (choices), answered_cb, dialog);
  gtk_widget_grab_focus (entry);
}

void
pw_alphabet_dialog_open (PwCanvas *canvas)
{
  pw_canvas_end_interaction (canvas);

  g_autofree char *typed =
      alphabet_to_typed (pw_diagram_get_alphabet (pw_canvas_get_diagram (canvas)));
  ask (canvas, typed, pw_diagram_has_named_symbols (pw_canvas_get_diagram (canvas)));
}
