/* Where the templates, style sheets, examples and manual are in the compiled-in GResource. */
#pragma once

#define PW_RESOURCE_PATH "/org/powerset/Powerset"
