#!/usr/bin/env bash
# Unpacks the archive under an awkward name, and checks that it fits, reports, and loads nothing of the system but glibc.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree="$work/with space ü"
mkdir "$tree"
tar --extract --strip-components=1 --directory "$tree" --file "$1"
ln -s "$tree/plateau" "$work/link"
sample=$tree/share/plateau/datasets/tandem-release-1.csv

"$work/link" fit "$sample" --models goel-okumoto | grep 112.5 >/dev/null
LD_DEBUG=files LD_DEBUG_OUTPUT=$work/loaded "$work/link" report "$sample" --language ja -o "$work/report.pdf" \
    --logo "$tree/share/icons/hicolor/scalable/apps/plateau.svg"
pdftotext "$work/report.pdf" - | grep 信頼性報告書 >/dev/null

{
    sed -n 's/.*calling init: //p' $(grep -l libQt6Core "$work"/loaded.*)
    ldd "$tree"/plugins/*/*.so "$tree"/lib/* | sed -n 's/.* => \(.*\) (0x.*/\1/p; s/.* => not found/&/p'
} | grep -vF "$tree/" | sed 's#.*/##' | sort -u >"$work/foreign"
grep -qx libc.so.6 "$work/foreign"
if grep -vxFf <(dpkg-query --listfiles libc6 | sed 's#.*/##') "$work/foreign"; then
    echo "The archive loads the libraries above from the system." >&2
    exit 1
fi
