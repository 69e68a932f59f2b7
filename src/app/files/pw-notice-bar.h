/* The banner that says how an ambiguous file was read, highlights the items concerned, and offers a
 * fix. */
#pragma once

#include "pw-notice.h"
#include "pw-workspace.h"

#define PW_TYPE_NOTICE_BAR (pw_notice_bar_get_type ())
G_DECLARE_FINAL_TYPE (PwNoticeBar, pw_notice_bar, PW, NOTICE_BAR, AdwBin)

/* Gives the page a banner, unless there are no notices. It keeps a reference to `notices`. */
void pw_notice_bar_show (PwPage *page, GPtrArray *notices);
