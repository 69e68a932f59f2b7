#include "pw-names-notice.h"

#include <glib/gi18n.h>

#include "pw-decode.h"
#include "pw-label-guess.h"
#include "pw-label.h"
#include "pw-named-symbols.h"

typedef gboolean (*LabelTest) (const char *label);

/* Whether the label probably stands for other labels. */
static gboolean
has_other_meaning (const char *label)
{
  g_auto (GStrv) meant = NULL;
  PwNoticeKind kind;

  return pw_label_guess_meaning (label, NULL, PW_NO_ID, &kind, &meant) && meant != NULL;
}

static gboolean
looks_like_name (const char *label)
{
  return pw_label_classify (label, NULL, NULL) == PW_LABEL_WORD && !has_other_meaning (label);
}

/* Adds the edges that have a label which passes the test to `edges`. Returns the first such label,
 * owned by `diagram`, or NULL. */
static const char *
find_labels (const PwDiagram *diagram, LabelTest test, GArray *edges)
{
  const char *first = NULL;

  for (guint i = 0; i < pw_diagram_n_edges (diagram); i++) {
    const PwEdge *edge = pw_diagram_edge_at (diagram, i);
    const char *const *label = edge->labels;

    while (*label != NULL && !test (*label))
      label++;
    if (*label != NULL)
      g_array_append_val (edges, edge->id);
    first = first != NULL ? first : *label;
  }
  return first;
}

PwNotice *
pw_names_notice_new_offer (const PwDiagram *diagram)
{
  g_autoptr (PwNotice) self = pw_notice_new (PW_NOTICE_WORD_LABELS, NULL);
  const char *word = find_labels (diagram, looks_like_name, self->items);

  if (word == NULL)
    return NULL;

  g_autofree char *shown = pw_decode_excerpt (word);
  guint length = g_utf8_strlen (word, -1);

  self->message =
      g_strdup_printf (ngettext ("“%s” is read as %u symbol in a row, as in JFLAP.",
                                 "“%s” is read as %u symbols in a row, as in JFLAP.", length),
                       shown, length);
  self->fix = _ ("Make Each Label One Symbol");
  return g_steal_pointer (&self);
}

void
pw_names_notice_convert (PwDiagram *diagram, GPtrArray *notices)
{
  g_autoptr (PwNotice) notice = pw_notice_new (PW_NOTICE_READ_AS_NAMES, NULL);
  const char *label = find_labels (diagram, has_other_meaning, notice->items);

  if (label != NULL) {
    g_autofree char *shown = pw_decode_excerpt (label);

    notice->message = g_strdup_printf (
        _ ("“%s” is read as the name of one symbol. With --fix-labels it is read as probably meant."),
        shown);
    g_ptr_array_add (notices, g_steal_pointer (&notice));
  }
  pw_diagram_set_named_symbols (diagram, TRUE);
}
