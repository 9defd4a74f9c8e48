#!/bin/sh
# Input past a limit, or past the memory there is, ends in one clear line. ASan needs more address
# space than ulimit -v leaves, so this runs unsanitized. The time-out only catches a hang.
# shellcheck source=tests/support/assert.sh
. tests/support/assert.sh

# within MEGABYTES ARGUMENT...
within() (
    # shellcheck disable=SC3045
    ulimit -v $(($1 * 1024))
    shift
    exec timeout 120 "$HUFFLAB" "$@"
)

repeat() { head -c "$1" /dev/zero | tr '\0' "$2"; }

assert_refuses 1 'exponent past the limit' within 64 code 1 1e999999999999
assert_refuses 1 'exponent past the limit' within 64 code 1 1e-1000001

repeat 1000001 7 >digits
assert_refuses 1 'line 1: the weight' within 64 code --table digits
assert_has 'limit of 1000000 digits' .err

yes 1e1000000 | head -n 400 >long
assert_refuses 1 'weights together are past the limit' within 256 code --table long

seq 200000 | sed 's|^|1/|' >harmonic
assert_refuses 1 'common denominator' within 256 code --table harmonic

repeat 100000 '[' >nested
assert_refuses 1 'nested past the limit' within 64 code --table nested

assert_refuses 1 'line 1: a NUL byte' within 64 code --table /dev/zero
assert_refuses 1 'one word or block is past the limit' within 128 code --file /dev/zero --unit word

# Fano's chain of zeros, just past the limit.
{ echo 1 && yes 0 | head -n 92682; } >zeros
assert_refuses 1 '92682 weights of zero are past the limit' \
    within 128 code --table zeros --keep-zeros --algorithm fano
assert_refuses 1 'or use --ties min-variance' \
    within 256 code --table zeros --keep-zeros --ties max-variance
assert_prints 'weights of zero are past the limit' within 256 compare --table zeros --keep-zeros

seq 2000000 >numbers
assert_refuses 1 'out of memory' within 48 code --file numbers --unit word

# A file larger than the memory allowed is counted all the same.
count_stream() { yes abc | head -c 80000000 | within 48 code --file - --format csv "$@"; }
assert_prints 'a,20000000,1/4,' count_stream
assert_prints 'a,20000000,1/4,' count_stream --unit char
assert_prints 'abc,20000000,1,' count_stream --unit word

finish
