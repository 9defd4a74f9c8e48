#!/bin/sh
# WP's log, its own total and the kernel's table must agree. Frama-C cannot be made to disagree with
# itself on demand, so these logs are written out.
. tests/support/assert.sh

# verdict STATUS LOG_LINE...   STATUS is what the kernel's table says of the one property.
verdict() {
    printf 'directory\tfile\tline\tfunction\tkind\tstatus\nsrc\tf.c\t3\tf\tensures\t%s\n' "$1" >wp.csv
    shift
    printf '[wp] %s\n' "$@" >wp.log
    awk -v only= -f "$ROOT/scripts/proof/goals.awk" wp.log wp.csv | tr '\t\n' ' ;'
}

valid() { echo "[Z3 lean] Goal typed_$1 : Valid (20ms)"; }
open() { echo "[Z3 lean] Goal typed_$1 : Unknown"; }

assert_equal 'proved f_a z3 0.02;' "$(verdict Valid "$(valid f_a)" 'Proved goals: 1 / 1')" agreement
assert_prints 'WP counts 2 goals, but its log names 1' \
    verdict Valid "$(valid f_a)" 'Proved goals: 1 / 2'
assert_prints "f.c:3: ensures is left 'Unknown'" \
    verdict Unknown "$(valid f_a)" 'Proved goals: 1 / 1'
assert_prints 'unproved f_a' \
    verdict Valid "$(open f_a)" 'Proved goals: 0 / 1' "$(open f_a)" 'Proved goals: 0 / 1'

# The second pass may number the parts of a property afresh. Its own parts then decide.
assert_equal 'proved f_a_part1 z3 0.02;' \
    "$(verdict Valid "$(open f_a_part2)" 'Proved goals: 0 / 1' "$(valid f_a_part1)")" renumbered
assert_prints 'unproved f_a_part1' \
    verdict Valid "$(open f_a_part2)" 'Proved goals: 0 / 1' "$(open f_a_part1)"
finish
