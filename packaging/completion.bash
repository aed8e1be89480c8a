# shellcheck shell=bash
# Completion for flipside-cli. The options come from its help, so those of every plugin are among them.
_flipside_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help choices=
    if ((COMP_CWORD == 1)); then
        choices="compare approve merge kernel flip metrics gpu --help --version"
    else
        help=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $word == -* ]]; then
            choices=$(awk '$1 ~ /^-/ { gsub(",", " ", $1); print $1 }' <<<"$help")
        elif [[ $previous == --* ]]; then
            choices=$(awk -v option="$previous" \
                'index("," $1 ",", "," option ",") && $2 ~ /[|,]/ { gsub(/[|,]N$/, "", $2); gsub(/[|,]/, " ", $2); print $2 }' <<<"$help")
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _flipside_cli flipside-cli
