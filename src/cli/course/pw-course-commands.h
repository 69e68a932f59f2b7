/* The commands about words, languages and expressions. */
#pragma once

#include "pw-command.h"

/* In the order of the help, and ending with NULL. */
extern const PwCommand *const pw_course_commands[];
