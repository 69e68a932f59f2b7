/* What the tests of the formats share. */
#pragma once

#include "pw-load.h"
#include "pw-test.h"

/* A classic file whose first line is the declaration, and whose body starts on line 3. */
#define JFF(body)                                                                                  \
  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure><type>fa</type><automaton>\n" body       \
  "</automaton></structure>\n"
#define STATE(id, x, y, more) "<state id=\"" id "\"><x>" x "</x><y>" y "</y>" more "</state>\n"
#define MOVE(from, to, more)                                                                       \
  "<transition><from>" from "</from><to>" to "</to>" more "</transition>\n"

/* These assert that it opens. */
PwLoaded *pw_test_load (const char *text, PwLoadFlags flags);
PwLoaded *pw_test_load_bytes (GBytes *bytes, PwLoadFlags flags);

/* Asserts that it does not, with this code and a message that matches the glob `pattern`. */
void pw_test_assert_refused (const char *text, PwError code, const char *pattern);

/* The meaning, as in ">p (q) p-a|b->q": the start has an arrow and an accepting state parentheses.
 */
char *pw_test_describe (const PwDiagram *diagram);

/* Everything but the ids is equal, positions and routes included. */
void pw_test_assert_same_document (const PwDiagram *a, const PwDiagram *b);

/* Saving and opening gives the same document, and saving that the same bytes. */
void pw_test_assert_round_trip (const PwDiagram *diagram);

/* The diagram's .jff, as a string. */
char *pw_test_write (const PwDiagram *diagram);
