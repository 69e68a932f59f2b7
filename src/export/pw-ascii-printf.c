#include "pw-ascii-printf.h"

static void
append_number (GString *text, double number)
{
  gint64 hundredths = llround (fabs (number) * 100);

  g_string_append_printf (text, "%s%" G_GINT64_FORMAT, number < 0 && hundredths > 0 ? "-" : "",
                          hundredths / 100);
  if (hundredths % 100 != 0) {
    g_string_append_c (text, '.');
    g_string_append_c (text, '0' + hundredths / 10 % 10);
  }
  if (hundredths % 10 != 0)
    g_string_append_c (text, '0' + hundredths % 10);
}

static void
append_point (GString *text, PwPoint point)
{
  append_number (text, point.x);
  g_string_append_c (text, ',');
  append_number (text, point.y);
}

void
pw_ascii_printf (GString *text, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  for (const char *p = format; *p != '\0'; p++) {
    if (*p != '%' || *++p == '%')
      g_string_append_c (text, *p);
    else if (*p == 'f')
      append_number (text, va_arg (args, double));
    else if (*p == 'p')
      append_point (text, va_arg (args, PwPoint));
    else if (*p == 's')
      g_string_append (text, va_arg (args, const char *));
    else
      g_string_append_printf (text, *p == 'x' ? "%06x" : "%u", va_arg (args, guint));
  }
  va_end (args);
}
