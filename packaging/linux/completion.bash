# Asks the program itself for its commands, options and models, so that they are never out of date.
_plateau() {
    local word=${COMP_WORDS[COMP_CWORD]} choices
    local plateau=("${COMP_WORDS[0]}" --language en)
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --model | --models)
        choices=$("${plateau[@]}" models 2>/dev/null | awk -v before="${word%"${word##*,}"}" 'NR > 1 { print before $1 }')
        ;;
    --method) choices="mle lse" ;;
    --language) choices="en de ja" ;;
    --tracker) choices="jira github gitlab azure redmine bugzilla" ;;
    --paper) choices="a4 letter" ;;
    --date-order) choices="dmy mdy ymd" ;;
    *)
        if [[ $word == -* ]]; then
            ((COMP_CWORD == 1)) || plateau+=("${COMP_WORDS[1]}")
            choices=$("${plateau[@]}" --help 2>/dev/null | grep -oE '^  (-., )?--[a-z-]+' | grep -oE -e '--[a-z-]+')
        elif ((COMP_CWORD == 1)); then
            choices=$("${plateau[@]}" --help 2>/dev/null | awk '/^  [a-z]/ { print $1 }')
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _plateau plateau
