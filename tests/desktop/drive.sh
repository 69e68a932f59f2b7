# shellcheck shell=bash
# Drives the program `powerset` on the PATH from outside, with real pointer and key events.
# Source it from a script that runs under tests/app/with-display.

# wait_for COMMAND...: until the command succeeds, for a minute at most.
wait_for() {
  local end=$((SECONDS + 60))
  until "$@"; do
    if [ $SECONDS -ge $end ] || ! kill -0 "$editor" 2> /dev/null; then
      echo "Waited in vain for: $* (the front window is '$(front_title)')" >&2
      exit 1
    fi
    sleep 0.1 # Between attempts.
  done
}

front_title() { xdotool getactivewindow getwindowname 2> /dev/null || true; }
# shellcheck disable=SC2053 # The argument is a pattern.
title_is() { [[ $(front_title) == $1 ]]; }
editor_in_front() { [ "$(xdotool getactivewindow 2> /dev/null)" = "$window" ]; }

# Prints the state and the processor time of every thread of the editor and of the display.
thread_states() {
  local pid
  for pid in "$editor" ${PW_DISPLAY_PIDS:-}; do
    cat /proc/"$pid"/task/*/stat 2> /dev/null || true
  done | awk '{ sub(/.*\) /, ""); print $1, $12, $13 }'
}

# Waits until neither the editor nor the display has run, or been ready to run, for several frames.
# Time is the condition here: an editor that is waiting for its next frame also looks idle, so
# samples are taken two frames apart. Gives up after 20 seconds, since a lesson may be playing.
wait_until_idle() {
  local before now quiet=0 end=$((SECONDS + 20)) two_frames=0.034
  while [ $quiet -lt 3 ] && [ $SECONDS -lt $end ]; do
    sleep $two_frames
    now=$(thread_states)
    if [ "$now" = "${before:-}" ] && [[ $now != *[RD]* ]]; then quiet=$((quiet + 1)); else quiet=0; fi
    before=$now
  done
}

# launch TITLE [FILE...]: opens the editor and waits for a window whose title matches.
launch() {
  powerset "${@:2}" &
  editor=$!
  wait_for title_is "$1"
  window=$(xdotool getactivewindow)
  wait_until_idle
}

point() { xdotool mousemove --window "$window" "$1" "$2"; }

keys() {
  xdotool key "$@"
  wait_until_idle
}

# The canvas counts clicks afresh after a double click, so the next press need not wait.
double_click() {
  point "$1" "$2"
  xdotool mousedown 1 mouseup 1 mousedown 1 mouseup 1
  wait_until_idle
}

# connect X1 Y1 X2 Y2 LABEL: Shift+drags between two states and types the label.
connect() {
  point "$1" "$2"
  xdotool keydown shift mousedown 1
  point $((($1 + $3) / 2)) $((($2 + $4) / 2 - 60))
  wait_until_idle
  point "$3" "$4"
  wait_until_idle
  xdotool mouseup 1 keyup shift
  wait_until_idle
  xdotool type "$5"
  keys Return
}

# save_as PATH: answers the file chooser, which has just been asked for.
save_as() {
  wait_for chooser_in_front
  wait_until_idle
  keys ctrl+a
  xdotool type "$1"
  wait_until_idle
  keys Return
  wait_for test -s "$1"
  wait_for editor_in_front
  wait_until_idle
}

chooser_in_front() {
  local front
  front=$(xdotool getactivewindow 2> /dev/null) && [ "$front" != "$window" ] && [ "$front" != "${dialog:-}" ]
}

# export_as PATH: through the export dialog, in the format that the suffix names.
export_as() {
  keys ctrl+e
  wait_for chooser_in_front
  local dialog
  dialog=$(xdotool getactivewindow)
  wait_until_idle
  keys Return
  save_as "$1"
}
