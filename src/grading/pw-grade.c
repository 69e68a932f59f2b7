#include "pw-grade.h"

#include <glib/gi18n.h>

#include "pw-compare.h"
#include "pw-minimize.h"
#include "pw-named-symbols.h"
#include "pw-word.h"

/* Turns progress reports about one file into reports about all the files. */
typedef struct {
  const PwBudget *outer;
  guint done, total;
} Progress;

static void
grade_free (gpointer data)
{
  PwGrade *self = data;

  g_free (self->path);
  g_free (self->wrongly_accepted);
  g_free (self->wrongly_rejected);
  g_free (self->notices);
  g_free (self);
}

static int
compare_names_backwards (gconstpointer first, gconstpointer second)
{
  g_autofree char *a = g_filename_display_name (*(const char *const *) first);
  g_autofree char *b = g_filename_display_name (*(const char *const *) second);
  g_autofree char *key_a = g_utf8_collate_key_for_filename (a, -1);
  g_autofree char *key_b = g_utf8_collate_key_for_filename (b, -1);

  return strcmp (key_b, key_a);
}

/* Links to folders are not followed, because they can form cycles. A folder that cannot be read is
 * listed as a file, so that it gets a row with the error. */
static void
list_files (const char *top, GPtrArray *files)
{
  g_autoptr (GPtrArray) stack = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (stack, g_strdup (top));
  while (stack->len > 0) {
    g_autofree char *path = g_ptr_array_steal_index (stack, stack->len - 1);
    g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
    g_autoptr (GPtrArray) inside = g_ptr_array_new_with_free_func (g_free);

    for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;) {
      g_autofree char *child = g_build_filename (path, name, NULL);

      if (*name != '.' && (g_file_test (child, G_FILE_TEST_IS_REGULAR) ||
                           (g_file_test (child, G_FILE_TEST_IS_DIR) &&
                            !g_file_test (child, G_FILE_TEST_IS_SYMLINK))))
        g_ptr_array_add (inside, g_steal_pointer (&child));
    }
    g_ptr_array_sort (inside, compare_names_backwards);
    g_ptr_array_extend_and_steal (stack, g_steal_pointer (&inside));
    if (folder == NULL)
      g_ptr_array_add (files, g_steal_pointer (&path));
  }
}

/* Whether completing a minimal DFA would add a trap state. The DFA of the empty language needs
 * none, because its one state is already a trap. */
static gboolean
needs_trap (const PwAutomaton *minimal)
{
  guint64 n_moves = minimal->first_move[minimal->n_states];

  return (n_moves > 0 || minimal->accepting[0]) &&
         n_moves < (guint64) minimal->n_states * minimal->n_symbols;
}

static gboolean
judge (PwGrade *self, const PwAutomaton *solution, const PwLoaded *loaded, const PwBudget *budget,
       GError **error)
{
  const PwAutomaton *submission = loaded->automaton;

  self->was_read = TRUE;
  self->kind = pw_automaton_get_kind (submission);
  self->n_states =
      loaded->diagram != NULL ? pw_diagram_n_states (loaded->diagram) : submission->n_states;

  g_autoptr (PwAutomaton) minimal = pw_minimize (submission, NULL, budget, error);

  if (minimal == NULL)
    return FALSE;
  self->n_minimal_states = minimal->n_states + (self->kind == PW_KIND_DFA && needs_trap (minimal));
  return pw_find_word_in_difference (minimal, solution, &self->wrongly_accepted, budget, error) &&
         pw_find_word_in_difference (solution, minimal, &self->wrongly_rejected, budget, error);
}

/* The solution decides whether the label "coin" is one symbol or four, since a student who uses
 * JFLAP cannot say. */
static gboolean
match_symbols (PwLoaded *loaded, const PwAutomaton *solution, GError **error)
{
  gboolean named = pw_automaton_has_names (solution);

  if (loaded->diagram == NULL || !(named ? pw_diagram_spells_names_of (loaded->diagram, solution)
                                         : pw_automaton_has_long_names (loaded->automaton)))
    return TRUE;
  return pw_loaded_set_named_symbols (loaded, named, error);
}

static PwGrade *
grade_file (const PwAutomaton *solution, const char *path, PwLoadFlags flags,
            const PwBudget *budget)
{
  PwGrade *self = g_new0 (PwGrade, 1);
  g_autoptr (GError) error = NULL;
  g_autoptr (PwLoaded) loaded = pw_load_file (path, flags | PW_LOAD_AUTOMATON, budget, &error);
  gboolean judged = loaded != NULL && match_symbols (loaded, solution, &error) &&
                    judge (self, solution, loaded, budget, &error);
  GString *notices = g_string_new (judged ? NULL : error->message);

  for (guint i = 0; loaded != NULL && i < loaded->notices->len; i++) {
    const PwNotice *notice = loaded->notices->pdata[i];

    /* Scripts read this column, and for these files it has always been empty. */
    if (notice->kind != PW_NOTICE_CONTROL_CHARACTERS)
      g_string_append_printf (notices, "%s%s", notices->len > 0 ? " " : "", notice->message);
  }

  self->path = g_strdup (path);
  self->notices = g_string_free (notices, FALSE);
  if (self->wrongly_accepted != NULL || self->wrongly_rejected != NULL)
    self->verdict = PW_GRADE_WRONG;
  else
    self->verdict = judged ? PW_GRADE_CORRECT : PW_GRADE_ERROR;
  return self;
}

static gboolean
report (const Progress *progress, GError **error)
{
  return pw_budget_report (progress->outer, _ ("Checking files"), progress->done, progress->total,
                           error);
}

static gboolean
progress_cb (const char *stage, guint64 done, guint64 total, gpointer data)
{
  return report (data, NULL);
}

GPtrArray *
pw_grade_files (const PwAutomaton *solution, const char *const *paths, PwLoadFlags flags,
                const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) minimal = pw_minimize (solution, NULL, budget, error);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) grades = g_ptr_array_new_with_free_func (grade_free);

  if (minimal == NULL)
    return NULL;
  for (const char *const *path = paths; *path != NULL; path++)
    list_files (*path, files);

  Progress progress = { budget, 0, files->len };
  PwBudget each = budget != NULL ? *budget : (PwBudget){ 0 };

  each.progress = progress_cb;
  each.progress_data = &progress;
  for (; progress.done < files->len; progress.done++) {
    g_ptr_array_add (grades, grade_file (minimal, files->pdata[progress.done], flags, &each));
    if (!report (&progress, error))
      return NULL;
  }
  return g_steal_pointer (&grades);
}
