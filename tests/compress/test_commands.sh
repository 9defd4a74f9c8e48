#!/bin/sh
. tests/support/assert.sh

# The folder holds exactly these files: no partial output, and no temporary one.
assert_only() { assert_equal "$1" "$(find work -mindepth 1 | sort | xargs)" "files left"; }

seq 1 400000 >numbers
mkdir work

# Round trips, by name and through pipes.
: >empty
for file in empty numbers; do
    assert hufflab compress "$file" -o "$file.hl"
    assert hufflab decompress "$file.hl" --output "$file.back"
    assert cmp "$file" "$file.back"
done
assert test "$(wc -c <numbers.hl)" -lt "$(($(wc -c <numbers) * 45 / 100))"
seq 1 400000 | hufflab compress | hufflab decompress - -o - >piped
assert cmp numbers piped

# These files must always open, so none may be made again. Release 0.1.0 wrote all but
# v1-adaptive-two-frames.hl, the specification's example twice: its own first frame is a whole MiB.
fixtures=$ROOT/tests/compress/fixtures
for file in "$fixtures"/v1-*; do
    name=${file##*/}
    run 0 hufflab decompress "$file" &&
        assert grep -qxF "$(cksum <.out) $name" "$fixtures/originals.cksum"
done
assert_equal "$(wc -l <"$fixtures/originals.cksum")" "$(find "$fixtures" -name 'v1-*' | wc -l)" fixtures

# Damage is named, and leaves nothing behind, even after a first frame that was good.
head -c 1000000 numbers.hl >short.hl
assert_refuses 1 "short.hl: cut short: the data ends after 1000000 bytes" \
    hufflab decompress short.hl -o work/out
cat numbers.hl numbers >long.hl
assert_refuses 1 "trailing bytes" hufflab decompress long.hl -o work/out
cp numbers.hl flipped.hl
printf rubbish | dd of=flipped.hl bs=1 seek=700000 conv=notrunc 2>/dev/null
assert_refuses 1 "damaged frame at byte" hufflab decompress flipped.hl -o work/out
assert_refuses 1 "not compressed data" hufflab decompress numbers -o work/out
assert_refuses 1 "the input is empty" hufflab decompress empty -o work/out
assert_refuses 1 "cannot read missing" hufflab compress missing -o work/out
assert_refuses 1 "Is a directory" hufflab compress work -o work/out
assert_refuses 1 "cannot write nowhere/out" hufflab compress numbers -o nowhere/out
assert_refuses 2 "name the output with -o" hufflab compress numbers work/out
assert_refuses 2 "unknown --method" hufflab compress numbers --method zip -o work/out
assert_only ""

# A damaged frame never reaches a pipe: only the frame before it does.
assert_equal 1048576 "$(hufflab decompress flipped.hl 2>/dev/null | wc -c)" "bytes before damage"

# An existing output needs --force, and survives a forced run that fails.
echo precious >kept
assert_refuses 1 "kept exists; use --force" hufflab compress numbers -o kept
assert_refuses 1 "cut short" hufflab decompress short.hl -o kept --force
assert_equal precious "$(cat kept)" "existing output"
assert hufflab compress numbers -o kept -f
assert cmp kept numbers.hl
ln -s nothing dangling
assert_refuses 1 "dangling exists" hufflab compress numbers -o dangling
assert hufflab decompress numbers.hl -o /dev/null

# The input is never overwritten, under any name.
ln numbers hard
ln -s numbers soft
for name in numbers ./numbers hard soft; do
    assert_refuses 1 "is the input" hufflab compress numbers -o "$name" --force
done
# shellcheck disable=SC2094
append_to_input() { hufflab compress numbers >>numbers; }
assert_refuses 1 "is the input" append_to_input
assert_refuses 1 "is the input" hufflab compress -o numbers --force <soft
assert cmp numbers piped

# A private file stays private.
chmod 600 piped
(umask 022 && hufflab compress piped -o private.hl)
assert_equal 600 "$(stat -c %a private.hl)" "mode of a private file's copy"

# A full disk.
with_little_room() { (ulimit -f 100 && hufflab "$@"); }
assert_refuses 1 "cannot write work/out" with_little_room compress numbers -o work/out
assert_refuses 1 "No space left" hufflab compress numbers -o /dev/full
assert_refuses 1 "No space left" hufflab compress empty -o /dev/full
assert_only ""

# Starts a run that has written some output, and waits for more on descriptor 3.
mkfifo slow
start_slow_run() {
    env --default-signal=INT "$HUFFLAB" compress slow -o work/out 2>slow.err &
    exec 3<>slow
    timeout 60 cat numbers >&3
    assert test -n "$(find work -name '.hufflab-*' -size +0)"
}

for signal in INT TERM; do
    start_slow_run
    kill -s "$signal" $!
    exec 3>&-
    wait $! 2>/dev/null
    assert_equal "$signal" "$(kill -l $?)" "cause of death"
    assert_only ""
done

start_slow_run
echo newcomer >work/out
exec 3>&-
wait $!
assert_has "work/out exists" slow.err
assert_equal newcomer "$(cat work/out)" "a file made during the run"
assert_only work/out

# Terminals get text, progress and nothing binary.
export HUFFLAB
on_terminal() { script -qec "\"\$HUFFLAB\" $1" /dev/null; }
echo "plain text" | hufflab compress >text.hl
printf 'a\033[2Jb' | hufflab compress >escape.hl
assert_prints "plain text" on_terminal "decompress text.hl"
for command in "compress numbers" "compress numbers --force" "decompress escape.hl"; do
    run 1 on_terminal "$command" && assert_has "not written to a terminal" .out
done
run 1 on_terminal decompress && assert_has "not read from a terminal" .out
assert_prints "compressing: " script -qec \
    "(cat numbers; sleep 1; cat numbers) | \"\$HUFFLAB\" compress -o /dev/null" /dev/null

finish
