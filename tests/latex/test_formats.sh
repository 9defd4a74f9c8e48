#!/bin/sh
# pdflatex sets what --format latex writes, and the symbols come out as text.
# shellcheck disable=SC2016
. tests/support/assert.sh
. "$ROOT/tests/support/symbols.sh"
. "$ROOT/tests/support/latex.sh"

with_awkward_symbols typeset_report code
for symbol in '=1+1' '`id`' '$x$' '<b>' 'a|b' '[1]' '\\input{x}' 'a--b' '&_^~' é U+6F22; do
    assert_has "$symbol" page.txt
done

every_byte >bytes
typeset_report code --file bytes
assert_equal '' "$(grep -a 'widths have changed' page.log)" 'columns that need a second run to line up'
typeset_report compare --file bytes

jq -rn '[range(160; 1000), range(8192; 9000)] | implode' >letters
typeset_report code --file letters --unit char

# shellcheck disable=SC2046
typeset_report code $(seq -f '1e%g' 150)
typeset_report compare .3 .7 --block 200
typeset_report search 2 2 1 1

finish
