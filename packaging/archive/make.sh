#!/usr/bin/env bash
# Packs a built Plateau with all that it loads, but for glibc, into BUILD/plateau-VERSION-linux-ARCH.tar.gz.
# Usage: make.sh BUILD. It runs on Debian, whose packages provide the libraries and their licences.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$(cd "$1" && pwd)
name=plateau-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")-linux-$(uname -m)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/$name
system_libraries=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
qt_plugins=$system_libraries/qt6/plugins

# carry FILE DESTINATION: copies a file of the system, and notes it for the licences.
carry() {
    install -D -m 644 "$1" "$tree/$2"
    readlink -f "$1" >>"$work/carried"
}

cmake --install "$build" --prefix "$tree" --strip >/dev/null
install -m 755 "$here/plateau" "$tree/plateau"
install -m 644 "$here/qt.conf" "$tree/bin/qt.conf"
install -D -m 644 "$here/fonts.conf" "$tree/share/plateau/fonts/fonts.conf"

for plugin in platforms/libq{xcb,offscreen}.so imageformats/libq{gif,jpeg,svg}.so iconengines/libqsvgicon.so \
    platforminputcontexts/lib{compose,ibus}platforminputcontextplugin.so printsupport/libcupsprintersupport.so \
    tls/libqopensslbackend.so; do
    carry "$qt_plugins/$plugin" "plugins/$plugin"
done
for font in /usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold,Mono}.ttf /usr/share/fonts/opentype/ipaexfont-gothic/ipaexg.ttf; do
    carry "$font" "share/plateau/fonts/${font##*/}"
done
for language in de ja; do
    carry "/usr/share/qt6/translations/qtbase_$language.qm" "share/plateau/translations/qtbase_$language.qm"
done
# Qt and QtKeychain load these two by name, so no file is linked to them.
for library in libssl.so.3 libsecret-1.so.0; do
    carry "$system_libraries/$library" "lib/$library"
done

mapfile -t linked < <(ldd "$tree/bin/plateau" "$tree"/plugins/*/*.so "$tree"/lib/* | awk '$2 == "=>" { print $3 }' | sort -u)
glibc=$(dpkg-query --listfiles libc6 | sed 's#.*/##')
for library in "${linked[@]}"; do
    grep -qxF "${library##*/}" <<<"$glibc" || carry "$library" "lib/${library##*/}"
done

# Each file finds its libraries by itself, so that programs which Plateau starts do not inherit them.
patchelf --set-rpath '$ORIGIN/../lib' "$tree/bin/plateau"
patchelf --set-rpath '$ORIGIN/../../lib' "$tree"/plugins/*/*.so
patchelf --set-rpath '$ORIGIN' "$tree"/lib/*

licences=$tree/share/doc/plateau/licences
mkdir -p "$licences"
cp -rL /usr/share/common-licenses "$licences/common-licenses"
cat >"$licences/README" <<'EOF'
This archive carries files from the Debian packages below. Each has its notice in this folder, and the licences that the
notices refer to are in common-licenses. Debian publishes their source code under these names and versions.

EOF
# Debian 12 lists some files under /lib, which is a link to /usr/lib.
mapfile -t packages < <(sed 's#^/usr##; s#^#*#' "$work/carried" | sort -u | xargs -d '\n' dpkg-query --search | sed 's/: .*//' | sort -u)
for package in "${packages[@]}"; do
    install -m 644 "/usr/share/doc/${package%:*}/copyright" "$licences/${package%:*}"
    dpkg-query --show --showformat='${Package}: ${source:Package} ${source:Version}\n' "$package" >>"$licences/README"
done

tar --create --gzip --owner=0 --group=0 --directory "$work" --file "$build/$name.tar.gz" "$name"
needed=$(objdump -T "$tree/bin/plateau" "$tree"/lib/* "$tree"/plugins/*/*.so | grep -o 'GLIBC_[0-9.]*[0-9]' | sort -uV | tail -n 1)
echo "$build/$name.tar.gz needs glibc ${needed#GLIBC_} or newer."
