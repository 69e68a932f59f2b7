/* One row of the grades window: a submission's name and its grade. */
#pragma once

#include <glib-object.h>

#include "pw-grade.h"

#define PW_TYPE_GRADE_ROW (pw_grade_row_get_type ())
G_DECLARE_FINAL_TYPE (PwGradeRow, pw_grade_row, PW, GRADE_ROW, GObject)

struct _PwGradeRow {
  GObject parent_instance;

  char *name;
  const PwGrade *grade;
  guint position; /* In the order of the files' names. */
};

/* Copies `name`. `grade` must outlive the row. Free the result with g_object_unref (). */
PwGradeRow *pw_grade_row_new (const char *name, const PwGrade *grade, guint position);
