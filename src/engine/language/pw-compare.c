/* Searches the product of two DFAs breadth-first for a pair in which one state accepts and the
 * other does not. The first such pair gives a shortest distinguishing word. Equivalent minimal DFAs
 * have only as many pairs as states; at worst the cost is the product of their sizes. */
#include "pw-compare.h"

#include "pw-minimize.h"
#include "pw-product.h"

static gboolean
search (const PwAutomaton *first, const PwAutomaton *second, gboolean either_side,
        PwDifference *difference, const PwBudget *budget, GError **error)
{
  g_autoptr (PwProduct) product = pw_product_new (first, second);
  const gboolean allow_missing[] = { either_side, TRUE };

  for (guint32 i = 0; i < pw_product_get_n_pairs (product); i++) {
    gboolean by_first = pw_product_accepts (product, i, 0);

    if (by_first != pw_product_accepts (product, i, 1) && (by_first || either_side)) {
      *difference = (PwDifference){ pw_product_get_word (product, i), by_first ? 0 : 1 };
      return TRUE;
    }
    if (pw_product_expand (product, i, allow_missing, budget, error) == NULL)
      return FALSE;
  }
  return TRUE;
}

gboolean
pw_compare (const PwAutomaton *first, const PwAutomaton *second, PwDifference *difference,
            const PwBudget *budget, GError **error)
{
  g_autoptr (PwAutomaton) a = pw_minimize (first, NULL, budget, error);
  g_autoptr (PwAutomaton) b = a != NULL ? pw_minimize (second, NULL, budget, error) : NULL;

  *difference = (PwDifference){ 0 };
  return b != NULL && search (a, b, TRUE, difference, budget, error);
}

gboolean
pw_find_word_in_difference (const PwAutomaton *first, const PwAutomaton *second, char **word,
                            const PwBudget *budget, GError **error)
{
  PwDifference difference = { 0 };
  gboolean done = search (first, second, FALSE, &difference, budget, error);

  *word = difference.word;
  return done;
}
