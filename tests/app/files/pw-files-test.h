/* What the window tests of files share. Their files are in the home folder, which is a scratch one.
 */
#pragma once

#include "pw-app-test.h"

/* Two states and one transition with this label. */
#define ONE_MOVE(label)                                                                            \
  "<structure><type>fa</type><state id='0'><x>100</x><y>100</y><initial/></state>"                 \
  "<state id='1'><x>300</x><y>100</y><final/></state>"                                             \
  "<transition><from>0</from><to>1</to><read>" label "</read></transition></structure>"

/* Returns the file's path. With NULL contents, the file is not made. */
char *pw_files_test_make (const char *name, const char *contents);

/* Opens the file as the command line does, and waits for its tab. */
PwDocument *pw_files_test_open (PwWorkspace *window, const char *path);

/* Adds a state to the front document, as one edit. */
void pw_files_test_edit (PwWorkspace *window);

/* Waits for a dialog that shows `text`, clicks its button, and waits for it to go. */
void pw_files_test_answer (const char *text, const char *button);

/* The number of states in the file; -1 when it does not open. */
int pw_files_test_count_states (const char *path);

int pw_files_test_count_tabs (PwWorkspace *window);
