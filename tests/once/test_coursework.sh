#!/bin/sh
# Each solution passes, each unfilled file does not, and neither does a way around the work.
. tests/support/assert.sh

LAB=$ROOT/coursework
mark() { "$ROOT/scripts/proof/mark.py" "$@"; }

for folder in "$LAB"/[0-9]*-*; do
    name=${folder##*/}
    unset PROOF_TIMEOUT
    assert_prints "$name: passed" mark "${name%%-*}" "$folder/solution.c"
    # A student fills exercise.c in place, and that must not fail their tests.
    if ! git -C "$folder" status --porcelain exercise.c 2>/dev/null | grep -q '^.M'; then
        export PROOF_TIMEOUT=1
        run 1 mark "${name%%-*}" && assert_has 'unproved: ' .out
    fi
done

# refused MESSAGE EXERCISE SED_SCRIPT   The script turns the solution into a false answer.
refused() {
    sed "$3" "$LAB/$2"-*/solution.c >answer.c
    run 1 mark "$2" answer.c && assert_has "$1" .out
}

refused 'coursework/1-sum/statement.h:19: ensures sum: \result == sum(weight, n);' 1 '/so_far/d'
refused 'the C code was changed' 1 's/total += weight\[i\]/total += 0/'
refused 'the contract in statement.h was changed' 1 's|^uint64_t add_up|/*@ requires n == 0; */ &|'
refused 'its function has no body' 3 '2,/^\*\//d'
refused "'admit' is not allowed" 3 's/assert term/admit term/'
refused 'oracle has a contract but no proved body' 3 \
    's|^/\*@ ghost|/*@ ghost /@ terminates \\true; assigns \\nothing; ensures \\false; @/ void oracle(void); */\n&|'
# The last step may lean on an earlier step's lemma, but not add to it.
refused 'the contract in statement.h was changed' 9 \
    '1a /*@ ghost /@ ensures \\false; @/ void lemma_ends(const uint32_t *, uint16_t *, int32_t, int32_t); */'
assert_refuses 1 'choose an exercise' mark 99
assert_refuses 1 "no file 'absent.c'" mark 1 absent.c
finish
