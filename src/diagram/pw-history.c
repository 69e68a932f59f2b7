/* Transactions and undo.
 *
 * An undo step is the list of stored items that its transaction replaced, one for each id however
 * often it was edited. Undoing swaps them with the diagram's present items, which turns the list
 * into the redo step. */

#include "pw-diagram-private.h"

typedef struct {
  GArray *writes; /* Of PwWrite, each holding a reference. */
  guint64 checkpoint;
} Step;

struct PwHistory {
  GArray *steps;
  guint n_done; /* The steps after these can be redone. */
  GArray *open; /* The writes that would roll the open transaction back, or NULL. */
  GArray *seen; /* A guint8 for each id: whether it is in `open`. */
  guint64 n_commits;
};

static void
clear_write (gpointer write)
{
  pw_stored_item_unref (((PwWrite *) write)->item);
}

static void
clear_step (gpointer step)
{
  g_array_unref (((Step *) step)->writes);
}

static GArray *
writes_new (void)
{
  GArray *writes = g_array_new (FALSE, FALSE, sizeof (PwWrite));

  g_array_set_clear_func (writes, clear_write);
  return writes;
}

static void
append_write (GArray *writes, PwId id, PwStoredItem *item)
{
  g_array_append_vals (writes, &(PwWrite){ id, pw_stored_item_ref (item) }, 1);
}

void
pw_history_free (PwHistory *self)
{
  g_array_unref (self->steps);
  g_clear_pointer (&self->open, g_array_unref);
  g_array_unref (self->seen);
  g_free (self);
}

void
pw_history_remember (PwDiagram *diagram, PwId id)
{
  PwHistory *self = diagram->history;

  if (self == NULL || self->open == NULL) {
    g_return_if_fail (self == NULL || self->steps->len == 0);
    return;
  }
  if (id >= self->seen->len)
    g_array_set_size (self->seen, id + 1);
  if (!self->seen->data[id])
    append_write (self->open, id, pw_diagram_lookup (diagram, id));
  self->seen->data[id] = TRUE;
}

gboolean
pw_diagram_in_transaction (const PwDiagram *self)
{
  return self->history != NULL && self->history->open != NULL;
}

void
pw_diagram_begin (PwDiagram *self)
{
  g_return_if_fail (!pw_diagram_in_transaction (self));

  if (self->history == NULL) {
    self->history = g_new0 (PwHistory, 1);
    self->history->steps = g_array_new (FALSE, FALSE, sizeof (Step));
    g_array_set_clear_func (self->history->steps, clear_step);
    self->history->seen = g_array_new (FALSE, TRUE, sizeof (guint8));
  }
  self->history->open = writes_new ();
}

static GArray *
close_transaction (PwHistory *self)
{
  g_array_set_size (self->seen, 0);
  return g_steal_pointer (&self->open);
}

gboolean
pw_diagram_commit (PwDiagram *self)
{
  g_return_val_if_fail (pw_diagram_in_transaction (self), FALSE);

  PwHistory *history = self->history;
  g_autoptr (GArray) touched = close_transaction (history);
  g_autoptr (GArray) changed = writes_new ();

  for (guint i = 0; i < touched->len; i++) {
    PwWrite write = g_array_index (touched, PwWrite, i);

    if (!pw_stored_item_equal (write.item, pw_diagram_lookup (self, write.id)))
      append_write (changed, write.id, write.item);
  }
  if (changed->len == 0)
    return FALSE;

  g_array_set_size (history->steps, history->n_done++);
  g_array_append_vals (history->steps, &(Step){ g_steal_pointer (&changed), ++history->n_commits },
                       1);
  return TRUE;
}

void
pw_diagram_rollback (PwDiagram *self)
{
  g_return_if_fail (pw_diagram_in_transaction (self));

  g_autoptr (GArray) touched = close_transaction (self->history);
  pw_diagram_write (self, (const PwWrite *) touched->data, touched->len);
}

gboolean
pw_diagram_can_undo (const PwDiagram *self)
{
  return self->history != NULL && self->history->n_done > 0;
}

gboolean
pw_diagram_can_redo (const PwDiagram *self)
{
  return self->history != NULL && self->history->n_done < self->history->steps->len;
}

static void
swap_step (PwDiagram *self, guint index)
{
  Step *step = &g_array_index (self->history->steps, Step, index);
  g_autoptr (GArray) writes = step->writes;

  step->writes = writes_new ();
  for (guint i = 0; i < writes->len; i++) {
    PwId id = g_array_index (writes, PwWrite, i).id;

    append_write (step->writes, id, pw_diagram_lookup (self, id));
  }
  pw_diagram_write (self, (const PwWrite *) writes->data, writes->len);
}

void
pw_diagram_undo (PwDiagram *self)
{
  g_return_if_fail (pw_diagram_can_undo (self) && !pw_diagram_in_transaction (self));

  swap_step (self, --self->history->n_done);
}

void
pw_diagram_redo (PwDiagram *self)
{
  g_return_if_fail (pw_diagram_can_redo (self) && !pw_diagram_in_transaction (self));

  swap_step (self, self->history->n_done++);
}

guint64
pw_diagram_get_checkpoint (const PwDiagram *self)
{
  if (!pw_diagram_can_undo (self))
    return 0;
  return g_array_index (self->history->steps, Step, self->history->n_done - 1).checkpoint;
}
