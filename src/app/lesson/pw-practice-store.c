#include "pw-practice-store.h"

static GPtrArray *
get_practices (PwPage *page)
{
  GQuark key = g_quark_from_static_string ("pw-practices");

  if (g_object_get_qdata (G_OBJECT (page), key) == NULL)
    g_object_set_qdata_full (G_OBJECT (page), key,
                             g_ptr_array_new_with_free_func ((GDestroyNotify) pw_practice_unref),
                             (GDestroyNotify) g_ptr_array_unref);
  return g_object_get_qdata (G_OBJECT (page), key);
}

static gboolean
has_same_method (gconstpointer practice, gconstpointer lesson)
{
  const PwLesson *own = pw_practice_get_lesson (practice);

  return g_str_equal (pw_lesson_get_title (own), pw_lesson_get_title (lesson)) &&
         memcmp (pw_lesson_get_notation (own), pw_lesson_get_notation (lesson),
                 sizeof (PwNotation)) == 0;
}

/* A lesson's first step begins with the drawing that it was made from. */
static gboolean
has_same_drawing (const PwLesson *a, const PwLesson *b)
{
  g_autoptr (PwStep) first = pw_lesson_build_outline (a, 0);
  g_autoptr (PwStep) second = pw_lesson_build_outline (b, 0);
  PwDiagram *drawing = first->panes[0].before;

  pw_diagram_begin (drawing);
  pw_diagram_assign (drawing, second->panes[0].before);
  return !pw_diagram_commit (drawing);
}

void
pw_practice_store_put (PwPage *page, PwPractice *practice)
{
  GPtrArray *practices = get_practices (page);
  guint old;
  gboolean replaces = g_ptr_array_find_with_equal_func (
      practices, pw_practice_get_lesson (practice), has_same_method, &old);

  g_ptr_array_add (practices, pw_practice_ref (practice));
  if (replaces)
    g_ptr_array_remove_index (practices, old);
}

PwPractice *
pw_practice_store_find (PwPage *page, const PwLesson *lesson)
{
  GPtrArray *practices = get_practices (page);
  guint i;

  return g_ptr_array_find_with_equal_func (practices, lesson, has_same_method, &i) &&
                 has_same_drawing (pw_practice_get_lesson (practices->pdata[i]), lesson)
             ? practices->pdata[i]
             : NULL;
}
