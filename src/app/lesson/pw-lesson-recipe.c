#include "pw-lesson-recipe.h"

static void
clear_recipe (gpointer data)
{
  PwLessonRecipe *recipe = data;

  if (recipe->free_data != NULL)
    recipe->free_data (recipe->data);
  g_free ((char *) recipe->failure);
  g_free ((char *) recipe->result_title);
}

PwLessonRecipe *
pw_lesson_recipe_copy (const PwLessonRecipe *recipe)
{
  PwLessonRecipe *self = g_rc_box_new (PwLessonRecipe);

  *self = *recipe;
  self->failure = g_strdup (recipe->failure);
  self->result_title = g_strdup (recipe->result_title);
  return self;
}

PwLessonRecipe *
pw_lesson_recipe_ref (PwLessonRecipe *self)
{
  return g_rc_box_acquire (self);
}

void
pw_lesson_recipe_unref (PwLessonRecipe *self)
{
  g_rc_box_release_full (self, clear_recipe);
}
