#include "pw-application.h"

int
main (int argc, char **argv)
{
  pw_application_prepare ();

  g_autoptr (PwApplication) application = pw_application_new (G_APPLICATION_DEFAULT_FLAGS);
  return g_application_run (G_APPLICATION (application), argc, argv);
}
