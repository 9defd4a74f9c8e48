#!/bin/sh
# What `code` writes in any format but LaTeX reads back as the same source and the same code.
# shellcheck source=tests/support/assert.sh
. tests/support/assert.sh

value=0
while [ "$value" -lt 256 ]; do
    printf '%b' "\\0$(printf %o "$value")" >>bytes
    value=$((value + 1))
done
printf 'abracadabra' >>bytes
printf '%s\n' "=1+1 '=1+1 -x @y \\x41 A # #tag \"q\" a,b 1,5 symbol weight total" >words
# shellcheck disable=SC2016
printf '%s\n' '| --- \ \n \u{41} a_b *c* `d` average symbol ␣ – …' >>words
printf 'e\314\201 \303\251 Total\n' >>words

assert_reads_back() {
    wanted=$(hufflab code "$@" --format json | jq -c .symbols)
    for format in csv json table markdown; do
        hufflab code "$@" --format "$format" >saved
        assert_json "$wanted" .symbols code --table saved
        assert_json true .optimal check --table saved --code-table saved
    done
}

assert_reads_back --file bytes
assert_reads_back --file bytes --block 3
assert_reads_back --file words --unit word
assert_reads_back --file words --unit char
assert_reads_back 3 1 0
assert_reads_back 1=1/3 0=0.2
assert_reads_back a=1 b=1 total=2

# Without a column of weights, the exact probabilities are read, not the rounded ones.
hufflab code 1/3 1/7 11/21 --steps --tree >saved
assert_json '["1/3","1/7","11/21"]' '[.symbols[].probability]' code --table saved
cat saved saved >twice
assert_refuses 1 'a second table starts here' hufflab code --table twice
hufflab code 1/123456789012345678901234567891 1 >saved
assert_refuses 1 'was shortened for print' hufflab code --table saved
hufflab code a=1 b=2 | sed 's/^b/b c/' >saved
assert_refuses 1 'line 6: this row does not have' hufflab code --table saved

printf 'b\na\nb\n \nb\n,\n' | LC_ALL=C sort | uniq -c >counted
assert_json '[" ",",","a","b"]' '[.symbols[].symbol]' code --table counted

printf 'a;567\nb;1.234\n' >doubtful
assert_refuses 1 'doubtful, line 2: ' hufflab code --table doubtful
assert_json 1234 '.symbols[1].weight' code --table doubtful --decimal-mark ,

finish
