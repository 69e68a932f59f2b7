#include "pw-lesson-start.h"

#include <glib/gi18n.h>

#include "pw-job.h"
#include "pw-player.h"
#include "pw-settings.h"

typedef struct {
  PwLessonRecipe *recipe; /* Reference-counted, since the player keeps it. */
  PwNotation notation;
  GWeakRef page, player; /* `player` is set when its lesson is being remade in a new notation. */
  gboolean replaces;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  pw_lesson_recipe_unref (request->recipe);
  g_weak_ref_clear (&request->page);
  g_weak_ref_clear (&request->player);
  g_free (request);
}

static gpointer
make_lesson (gpointer data, const PwBudget *budget, GError **error)
{
  const Request *request = data;

  return request->recipe->make (request->recipe->data, &request->notation, budget, error);
}

static void request_lesson (PwPage *page, PwLessonRecipe *recipe, PwPlayer *player);

static void
settings_changed_cb (PwPlayer *player, const char *key)
{
  static const char *const notation_keys[] = { "empty-word", "subscripts",   "names",
                                               "trap",       "merged-names", NULL };
  GtkWidget *page = gtk_widget_get_ancestor (GTK_WIDGET (player), PW_TYPE_PAGE);

  if (page != NULL && pw_workspace_of (page) != NULL && g_strv_contains (notation_keys, key))
    request_lesson (PW_PAGE (page), pw_player_get_recipe (player), player);
}

static void
cover_page (PwPage *page, PwLessonRecipe *recipe, PwLesson *lesson)
{
  PwPlayer *player = pw_player_new (lesson, recipe);

  g_signal_connect_object (pw_settings_get (), "changed", G_CALLBACK (settings_changed_cb), player,
                           G_CONNECT_SWAPPED);
  pw_page_set_cover (page, GTK_WIDGET (player));
}

static void
lesson_made_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Request *request = data;
  const PwLessonRecipe *recipe = request->recipe;
  g_autoptr (PwLesson) lesson = result;
  g_autoptr (PwPage) page = g_weak_ref_get (&request->page);
  g_autoptr (PwPlayer) player = g_weak_ref_get (&request->player);

  if (page == NULL || pw_workspace_of (GTK_WIDGET (page)) == NULL ||
      (request->replaces && (player == NULL || pw_page_get_cover (page) != GTK_WIDGET (player))))
    return;

  if (recipe->too_long != NULL && g_error_matches (error, PW_ERROR, PW_ERROR_TOO_LONG))
    recipe->too_long (window, recipe->data, error);
  else if (error != NULL)
    pw_workspace_show_error (window, recipe->failure, error);
  else if (request->replaces)
    pw_player_replace_lesson (player, g_steal_pointer (&lesson));
  else
    cover_page (page, request->recipe, g_steal_pointer (&lesson));
}

/* Makes the lesson on a job, and cancels any earlier request for the same page. */
static void
request_lesson (PwPage *page, PwLessonRecipe *recipe, PwPlayer *player)
{
  static const PwJobClass job = { make_lesson, lesson_made_cb, free_request,
                                  (GDestroyNotify) pw_lesson_free };
  Request *request = g_new0 (Request, 1);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  request->recipe = pw_lesson_recipe_ref (recipe);
  request->notation = pw_settings_get_notation ();
  request->replaces = player != NULL;
  g_weak_ref_init (&request->page, page);
  g_weak_ref_init (&request->player, player);
  pw_page_set_cover_job (page, cancellable);
  pw_job_start (pw_workspace_of (GTK_WIDGET (page)), _ ("Preparing the Lesson"), &job, request,
                cancellable);
}

void
pw_lesson_start (PwWorkspace *window, const PwLessonRecipe *recipe)
{
  PwLessonRecipe *copy = pw_lesson_recipe_copy (recipe);

  request_lesson (pw_workspace_get_page (window), copy, NULL);
  pw_lesson_recipe_unref (copy);
}

const PwLessonRecipe *
pw_lesson_get_recipe (PwPage *page)
{
  GtkWidget *cover = pw_page_get_cover (page);

  return PW_IS_PLAYER (cover) ? pw_player_get_recipe (PW_PLAYER (cover)) : NULL;
}
