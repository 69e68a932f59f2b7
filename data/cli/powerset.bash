# shellcheck shell=bash
# Completion for powerset. A file's format goes by its content, so any file is offered.

_powerset() {
  local word=${COMP_WORDS[COMP_CWORD]}

  COMPREPLY=()
  if [[ $word == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W '--help --version' -- "$word")
  fi
}

complete -o default -F _powerset powerset
