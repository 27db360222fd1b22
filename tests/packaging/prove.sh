#!/usr/bin/env bash
# Tries Plateau on minimal roots of Debian 12 and 13. ./dev prove runs this as root, from the project's root, in a mount
# namespace of its own. Usage: prove.sh PACKAGE ARCHIVE [PART…], where a part is one of these:
#   archive   runs as an ordinary user on a root with nothing installed
#   package   installs with apt, on the release of Debian that it was built on
#   clone     a clone of HEAD needs only the README's two commands
set -euo pipefail
package=$1
archive=$2
shift 2
(($#)) || set -- archive package clone
work=$(mktemp -d)
# The display is the host's, so that the roots hold nothing that Plateau did not ask for.
Xvfb -displayfd 3 -screen 0 1366x768x24 3>"$work/display" 2>/dev/null &
trap 'kill $(jobs -p) || true; umount -q "$work/root/proc" || true; rm -rf --one-file-system "$work"' EXIT

openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1 \
    -keyout "$work/key" -out "$work/certificate" 2>/dev/null
python3 tests/packaging/https_server.py "$work/certificate" "$work/key" >"$work/listening" 2>/dev/null &
until server=$(grep -o '127.0.0.1:[0-9]*' "$work/listening") && [[ -s $work/display ]]; do sleep 0.2; done
DISPLAY=:$(cat "$work/display")
export DISPLAY

# Makes a new root of this release of Debian, in place of the last one.
new_root() {
    [[ -d $work/$1 ]] || debootstrap --variant=minbase "$1" "$work/$1" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >/dev/null
    [[ ! -d $work/root ]] || umount "$work/root/proc"
    rm -rf --one-file-system "$work/root"
    cp -a "$work/$1" "$work/root"
    mount -t proc proc "$work/root/proc"
    # The root is thrown away, so dpkg need not wait for the disk.
    echo force-unsafe-io >"$work/root/etc/dpkg/dpkg.cfg.d/unsafe-io"
}

# inside USER COMMAND
inside() {
    chroot --userspec="$1" "$work/root" env -i PATH=/usr/sbin:/usr/bin HOME=/tmp LANG=C.UTF-8 DISPLAY="$DISPLAY" \
        ${http_proxy:+"http_proxy=$http_proxy"} DEBIAN_FRONTEND=noninteractive bash -euc "cd /tmp; $2"
}

# expect_window USER COMMAND TITLE: runs the command until a window with that title is on show.
expect_window() {
    inside "$1" "$2" &
    local job=$! window
    until window=$(xdotool search --onlyvisible --name "$3"); do
        kill -0 $job
        sleep 1
    done
    kill "$(xdotool getwindowpid "$window")"
    wait $job || true
}

# try_program PROGRAM SHARE: runs every command, and opens the window, as an ordinary user.
try_program() {
    local program=$1 data=$2/plateau/datasets
    local sample=$data/tandem-release-1.csv
    inside nobody "$program fit $sample --models goel-okumoto" | grep 112.5 >/dev/null
    inside nobody "$program models; $program data $sample; $program forecast $sample --to 30; $program backtest $sample
        $program status $data/synthetic-export.csv; $program save $sample -o saved.plateau; $program train --help
        echo '{\"target\": {\"intensity\": 1}}' >target.json; $program plan saved.plateau --scenario target.json
        $program team --scenario $data/scenarios/team-search.json; $program demonstrate $sample --objective 10
        $program report $sample -o r.html; $program report $sample -o r.xlsx
        $program report $sample --language ja --logo $2/icons/hicolor/scalable/apps/plateau.svg -o r.pdf" >/dev/null
    pdftotext "$work/root/tmp/r.pdf" - | grep 信頼性報告書 >/dev/null
    grep '<svg' "$work/root/tmp/r.html" >/dev/null

    # The server is no tracker. Plateau gets far enough to say so only once the system trusts its certificate.
    local fetch="! $program fetch https://$server/projects/app --tracker redmine -o app.csv 2>&1"
    inside nobody "$fetch" | grep 'is not trusted' >/dev/null
    install -D -m 644 "$work/certificate" "$work/root/etc/ssl/certs/own.pem"
    ln -s own.pem "$work/root/etc/ssl/certs/$(openssl x509 -noout -hash -in "$work/certificate").0"
    inside nobody "$fetch" | grep 'has no such project' >/dev/null

    expect_window nobody "$program $sample" "tandem-release-1.*Plateau"
}

prove_archive() {
    cp "$archive" "$work/root/tmp/plateau.tar.gz"
    inside nobody 'mkdir unpacked && tar -xzf plateau.tar.gz --strip-components=1 -C unpacked'
    try_program /tmp/unpacked/plateau /tmp/unpacked/share
}

prove_package() {
    cp "$package" "$work/root/tmp/plateau.deb"
    inside root 'apt-get update -qq && apt-get install -y -qq --no-install-recommends ./plateau.deb' >/dev/null
    try_program plateau /usr/share
}

prove_clone() {
    git clone --quiet --bare --no-local . "$work/root/srv/plateau.git"
    inside root 'apt-get update -qq && apt-get install -y -qq --no-install-recommends git' >/dev/null
    inside root 'git clone --quiet file:///srv/plateau.git plateau'
    expect_window root 'cd plateau && ./dev run >../run.log 2>&1 || tail ../run.log' '^Plateau$'
    inside root 'cd plateau && ./dev test 2>&1' | grep -A 30 -E 'warning:|^FAIL|^FAILED|tests passed'
}

built_on=$(. /etc/os-release && echo "$VERSION_CODENAME")
for part in "$@"; do
    for release in bookworm trixie; do
        # A package fits only the release that it was built on, and an archive also the later ones.
        [[ $part == clone || $release == "$built_on" || ($part == archive && $built_on == bookworm) ]] || continue
        new_root $release
        "prove_$part"
        echo "prove: the $part works on Debian $(cat "$work/root/etc/debian_version")"
    done
done
