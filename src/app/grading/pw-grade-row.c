#include "pw-grade-row.h"

G_DEFINE_FINAL_TYPE (PwGradeRow, pw_grade_row, G_TYPE_OBJECT)

static void
pw_grade_row_finalize (GObject *object)
{
  g_free (PW_GRADE_ROW (object)->name);
  G_OBJECT_CLASS (pw_grade_row_parent_class)->finalize (object);
}

static void
pw_grade_row_class_init (PwGradeRowClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = pw_grade_row_finalize;
}

static void
pw_grade_row_init (PwGradeRow *self)
{
}

PwGradeRow *
pw_grade_row_new (const char *name, const PwGrade *grade, guint position)
{
  PwGradeRow *self = g_object_new (PW_TYPE_GRADE_ROW, NULL);

  self->name = g_strdup (name);
  self->grade = grade;
  self->position = position;
  return self;
}
