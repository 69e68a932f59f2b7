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
    sleep 0.1
  done
}

front_title() { xdotool getactivewindow getwindowname 2> /dev/null || true; }
# shellcheck disable=SC2053 # The argument is a pattern.
title_is() { [[ $(front_title) == $1 ]]; }
editor_in_front() { [ "$(xdotool getactivewindow 2> /dev/null)" = "$window" ]; }

# Waits until the editor has used no processor time, and wanted none, for a moment.
settle() {
  local before now quiet=0 end=$((SECONDS + 20))
  while [ $quiet -lt 3 ] && [ $SECONDS -lt $end ]; do
    sleep 0.04
    now=$(cat /proc/"$editor"/task/*/stat 2> /dev/null | awk '{ print $3, $14, $15 }' || true)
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
  settle
}

point() { xdotool mousemove --window "$window" "$1" "$2"; }

keys() {
  xdotool key "$@"
  settle
}

double_click() {
  point "$1" "$2"
  xdotool sleep 0.45 click --repeat 2 --delay 40 1
  settle
}

# connect X1 Y1 X2 Y2 LABEL: Shift+drags between two states and types the label.
connect() {
  point "$1" "$2"
  xdotool sleep 0.45 keydown shift mousedown 1
  point $((($1 + $3) / 2)) $((($2 + $4) / 2 - 60))
  settle
  point "$3" "$4"
  settle
  xdotool mouseup 1 keyup shift
  settle
  xdotool type "$5"
  keys Return
}

# save_as PATH: answers the file chooser, which has just been asked for.
save_as() {
  wait_for chooser_in_front
  settle
  keys ctrl+a
  xdotool type "$1"
  settle
  keys Return
  wait_for test -s "$1"
  wait_for editor_in_front
  settle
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
  settle
  keys Return
  save_as "$1"
}
