#!/bin/sh
# Installing from the dist tarball and from a clone, then using only what was installed.
. tests/support/assert.sh

quick_make() { make -j"${JOBS:-1}" CFLAGS=-O0 "$@"; }

awk '/^```c$/ && !seen { seen = inside = 1; next } /^```/ { inside = 0 } inside' \
    "$ROOT/README.md" >example.c
cp example.c example.cpp

# use_installed PREFIX
use_installed() {
    assert_prints 223/100 "$1/bin/hufflab" compare .32 .25 .2 .18 .05 --plot chart.svg
    assert_has entropy chart.svg
    export PKG_CONFIG_PATH="$1/lib/pkgconfig"
    flags="-Wall -Wextra -Werror $(pkg-config --cflags --libs hufflab)"
    # shellcheck disable=SC2086,SC2046
    {
        assert cc -std=c11 -pedantic example.c $flags -o as-c
        assert c++ -pedantic example.cpp $flags -o as-cpp
        assert cc example.c "$1/lib/libhufflab.a" -Wl,--as-needed \
            $(pkg-config --static --cflags --libs hufflab) -o as-static
    }
    assert_prints 56/25 env LD_LIBRARY_PATH="$1/lib" ./as-c
    assert_prints 56/25 env LD_LIBRARY_PATH="$1/lib" ./as-cpp
    assert_prints 56/25 ./as-static
    rm -f chart.svg as-c as-cpp as-static
}

assert make -C "$ROOT" dist BUILD="$PWD/dist"
assert tar -xzf dist/hufflab-*.tar.gz
mv hufflab-* unpacked
assert quick_make -C unpacked install PREFIX="$PWD/from-tarball"

library=from-tarball/lib/libhufflab.so
assert_prints 'libhufflab.so.0]' readelf -d $library
nm -D --defined-only $library | awk '{ print $3 }' | sort >exported
assert_equal '' "$(grep -v '^hl_' exported)" 'exported names'
cc -E -P from-tarball/include/hufflab.h | grep -v '^typedef' | grep -o 'hl_[a-z0-9_]*(' |
    tr -d '(' | sort -u >declared
assert diff declared exported
assert_has '.TH HUFFLAB 1' from-tarball/share/man/man1/hufflab.1
assert_has 'complete ' from-tarball/share/bash-completion/completions/hufflab

stage="$PWD/a stage"
assert quick_make -C unpacked install DESTDIR="$stage" HOME=/opt 'PREFIX=~/hufflab'
assert grep -qx prefix=/opt/hufflab "$stage/opt/hufflab/lib/pkgconfig/hufflab.pc"
assert test -x "$stage/opt/hufflab/bin/hufflab"
assert make -C unpacked uninstall DESTDIR="$stage" PREFIX=/opt/hufflab
assert_equal '' "$(find "$stage" ! -type d)" 'files left by uninstall'

# A tarball has no repository to clone, so there the test makes one.
if [ -e "$ROOT/.git" ]; then
    origin=$ROOT
    assert_equal '' "$(git -C "$ROOT" ls-files | while read -r file; do
        [ ! -e "$ROOT/$file" ] || [ -e "unpacked/$file" ] || echo "$file"
    done)" 'files that the tarball lacks'
else
    origin=$PWD/origin
    cp -R unpacked origin
    git -C origin init -q && git -C origin add . &&
        git -C origin -c user.name=test -c user.email=test commit -qm Import
fi
assert git clone -q "file://$origin" cloned
assert quick_make -C cloned install PREFIX="$PWD/from-clone"

rm -rf unpacked cloned
use_installed "$PWD/from-tarball"
use_installed "$PWD/from-clone"

finish
