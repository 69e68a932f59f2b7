#include "pw-export-format.h"
#include "pw-table-format.h"

PwDiagramWriter pw_csv_table_write;

GBytes *
pw_csv_table_write (const PwDiagram *diagram, const PwExportOptions *options,
                    const PwBudget *budget, GError **error)
{
  return pw_table_write (diagram, &options->notation, options->fragment, error);
}
