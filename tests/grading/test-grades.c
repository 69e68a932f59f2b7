/* Grades as CSV. */
#include "pw-grade-csv.h"

static void
test_csv_stays_text (void)
{
  static const char *const cases[][4] = {
    /* A file name and its field; a word and its field. */
    { "hw1.jff", "hw1.jff", "abb", "abb" },
    { "007", "'007", "007", "'007" },
    { "=cmd().jff", "'=cmd().jff", "=1", "'=1" },
    { "-a.jff", "'-a.jff", "+a", "'+a" },
    { "a,\"b\".jff", "\"a,\"\"b\"\".jff\"", "a;=b", "\"a;=b\"" },
    { "a\n=b.jff", "\"a\n=b.jff\"", " a", "' a" },
    { "@a.jff", "'@a.jff", "", "ε" },
    { "'a.jff", "''a.jff", "ε", "'ε" },
    { "mar1", "'mar1", "TRUE", "'TRUE" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    PwGrade grade = { (char *) cases[i][0], PW_GRADE_WRONG, TRUE,       PW_KIND_NFA, 3, 2,
                      (char *) cases[i][2], NULL,           (char *) "" };
    g_autoptr (GPtrArray) grades = g_ptr_array_new ();

    g_ptr_array_add (grades, &grade);

    g_autoptr (GBytes) csv = pw_grades_to_csv (grades, FALSE);
    g_autofree char *text = g_strndup (g_bytes_get_data (csv, NULL), g_bytes_get_size (csv));
    g_autofree char *row = g_strdup_printf ("%s,wrong,no,3,2,%s,,\n", cases[i][1], cases[i][3]);

    g_assert_cmpstr (strchr (text, '\n') + 1, ==, row);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grades/csv", test_csv_stays_text);
  return g_test_run ();
}
