#include "pw-operate.h"

#include "pw-compile.h"
#include "pw-complete.h"
#include "pw-convert.h"
#include "pw-naming.h"
#include "pw-operations.h"
#include "pw-product.h"

#define NEW_START_NAME "s"
#define PLAIN_TRAP_NAME "trap"

typedef struct {
  PwAutomaton *automaton;
  GStrv names;
} Operand;

/* The names of the result, in order. A name that is taken gets a prime. */
typedef struct {
  GPtrArray *list;
  GHashTable *taken;
} Names;

static void
operand_clear (Operand *self)
{
  g_clear_pointer (&self->automaton, pw_automaton_free);
  g_clear_pointer (&self->names, g_strfreev);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Operand, operand_clear)

static gboolean
operand_init (Operand *self, const PwDiagram *diagram, GError **error)
{
  self->automaton = pw_diagram_compile (diagram, error);
  if (self->automaton == NULL || !pw_automaton_check_start (self->automaton, error))
    return FALSE;
  self->names = pw_diagram_name_states (diagram);
  return TRUE;
}

static gboolean
operand_determinize (Operand *self, const PwNotation *notation, const PwBudget *budget,
                     GError **error)
{
  PwNotation partial = { .names = notation != NULL ? notation->names : PW_NAMES_SETS,
                         .trap = PW_TRAP_PARTIAL };
  Operand dfa = { 0 };

  if (pw_automaton_is_deterministic (self->automaton))
    return TRUE;
  g_auto (PwStateNames) names = { 0 };

  dfa.automaton = pw_convert_to_dfa (self->automaton, &(PwStateNames){ self->names }, &partial,
                                     &names, budget, error);
  dfa.names = g_steal_pointer (&names.names);
  operand_clear (self);
  *self = dfa;
  return dfa.automaton != NULL;
}

static void
add_name (Names *names, const char *wanted)
{
  GString *name = g_string_new (wanted);

  while (g_hash_table_contains (names->taken, name->str))
    g_string_append_c (name, '\'');
  g_hash_table_add (names->taken, name->str);
  g_ptr_array_add (names->list, g_string_free (name, FALSE));
}

static void
add_names (Names *names, const Operand *operand, const guint8 *kept)
{
  for (guint32 q = 0; q < operand->automaton->n_states; q++)
    if (kept == NULL || kept[q])
      add_name (names, operand->names[q]);
}

/* In an NFA, a state named ∅ would be mistaken for the empty set of states. */
static const char *
name_trap (const Operand *operand)
{
  return pw_automaton_is_deterministic (operand->automaton) &&
                 !g_strv_contains ((const char *const *) operand->names, PW_TRAP_NAME)
             ? PW_TRAP_NAME
             : PLAIN_TRAP_NAME;
}

static PwAutomaton *
operate_on_one (PwOperation operation, const Operand *operand, Names *names, const PwBudget *budget,
                GError **error)
{
  g_autofree guint8 *kept = NULL;
  const char *added = NEW_START_NAME;
  PwAutomaton *result;

  switch (operation) {
  case PW_OPERATION_REMOVE_EPSILON:
    result = pw_automaton_remove_epsilon (operand->automaton, budget, error);
    break;
  case PW_OPERATION_ADD_TRAP:
    result = pw_automaton_complete (operand->automaton, budget, error);
    added = name_trap (operand);
    break;
  case PW_OPERATION_COMPLEMENT:
    result = pw_automaton_complement (operand->automaton, budget, error);
    added = name_trap (operand);
    break;
  case PW_OPERATION_REVERSE:
    result = pw_automaton_reverse (operand->automaton);
    break;
  case PW_OPERATION_STAR:
    result = pw_automaton_star (operand->automaton);
    break;
  case PW_OPERATION_REMOVE_TRAP:
  case PW_OPERATION_TRIM:
    result = pw_automaton_trim (operand->automaton, operation == PW_OPERATION_TRIM, &kept);
    break;
  default:
    g_assert_not_reached ();
  }
  add_names (names, operand, kept);
  add_name (names, added); /* Unused when no state was added. */
  return result;
}

static PwAutomaton *
operate_on_two (PwOperation operation, const Operand *a, const Operand *b, Names *names,
                const PwBudget *budget, GError **error)
{
  if (operation == PW_OPERATION_UNION || operation == PW_OPERATION_CONCATENATION) {
    add_names (names, a, NULL);
    add_names (names, b, NULL);
    add_name (names, NEW_START_NAME);
    return operation == PW_OPERATION_UNION
               ? pw_automaton_unite (a->automaton, b->automaton, error)
               : pw_automaton_concatenate (a->automaton, b->automaton, error);
  }

  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (PwPair));
  g_autoptr (PwAutomaton) product =
      operation == PW_OPERATION_INTERSECTION
          ? pw_automaton_intersect (a->automaton, b->automaton, pairs, budget, error)
          : pw_automaton_subtract (a->automaton, b->automaton, pairs, budget, error);

  if (product == NULL || !pw_diagram_check_size (product->n_states, error))
    return NULL;
  for (guint i = 0; i < pairs->len; i++) {
    const guint32 *states = g_array_index (pairs, PwPair, i).states;
    g_autofree char *name =
        g_strdup_printf ("(%s,%s)", a->names[states[0]],
                         states[1] != PW_NO_STATE ? b->names[states[1]] : PW_TRAP_NAME);

    add_name (names, name);
  }
  return g_steal_pointer (&product);
}

PwDiagram *
pw_diagram_operate (PwOperation operation, const PwDiagram *first, const PwDiagram *second,
                    const PwNotation *notation, const PwBudget *budget, GError **error)
{
  gboolean binary = pw_operation_is_binary (operation);
  g_auto (Operand) a = { 0 };
  g_auto (Operand) b = { 0 };

  if (!operand_init (&a, first, error) || (binary && !operand_init (&b, second, error)))
    return NULL;
  if ((operation == PW_OPERATION_COMPLEMENT || operation == PW_OPERATION_DIFFERENCE) &&
      !operand_determinize (binary ? &b : &a, notation, budget, error))
    return NULL;

  g_autoptr (GPtrArray) list = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  Names names = { list, taken };
  g_autoptr (PwAutomaton) result = binary
                                       ? operate_on_two (operation, &a, &b, &names, budget, error)
                                       : operate_on_one (operation, &a, &names, budget, error);

  if (result == NULL)
    return NULL;
  return pw_diagram_draw_automaton (result, (const char *const *) list->pdata, budget, error);
}
