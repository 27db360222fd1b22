#!/usr/bin/env bash
# Holds a .deb against Debian's and freedesktop's validators, and its man page and completion against the program.
set -euo pipefail
package=$1
files=$(mktemp -d)
trap 'rm -rf "$files"' EXIT
dpkg-deb --extract "$package" "$files"
share=$files/usr/share
PATH=$files/usr/bin:$PATH

lintian --allow-root --fail-on error "$package"
desktop-file-validate "$share/applications/plateau.desktop"
appstreamcli validate --no-net "$share"/metainfo/*.xml

source "$share/bash-completion/completions/plateau"
completed() {
    COMP_WORDS=("$@")
    COMP_CWORD=$(($# - 1))
    _plateau
    echo "${COMPREPLY[*]}"
}
expect() {
    [[ $1 == "$2" ]] || { echo "completion gave “$1”, and not “$2”" >&2; exit 1; }
}
expect "$(completed plateau f)" "fetch fit forecast"
expect "$(completed plateau plan --gat)" --gate
expect "$(completed plateau fit --models weibull,goel)" weibull,goel-okumoto
for command in $(completed plateau ""); do
    zgrep -qE "^\.B[IR]? $command\b" "$share/man/man1/plateau.1.gz" || { echo "the man page lacks $command" >&2; exit 1; }
done
