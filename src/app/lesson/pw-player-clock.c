/* The player's clock. A tick callback runs only during an animation. The pause between steps, for
 * reading the sentence, is a timer. With reduced motion a step jumps to its end, and the pause is
 * longer by the animation's duration. */
#include "pw-player-private.h"

#include "pw-settings.h"

#define CHARACTERS_PER_SECOND 18.0 /* About 190 words a minute. */
#define SHORTEST_REST 1.5          /* Seconds, as are the next two. */
#define LONGEST_REST 15.0
#define LONGEST_FRAME 0.1 /* So that a stalled frame does not skip part of a step. */

static double
get_speed (void)
{
  return g_settings_get_double (pw_settings_get (), "lesson-speed");
}

static gboolean
has_motion (PwPlayer *self)
{
  gboolean enabled;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-enable-animations", &enabled,
                NULL);
  return enabled;
}

void
pw_player_stop_clock (PwPlayer *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  if (self->tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = 0;
}

static void
rested_cb (gpointer data)
{
  PwPlayer *self = data;

  self->timer = 0;
  pw_player_go_to (self, self->index + 1, 0);
  pw_player_run (self);
}

static void
end_step (PwPlayer *self)
{
  g_autofree char *text = pw_step_to_text (self->step);
  double reading = g_utf8_strlen (text, -1) / CHARACTERS_PER_SECOND;
  /* While a step moves, the eyes are on the text for only about half of the time. */
  double rest = CLAMP (reading - self->step->duration / 2, SHORTEST_REST, LONGEST_REST);

  if (!has_motion (self))
    rest += self->step->duration;
  if (self->playing && self->index + 1 < pw_lesson_get_n_steps (self->lesson))
    self->timer = g_timeout_add_once (1000 * rest / get_speed (), rested_cb, self);
  else
    pw_player_pause (self);
}

static gboolean
tick_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PwPlayer *self = PW_PLAYER (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);
  double passed = self->last_frame != 0 ? MIN ((now - self->last_frame) / 1e6, LONGEST_FRAME) : 0;

  self->last_frame = now;
  pw_player_set_time (self, MIN (self->t + passed * get_speed () / self->step->duration, 1));
  if (self->t < 1)
    return G_SOURCE_CONTINUE;
  self->tick = 0;
  end_step (self);
  return G_SOURCE_REMOVE;
}

void
pw_player_run (PwPlayer *self)
{
  pw_player_stop_clock (self);
  if (self->t < 1 && has_motion (self)) {
    self->last_frame = 0;
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), tick_cb, NULL, NULL);
  } else {
    pw_player_set_time (self, 1);
    end_step (self);
  }
  pw_player_update (self);
}

void
pw_player_play (PwPlayer *self)
{
  self->playing = TRUE;
  if (self->t >= 1)
    pw_player_go_to (self, (self->index + 1) % pw_lesson_get_n_steps (self->lesson), 0);
  pw_player_run (self);
}

void
pw_player_pause (PwPlayer *self)
{
  self->playing = FALSE;
  pw_player_stop_clock (self);
  pw_player_update (self);
}
