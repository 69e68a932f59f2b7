#include "pw-label-guess.h"

#include "pw-label.h"
#include "pw-symbol.h"

/* A label that uses several notations gets the notice of the first in this table. */
static gboolean
choose_kind (const char *label, PwLabelUses uses, PwNoticeKind *kind)
{
  static const struct {
    PwLabelUses notation;
    PwNoticeKind kind;
  } doubts[] = {
    { PW_USES_ALPHABET, PW_NOTICE_ALPHABET },        { PW_USES_COMMAS, PW_NOTICE_COMMA_LIST },
    { PW_USES_OTHER_LIST, PW_NOTICE_OTHER_LIST },    { PW_USES_SPACES, PW_NOTICE_STRAY_SPACE },
    { PW_USES_EMPTY_WORD, PW_NOTICE_LITERAL_EMPTY }, { PW_USES_BARE_RANGE, PW_NOTICE_BARE_RANGE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (doubts); i++)
    if (uses & doubts[i].notation) {
      *kind = doubts[i].kind;
      return TRUE;
    }
  if (strchr (label, '[') != NULL) {
    *kind = pw_label_classify (label, NULL, NULL) == PW_LABEL_RANGE ? PW_NOTICE_ODD_RANGE
                                                                    : PW_NOTICE_BRACKET;
    return TRUE;
  }

  /* Such as {a,b}*, which is no list but has one in it. */
  *kind = PW_NOTICE_COMMA_LIST;
  return strchr (label, ',') != NULL && strchr (label, '{') != NULL;
}

gboolean
pw_label_guess_meaning (const char *label, PwLabelScope *scope, PwId from, PwNoticeKind *kind,
                        GStrv *meant)
{
  /* Nearly every label is plain, and is passed without allocating. */
  if (label[0] == '\0' || (g_ascii_isalnum (label[0]) && label[1] == '\0') ||
      pw_label_is_plain_range (label) || pw_word_has_names (label))
    return FALSE;

  PwLabelReading reading = { .source = PW_LABELS_FROM_FILE, .scope = scope, .from = from };
  g_auto (GStrv) labels = pw_labels_read (label, &reading, NULL);
  gboolean is_known = reading.uses != 0 && (scope != NULL || !(reading.uses & PW_USES_ALPHABET));

  if (!choose_kind (label, reading.uses, kind))
    return FALSE;
  *meant = is_known ? g_steal_pointer (&labels) : NULL;
  return TRUE;
}
