#!/bin/sh
# Streams pass through in 64 MiB of address space, which a sanitized build could not start in.
. tests/support/assert.sh

# shellcheck disable=SC3045 # dash and bash both have -v
confined() { (ulimit -v 65536 && hufflab "$@"); }

# streams METHOD LINE BYTES
streams() {
    expected=$(yes "$2" | head -c "$3" | cksum)
    assert_equal "$expected" \
        "$(yes "$2" | head -c "$3" | confined compress --method "$1" | confined decompress | cksum)" "$1"
}

streams huffman 'the quick brown fox jumps over the lazy dog' 150000000
streams adaptive aaaaaaab 70000000
streams gzip aaaaaaab 70000000

# A length past 32 bits, which decompress compares with what it has decoded.
dd if=/dev/zero bs=65536 count=65537 2>/dev/null | confined compress >zeros.hl
assert_equal "00 00 01 00 01 00 00 00" "$(tail -c 8 zeros.hl | od -An -tx1 | xargs)" "4 GiB + 64 KiB"
assert confined decompress zeros.hl -o /dev/null

finish
