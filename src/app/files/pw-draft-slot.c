#include "pw-draft-slot.h"

#include <glib/gstdio.h>

#include "pw-file-lock.h"
#include "pw-file.h"

#define SUFFIX ".draft"

/* The lock is a file of its own, because each write replaces the draft's. */
struct PwDraftSlot {
  char *path, *lock_path;
  PwFileLock *lock; /* NULL while it is not held. */
};

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "powerset", "drafts", NULL);
}

static PwDraftSlot *
slot_new (const char *name)
{
  g_autofree char *folder = get_folder ();
  PwDraftSlot *self = g_new (PwDraftSlot, 1);

  self->path = g_build_filename (folder, name, NULL);
  self->lock_path = g_strconcat (self->path, ".lock", NULL);
  self->lock = NULL;
  return self;
}

PwDraftSlot *
pw_draft_slot_new (void)
{
  g_autofree char *unique = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (unique, SUFFIX, NULL);

  return slot_new (name);
}

void
pw_draft_slot_free (PwDraftSlot *self)
{
  if (self == NULL)
    return;
  g_clear_pointer (&self->lock, pw_file_lock_free);
  g_free (self->path);
  g_free (self->lock_path);
  g_free (self);
}

/* Fails only when someone else holds it. Where locks do not work, offering a draft twice is better
 * than never. */
static gboolean
lock (PwDraftSlot *self)
{
  gboolean busy;

  self->lock = pw_file_lock_try (self->lock_path, &busy);
  return !busy;
}

GPtrArray *
pw_draft_slot_claim_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) pw_draft_slot_free);
  g_autofree char *path = get_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;) {
    PwDraftSlot *slot = g_str_has_suffix (name, SUFFIX) ? slot_new (name) : NULL;

    if (slot != NULL && lock (slot)) {
      /* Its owner may have cleared it since the folder was listed. */
      if (g_file_test (slot->path, G_FILE_TEST_EXISTS))
        g_ptr_array_add (orphans, g_steal_pointer (&slot));
      else
        pw_draft_slot_clear (slot);
    }
    pw_draft_slot_free (slot);
  }
  return orphans;
}

PwDraft *
pw_draft_slot_read (const PwDraftSlot *self, GError **error)
{
  g_autoptr (GBytes) bytes = pw_file_read (self->path, PW_MAX_DRAFT_BYTES, error);

  return bytes != NULL ? pw_draft_read (bytes, error) : NULL;
}

gboolean
pw_draft_slot_write (PwDraftSlot *self, const PwDraft *draft, GError **error)
{
  g_autoptr (GBytes) bytes = pw_draft_write (draft, error);
  g_autofree char *folder = get_folder ();

  if (bytes == NULL)
    return FALSE;

  /* If either fails, so does the write, which says why. */
  g_mkdir_with_parents (folder, 0700);
  if (self->lock == NULL)
    lock (self);
  return pw_file_write (self->path, bytes, error);
}

void
pw_draft_slot_clear (PwDraftSlot *self)
{
  g_unlink (self->path);
  g_unlink (self->lock_path);
  g_clear_pointer (&self->lock, pw_file_lock_free);
}

GDateTime *
pw_draft_slot_get_time (const PwDraftSlot *self)
{
  return pw_file_get_modification_time (self->path);
}
