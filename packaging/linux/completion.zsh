#compdef plateau
# Asks the program itself for its commands, options and models, so that they are never out of date.
local -a plateau=($words[1] --language en)
case $words[CURRENT-1] in
--model | --models) _values -s , model $($plateau models 2>/dev/null | awk 'NR > 1 { print $1 }') ;;
--method) compadd mle lse ;;
--language) compadd en de ja ;;
--tracker) compadd jira github gitlab azure redmine bugzilla ;;
--paper) compadd a4 letter ;;
--date-order) compadd dmy mdy ymd ;;
*)
    if [[ $PREFIX == -* ]]; then
        ((CURRENT == 2)) || plateau+=($words[2])
        compadd -- $($plateau --help 2>/dev/null | grep -oE '^  (-., )?--[a-z-]+' | grep -oE -e '--[a-z-]+')
    else
        ((CURRENT == 2)) && compadd $($plateau --help 2>/dev/null | awk '/^  [a-z]/ { print $1 }')
        _files
    fi
    ;;
esac
