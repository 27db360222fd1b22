#!/usr/bin/env bash
# On minimal Debian 12 roots: the package installs, fits, reports, speaks https and opens its window; and a clone of HEAD needs only
# the README's two commands. Run as root, from the project's root, in a mount namespace of its own: ./dev prove.
set -euo pipefail
package=$1
work=$(mktemp -d)
# The display is the host's, so that the roots hold nothing that Plateau did not ask for.
Xvfb -displayfd 3 -screen 0 1366x768x24 3>"$work/display" 2>/dev/null &
trap 'kill $(jobs -p) || true; umount -q "$work"/*/proc || true; rm -rf --one-file-system "$work"' EXIT

debootstrap --variant=minbase bookworm "$work/installed" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >/dev/null
cp -a "$work/installed" "$work/cloned"
DISPLAY=:$(cat "$work/display")
export DISPLAY

inside() {
    chroot "$work/$1" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 DISPLAY="$DISPLAY" \
        ${http_proxy:+"http_proxy=$http_proxy"} DEBIAN_FRONTEND=noninteractive bash -euc "$2"
}

# expect_window ROOT COMMAND TITLE: runs the command until a window with that title is on show.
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

for root in installed cloned; do
    mount -t proc proc "$work/$root/proc"
done

cp "$package" "$work/installed/tmp/plateau.deb"
inside installed 'apt-get update -qq && apt-get install -y -qq --no-install-recommends /tmp/plateau.deb' >/dev/null
sample=/usr/share/plateau/datasets/tandem-release-1.csv
inside installed "plateau fit $sample --models goel-okumoto" | grep 112.5
inside installed "plateau report $sample --language ja --logo /usr/share/icons/hicolor/scalable/apps/plateau.svg -o /tmp/r.pdf"
pdftotext "$work/installed/tmp/r.pdf" - | grep 信頼性報告書 >/dev/null
inside installed "plateau report $sample -o /tmp/r.html && plateau report $sample -o /tmp/r.xlsx"
grep '<svg' "$work/installed/tmp/r.html" >/dev/null
# Only a TLS that works can find fault with a certificate.
openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout "$work/key" -out "$work/certificate" 2>/dev/null
openssl s_server -accept 127.0.0.1:0 -key "$work/key" -cert "$work/certificate" -www >"$work/listening" 2>/dev/null &
until address=$(grep -o '127.0.0.1:[0-9]*' "$work/listening"); do sleep 0.2; done
inside installed "! plateau fetch https://$address/browse/APP -o /tmp/app.csv 2>&1" | grep 'is not trusted'
expect_window installed "plateau $sample" "tandem-release-1.*Plateau"
echo "prove: the package installs, fits, reports, speaks https and opens its window"

git clone --quiet --bare --no-local . "$work/cloned/srv/plateau.git"
inside cloned 'apt-get update -qq && apt-get install -y -qq --no-install-recommends git' >/dev/null
inside cloned 'git clone --quiet file:///srv/plateau.git /root/plateau'
expect_window cloned 'cd /root/plateau && ./dev run >/root/run.log 2>&1 || tail /root/run.log' '^Plateau$'
inside cloned 'cd /root/plateau && ./dev test 2>&1' | tail -n 8
echo "prove: a clone needs only ./dev run and ./dev test"
