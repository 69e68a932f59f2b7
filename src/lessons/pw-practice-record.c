#include "pw-practice-record.h"

struct PwPracticeRecord {
  GPtrArray *entries; /* Of PwRecordEntry. */
  GArray *kinds;      /* Of PwMistakeKind. */
};

static void
clear_mistake (gpointer data)
{
  PwMistake *mistake = data;

  g_free (mistake->place);
  g_free (mistake->reason);
}

static void
clear_kind (gpointer data)
{
  g_array_unref (((PwMistakeKind *) data)->mistakes);
}

PwPracticeRecord *
pw_practice_record_new (void)
{
  PwPracticeRecord *self = g_new (PwPracticeRecord, 1);

  self->entries = g_ptr_array_new_with_free_func (g_free);
  self->kinds = g_array_new (FALSE, FALSE, sizeof (PwMistakeKind));
  g_array_set_clear_func (self->kinds, clear_kind);
  return self;
}

void
pw_practice_record_free (PwPracticeRecord *self)
{
  g_ptr_array_unref (self->entries);
  g_array_unref (self->kinds);
  g_free (self);
}

const PwRecordEntry *
pw_practice_record_find (const PwPracticeRecord *self, const char *topic, guint number)
{
  for (guint i = self->entries->len; i-- > 0;) {
    const PwRecordEntry *entry = self->entries->pdata[i];

    if (!entry->is_answered && entry->number == number && g_strcmp0 (entry->topic, topic) == 0)
      return entry;
  }
  return NULL;
}

PwRecordEntry *
pw_practice_record_open (PwPracticeRecord *self, const char *topic, guint number)
{
  PwRecordEntry *entry = (PwRecordEntry *) pw_practice_record_find (self, topic, number);

  if (entry == NULL) {
    entry = g_new (PwRecordEntry, 1);
    *entry = (PwRecordEntry){ topic, number };
    g_ptr_array_add (self->entries, entry);
  }
  return entry;
}

static GArray *
open_kind (PwPracticeRecord *self, const char *kind)
{
  for (guint i = 0; i < self->kinds->len; i++)
    if (g_str_equal (g_array_index (self->kinds, PwMistakeKind, i).kind, kind))
      return g_array_index (self->kinds, PwMistakeKind, i).mistakes;

  PwMistakeKind added = { kind, g_array_new (FALSE, FALSE, sizeof (PwMistake)) };

  g_array_set_clear_func (added.mistakes, clear_mistake);
  g_array_append_val (self->kinds, added);
  return added.mistakes;
}

static int
compare_frequencies (gconstpointer first, gconstpointer second)
{
  return (int) ((const PwMistakeKind *) second)->mistakes->len -
         (int) ((const PwMistakeKind *) first)->mistakes->len;
}

void
pw_practice_record_add_mistake (PwPracticeRecord *self, PwRecordEntry *entry, const char *kind,
                                const char *place, const char *reason)
{
  PwMistake mistake = { g_strdup (place), g_strdup (reason) };

  entry->n_mistakes++;
  g_array_append_val (open_kind (self, kind), mistake);
  g_array_sort (self->kinds, compare_frequencies);
}

static void
count_entry (PwTally *tally, const PwRecordEntry *entry)
{
  tally->n_questions++;
  tally->n_right_first +=
      entry->is_answered && entry->n_mistakes == 0 && !entry->is_hinted && !entry->is_shown;
  tally->n_mistakes += entry->n_mistakes;
  tally->n_hints += entry->is_hinted;
  tally->n_shown += entry->is_shown;
}

PwTally
pw_practice_record_get_total (const PwPracticeRecord *self)
{
  PwTally total = { 0 };

  for (guint i = 0; i < self->entries->len; i++)
    count_entry (&total, self->entries->pdata[i]);
  return total;
}

GArray *
pw_practice_record_list_topics (const PwPracticeRecord *self)
{
  GArray *tallies = g_array_new (FALSE, TRUE, sizeof (PwTally));

  for (guint i = 0; i < self->entries->len; i++) {
    const PwRecordEntry *entry = self->entries->pdata[i];
    guint k = 0;

    while (k < tallies->len &&
           !g_str_equal (g_array_index (tallies, PwTally, k).topic, entry->topic))
      k++;
    g_array_set_size (tallies, MAX (tallies->len, k + 1));
    g_array_index (tallies, PwTally, k).topic = entry->topic;
    count_entry (&g_array_index (tallies, PwTally, k), entry);
  }
  return tallies;
}

const GArray *
pw_practice_record_get_mistakes (const PwPracticeRecord *self)
{
  return self->kinds;
}
