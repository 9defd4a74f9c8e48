#!/bin/sh
# No memory, no reader, no disk space and a signal each end cleanly. ASan cannot run under
# `ulimit -v`.
. tests/support/assert.sh

limited() { bash -c 'ulimit "$1" "$2" && shift 2 && exec "$@"' bash "$@"; }
into_full_disk() { hufflab "$@" >/dev/full; }

seq 200000 >rows
for kilobytes in 16000 24000 32000; do
    assert_refuses 1 'out of memory' limited -v $kilobytes "$HUFFLAB" code --table rows
done
assert_refuses 1 'out of memory' limited -v 30000 "$HUFFLAB" code 1e-300 1 --block 16

assert_refuses 1 'No space left' into_full_disk code 1 2
assert_refuses 1 'No space left' into_full_disk --help

seq 20000 >rows
hufflab code --table rows 2>errors | head -n 1 >first
(
    trap '' PIPE
    hufflab code --table rows 2>>errors | head -n 1 >first
)
assert_equal '' "$(cat errors)" 'messages about a closed pipe'
assert_has huffman first

mkdir charts
echo old >charts/chart.svg
assert_refuses 1 charts/chart.svg limited -f 4 "$HUFFLAB" compare 1 2 --plot charts/chart.svg
assert_equal 'chart.svg old' "$(ls -A charts) $(head -n 1 charts/chart.svg)" 'what a failed write leaves'

# The pipe stays open, so the run has written some output and waits for more when the signal comes.
seq 1000000 | hufflab compress >packed
mkdir unpacked
mkfifo slow
for signal in HUP INT TERM; do
    env --default-signal=HUP,INT "$HUFFLAB" decompress slow -o unpacked/out &
    exec 3<>slow
    timeout 60 head -c -100 packed >&3
    assert test -n "$(find unpacked -name '.hufflab-*' -size +0)"
    kill -s $signal $!
    exec 3>&-
    wait $! 2>/dev/null
    assert_equal $signal "$(kill -l $?)" 'cause of death'
    assert_equal '' "$(ls -A unpacked)" "what decompress leaves after $signal"
done

finish
