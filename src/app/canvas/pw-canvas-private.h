/* Shared by the parts of the canvas. */
#pragma once

#include "pw-canvas.h"
#include "pw-hit.h"
#include "pw-tiles.h"

typedef struct PwDrag PwDrag;
typedef struct PwTyping PwTyping;

/* The grips at the ends of a selected edge. */
typedef enum {
  PW_HANDLE_NONE,
  PW_HANDLE_TAIL,
  PW_HANDLE_HEAD,
} PwEndHandle;

struct _PwCanvas {
  GtkWidget parent_instance;

  PwDocument *document;
  PwDiagram *draft; /* Shown in place of the document's diagram; or NULL. */
  PwId current;

  PwItemPainter painter;
  PwTiles *tiles;
  GArray *live;                   /* The items with PW_MARK_LIVE. */
  GArray *selected, *highlighted; /* The items with those marks. */
  guint n_touched;                /* Since the last frame. */

  PwView view;
  PwPoint exact_offset; /* The view's, before rounding. */
  gboolean fitted;      /* The view is as fitting left it, and so follows the widget's size. */
  double pinch_zoom;
  PwPoint pinch_point, pan_offset;

  PwPoint pointer, press; /* In pixels. */
  guint32 press_time;
  gboolean has_pointer, pressed, double_press;
  gboolean clicked; /* The last press was a single click. */
  PwHit hover, press_hit;
  PwEndHandle hover_end, press_end;
  GdkModifierType modifiers;
  PwDrag *drag;
  guint autoscroll;
  gint64 autoscroll_time;

  GtkWidget *menu;
  gboolean has_menu_spot;
  PwPoint menu_spot;
  guint menu_idle;

  gboolean by_keyboard; /* The last input was a key. */
  gboolean nudging;
  PwId hub;    /* The state whose edges the keys are walking round. */
  PwId target; /* Where the keys are pointing a new edge. */

  GtkWidget *field; /* A PwField while text is being typed in place. */
  PwTyping *typing;
  AdwAnimation *glide;
};

/* Gestures edit a draft: a copy of the diagram that the canvas shows. Keeping it is one undo step,
 * and dropping it leaves no trace. A change to the document from elsewhere ends the gesture. */
PwDiagram *pw_canvas_get_draft (PwCanvas *self);
void pw_canvas_set_draft (PwCanvas *self, PwDiagram *draft); /* Takes it; NULL drops the draft. */
void pw_canvas_show_draft (PwCanvas *self);
void pw_canvas_keep_draft (PwCanvas *self);

/* Adds the item to the selection, or takes it out if `toggle` is set and it is there. */
void pw_canvas_extend_selection (PwCanvas *self, PwId id, gboolean toggle);

void pw_canvas_update_status (PwCanvas *self);

/* Shows the error, which may be NULL, and frees it. */
void pw_canvas_report (PwCanvas *self, GError *error);

void pw_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);

void pw_canvas_init_view (PwCanvas *self);
void pw_canvas_resize_view (PwCanvas *self, int width, int height);
PwView pw_canvas_get_fitting_view (PwCanvas *self, const PwDiagram *diagram);
void pw_canvas_set_view (PwCanvas *self, double zoom, PwPoint offset);

void pw_canvas_init_pointer (PwCanvas *self);
void pw_canvas_update_hover (PwCanvas *self);

void pw_canvas_init_keys (PwCanvas *self);
void pw_canvas_end_nudge (PwCanvas *self);

/* Opens the menu of the selection, or of the canvas if there is none. */
void pw_canvas_open_menu (PwCanvas *self, PwPoint pixel, gboolean by_pointer);
void pw_canvas_close_menu (PwCanvas *self);

/* What the canvas tells a screen reader. Free it with g_free (). */
char *pw_canvas_describe (PwCanvas *self);

/* The handles and the focus ring: pw-canvas-handles.c. */
PwEndHandle pw_canvas_find_end_handle (PwCanvas *self, PwPoint point);
void pw_canvas_add_handles (PwCanvas *self, const PwPen *pen);
