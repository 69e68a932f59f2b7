# shellcheck shell=bash
# Completion for powerset-cli. Where nothing is offered here, bash offers files.

_powerset_cli_options() {
  local reading='--fix-labels --symbols --max-states'
  local naming='--complete --partial --names'
  local writing='--output --format --lambda --subscripts --scale --transparent --monochrome
    --no-document'

  case $1 in
    info | run) echo "$reading" ;;
    convert) echo "$reading $writing --layout" ;;
    determinize) echo "$reading $writing $naming" ;;
    minimize) echo "$reading $writing $naming --representatives" ;;
    explain) echo "$reading $naming --output --representatives --lambda --slides" ;;
    equiv) echo "$reading --lambda" ;;
    from-regex) echo "$writing --syntax --alphabet --symbols" ;;
    to-regex) echo "$reading --syntax --lambda" ;;
    grade) echo "$reading --output" ;;
  esac
}

_powerset_cli() {
  local commands='info convert determinize minimize explain run equiv from-regex to-regex grade'
  local methods='subset groups pairs'
  local command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]}
  local before=${COMP_WORDS[COMP_CWORD - 1]} earlier=" ${COMP_WORDS[*]:0:COMP_CWORD} " choices

  # Bash makes three words of --names=sets.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  COMPREPLY=()
  case $before in
    --names) choices='auto sets short letters numbers' ;;
    --symbols) choices='names' ;;
    --syntax) choices='textbook posix' ;;
    --format) choices='jff png svg pdf tex dot csv att' ;;
    --scale | --max-states | --alphabet) choices= ;;
    -o | --output) return ;;
    *)
      if ((COMP_CWORD == 1)); then
        choices="$commands --help --version"
      elif [[ $word == -* && $earlier != *' -- '* ]]; then
        choices="$(_powerset_cli_options "$command") --help"
      elif [[ $command == explain && ! $earlier =~ \ (${methods// /|})\  ]]; then
        choices=$methods
      else
        return
      fi
      ;;
  esac
  compopt +o default 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _powerset_cli powerset-cli
