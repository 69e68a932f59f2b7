#include "pw-huge-pages.h"

#include <sys/mman.h>

#define HUGE_PAGE ((gsize) 2 << 20)
#define SMALL_PAGE ((gsize) 4096)

void
pw_huge_pages_request (gpointer array, gsize n_bytes)
{
#ifdef MADV_HUGEPAGE
  gsize offset = (guintptr) array % SMALL_PAGE;

  if (n_bytes >= HUGE_PAGE)
    madvise ((char *) array - offset, n_bytes + offset, MADV_HUGEPAGE);
#endif
}
