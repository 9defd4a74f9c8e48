#!/bin/sh
# Every coursework report compiles, and odd symbols reach the page as they were typed.
. tests/support/assert.sh
. "$ROOT/tests/support/latex.sh"

# shellcheck disable=SC2016
symbols='$x$ 5% a_b^c {#} <|> "q" `t` ~&'
set --
weight=1
for symbol in $symbols; do
    set -- "$@" "$symbol=$weight"
    weight=$((weight * 2 - weight / 3))
done
rival=0,10,110,1110,11110,111110,1111110,11111110

has_symbols() {
    for symbol in $symbols; do assert_has "$symbol" page.txt; done
}

typeset_report explain "$@" --code $rival
has_symbols
assert_has 'lighter lies deeper' page.txt
typeset_report check "$@" --code $rival
has_symbols
typeset_report encode "$@" --message "$symbols"
has_symbols
typeset_report encode --adaptive --unit word "$symbols"
has_symbols
typeset_report lz77 --unit word --window 2 "$symbols"
has_symbols
for algorithm in huffman fano elias; do
    typeset_report code "$@" --algorithm $algorithm --steps --tree
    has_symbols
done

typeset_report check --code '\=0,[=1,*=01'
assert_has 'reads as \ [' page.txt
typeset_report explain --text 'the quick brown fox, é€漢, jumps over the lazy dog\input' --arity 3
assert_has Padding page.txt
typeset_report code --text 'the quick brown fox jumps over the lazy dog' --steps --tree
assert_has 'bits in total' page.txt
typeset_report exercise --seed 7 --answers
assert_has 'Problem 5' page.txt

finish
