/* Tells a person that a test word has a character which the automaton could never read. */
#pragma once

#include "pw-run.h"

/* A run can die before it comes to such a character. If `word` has one, makes the verdict
 * PW_OUTCOME_NOT_A_SYMBOL, at the first of them. */
void pw_verdict_check_symbols (PwVerdict *verdict, const PwAutomaton *automaton, const char *word);

/* A short phrase for a verdict of PW_OUTCOME_NOT_A_SYMBOL. Free it with g_free (). */
char *pw_verdict_describe_foreign_symbol (const PwVerdict *verdict);
