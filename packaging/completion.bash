# shellcheck shell=bash
# Completion for flipside-cli. The options come from its help, so those of every plugin are among them.
_flipside_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help choices=
    if ((COMP_CWORD == 1)); then
        choices="compare approve calibrate merge kernel flip metrics gpu --help --version"
    else
        help=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $word == -* ]]; then
            choices=$(awk '$1 ~ /^-/ { gsub(",", " ", $1); print $1 }' <<<"$help")
        elif [[ $previous == --treat ]]; then
            choices="new= missing= resized= skipped= unscored= warning="
            compopt -o nospace 2>/dev/null
        elif [[ " ${COMP_WORDS[*]:0:COMP_CWORD+1}" =~ \ --treat\ [a-z-]+\ =(\ [a-z]*)?$ ]]; then
            # Bash makes the equals sign a word of its own.
            choices="pass fail error"
            word=${word#=}
        elif [[ $previous == --* ]]; then
            # What is in capitals stands for a value, and is none.
            choices=$(awk -v option="$previous" 'index("," $1 ",", "," option ",") && $2 ~ /[|,]/ {
                count = split($2, parts, /[|,]/)
                for (i = 1; i <= count; i++) if (parts[i] ~ /^[a-z][a-z0-9_-]*$/) print parts[i]
            }' <<<"$help")
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _flipside_cli flipside-cli
