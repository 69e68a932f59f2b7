/* A command of powerset-cli, and what it is given to work with.
 *
 * A command prints its results with g_print (), untranslated and in UTF-8, and need not check for
 * write errors. It reads with pw-input.h, writes with pw-output.h and warns with pw-console.h. */
#pragma once

#include "pw-export.h"

#define PW_PROGRAM_NAME "powerset-cli"

typedef enum {
  PW_EXIT_YES = 0, /* Also for "done". */
  PW_EXIT_NO = 1,
  PW_EXIT_ERROR = 2,
} PwExit;

/* The options that several commands share. */
typedef enum {
  PW_TAKES_LABELS = 1 << 0,        /* --fix-labels, and --symbols */
  PW_TAKES_LIMIT = 1 << 1,         /* --max-states */
  PW_TAKES_OUTPUT = 1 << 2,        /* A required -o, and the options for pictures. */
  PW_TAKES_NOTATION = 1 << 3,      /* --complete, --partial, --names */
  PW_TAKES_MERGING = 1 << 4,       /* --representatives */
  PW_TAKES_LAMBDA = 1 << 5,        /* --lambda, which comes with PW_TAKES_OUTPUT too. */
  PW_TAKES_LESSON_OUTPUT = 1 << 6, /* An optional -o for a lesson. */
  PW_TAKES_SYMBOLS = 1 << 6,       /* --symbols alone. */
} PwSharedOptions;

typedef enum {
  PW_OUTPUT_JFF,
  PW_OUTPUT_ATT,
  PW_OUTPUT_EXPORT, /* As `export_format` says. */
} PwOutputKind;

typedef struct {
  char **arguments; /* The arguments that are not options, as the bytes that were typed. */
  guint n_arguments;
  gboolean fix_labels;
  gboolean named_symbols;
  PwBudget budget; /* It shows progress on a terminal. */
  PwNotation notation;
  char *output;
  PwOutputKind output_kind;
  const PwExportFormat *export_format;
  PwExportOptions export;
} PwInvocation;

/* Mark the texts with N_(). */
typedef struct {
  const char *name;
  const char *synopsis; /* What follows the name, such as "IN -o OUT". */
  const char *summary;  /* One line, with no full stop. */
  const char *details;  /* Lines for the end of --help, or NULL. */
  guint min_arguments, max_arguments;
  PwSharedOptions shared;
  /* Its own options, or NULL. Use G_OPTION_ARG_FILENAME for text, which is then not converted. */
  const GOptionEntry *options;
  /* An error that is set is printed. One in G_OPTION_ERROR is followed by a pointer to --help. */
  PwExit (*run) (const PwInvocation *invocation, GError **error);
} PwCommand;

/* Reads the NULL-terminated arguments after the command's name. If they ask for help, prints it and
 * returns FALSE with no error. Free the contents of `self` with pw_invocation_clear () in every
 * case. */
gboolean pw_invocation_parse (PwInvocation *self, const PwCommand *command, char **arguments,
                              GError **error);
void pw_invocation_clear (PwInvocation *self);

/* The index of `word` among `choices`, which end with NULL, or else -1 and an error. */
int pw_parse_choice (const char *word, const char *const *choices, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PwInvocation, pw_invocation_clear)
