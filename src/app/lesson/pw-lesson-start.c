#include "pw-lesson-start.h"

#include <glib/gi18n.h>

#include "pw-job.h"
#include "pw-player.h"
#include "pw-settings.h"

#define RECIPE_KEY "pw-lesson-recipe"
#define PENDING_KEY "pw-lesson-pending"

typedef struct {
  PwLessonRecipe *recipe; /* Reference-counted, since the player keeps it. */
  PwNotation notation;
  GWeakRef page, player; /* The player is set when it is to get its lesson in a new notation. */
  gboolean replaces;
} Order;

static void
clear_recipe (gpointer data)
{
  PwLessonRecipe *recipe = data;

  if (recipe->free_data != NULL)
    recipe->free_data (recipe->data);
  g_free ((char *) recipe->failure);
  g_free ((char *) recipe->result_title);
}

static void
release_recipe (gpointer recipe)
{
  g_rc_box_release_full (recipe, clear_recipe);
}

static void
free_order (gpointer data)
{
  Order *order = data;

  release_recipe (order->recipe);
  g_weak_ref_clear (&order->page);
  g_weak_ref_clear (&order->player);
  g_free (order);
}

static gpointer
make_lesson (gpointer data, const PwBudget *budget, GError **error)
{
  const Order *order = data;

  return order->recipe->make (order->recipe->data, &order->notation, budget, error);
}

static void place_order (PwPage *page, PwLessonRecipe *recipe, PwPlayer *player);

static void
settings_changed_cb (PwPlayer *player, const char *key)
{
  static const char *const notation_keys[] = { "empty-word", "subscripts",   "names",
                                               "trap",       "merged-names", NULL };
  GtkWidget *page = gtk_widget_get_ancestor (GTK_WIDGET (player), PW_TYPE_PAGE);

  if (page != NULL && pw_workspace_of (page) != NULL && g_strv_contains (notation_keys, key))
    place_order (PW_PAGE (page), g_object_get_data (G_OBJECT (player), RECIPE_KEY), player);
}

static void
cover_page (PwPage *page, PwLessonRecipe *recipe, PwLesson *lesson)
{
  PwPlayer *player = pw_player_new (lesson, recipe->result_title);

  g_object_set_data_full (G_OBJECT (player), RECIPE_KEY, g_rc_box_acquire (recipe), release_recipe);
  g_signal_connect_object (pw_settings_get (), "changed", G_CALLBACK (settings_changed_cb), player,
                           G_CONNECT_SWAPPED);
  pw_page_set_cover (page, GTK_WIDGET (player));
}

static void
lesson_made_cb (PwWorkspace *window, gpointer result, const GError *error, gpointer data)
{
  Order *order = data;
  const PwLessonRecipe *recipe = order->recipe;
  g_autoptr (PwLesson) lesson = result;
  g_autoptr (PwPage) page = g_weak_ref_get (&order->page);
  g_autoptr (PwPlayer) player = g_weak_ref_get (&order->player);

  if (page == NULL || pw_workspace_of (GTK_WIDGET (page)) == NULL ||
      (order->replaces && (player == NULL || pw_page_get_cover (page) != GTK_WIDGET (player))))
    return;

  if (recipe->too_long != NULL && g_error_matches (error, PW_ERROR, PW_ERROR_TOO_LONG))
    recipe->too_long (window, recipe->data, error);
  else if (error != NULL)
    pw_workspace_show_error (window, recipe->failure, error);
  else if (order->replaces)
    pw_player_replace_lesson (player, g_steal_pointer (&lesson));
  else
    cover_page (page, order->recipe, g_steal_pointer (&lesson));
}

static void
cancel (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  g_object_unref (cancellable);
}

/* A page waits for one lesson at a time: a later order, or the page's end, cancels the one before.
 */
static void
place_order (PwPage *page, PwLessonRecipe *recipe, PwPlayer *player)
{
  static const PwJobClass job = { make_lesson, lesson_made_cb, free_order,
                                  (GDestroyNotify) pw_lesson_free };
  Order *order = g_new0 (Order, 1);
  GCancellable *cancellable = g_cancellable_new ();

  order->recipe = g_rc_box_acquire (recipe);
  order->notation = pw_settings_get_notation ();
  order->replaces = player != NULL;
  g_weak_ref_init (&order->page, page);
  g_weak_ref_init (&order->player, player);
  g_object_set_data_full (G_OBJECT (page), PENDING_KEY, cancellable, cancel);
  pw_job_start (pw_workspace_of (GTK_WIDGET (page)), _ ("Preparing the Lesson"), &job, order,
                cancellable);
}

void
pw_lesson_start (PwWorkspace *window, const PwLessonRecipe *recipe)
{
  PwLessonRecipe *copy = g_rc_box_new (PwLessonRecipe);

  *copy = *recipe;
  copy->failure = g_strdup (recipe->failure);
  copy->result_title = g_strdup (recipe->result_title);
  place_order (pw_workspace_get_page (window), copy, NULL);
  release_recipe (copy);
}

const PwLessonRecipe *
pw_lesson_get_recipe (PwPage *page)
{
  GtkWidget *cover = pw_page_get_cover (page);

  return cover != NULL ? g_object_get_data (G_OBJECT (cover), RECIPE_KEY) : NULL;
}
