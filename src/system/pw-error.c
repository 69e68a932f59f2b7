#include "pw-error.h"

G_DEFINE_QUARK (pw_error, pw_error)
