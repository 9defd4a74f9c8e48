# shellcheck shell=sh
# Sourced by every experiment, which then defines three things and ends with `sweep "$@"`:
#
#   columns    the header of its CSV
#   points     a function that prints one line of words for each piece of work
#   measure    a function that is given one line's words, and prints one or more rows
#
# Everything that a row depends on belongs in its point, so that make sees when it changes.
set -euf
export LC_ALL=C

HERE=$(cd "$(dirname "$0")" && pwd)
BUILD=${BUILD:-$HERE/../build}
columns=

refuse() {
    printf '%s: %s\n' "${0##*/}" "$2" >&2
    exit "$1"
}

# sized FULL SMALL
sized() {
    if [ "$SIZE" = full ]; then echo "$1"; else echo "$2"; fi
}

# program NAME ARGUMENT...   Runs what experiments/NAME.c was built into.
program() {
    executable=$BUILD/experiments/bin/$1
    shift
    "$executable" "$@"
}

# weights FAMILY SYMBOLS PARAMETER   See weights.awk.
weights() {
    awk -v family="$1" -v n="$2" -v parameter="$3" -f "$HERE/weights.awk"
}

# table 'NAME...' ARGUMENT...   Those columns of what hufflab prints as CSV, without the header.
# An algorithm that `compare` skips has no row.
table() {
    names=$1
    shift
    csv=$("$BUILD/hufflab" "$@" --format csv 2>&1) || refuse $? "$csv"
    awk -F, -v names="$names" -f "$HERE/pick.awk" <<END
$csv
END
}

# prefixed TEXT COMMAND...   Unlike a pipe, it fails when the command does.
prefixed() {
    rows=$(
        set -e
        shift
        "$@"
    )
    while IFS= read -r row; do printf '%s,%s\n' "$1" "$row"; done <<END
$rows
END
}

is_shard() {
    printf '%s\n' "$1" | grep -Eqx '[1-9][0-9]{0,8}/[1-9][0-9]{0,8}' && [ "${1%/*}" -le "${1#*/}" ]
}

# Shard I of N takes points I, I + N, ..., so a sweep whose points grow is still shared evenly.
run_shard() {
    echo "point,$columns"
    printf '%s\n' "$all_points" | awk -v i="$1" -v n="$2" '(NR - 1) % n == i - 1 { print NR, $0 }' |
        while read -r point words; do
            # shellcheck disable=SC2086
            prefixed "$point" measure $words </dev/null
        done
}

sweep() {
    SIZE=${SIZE:-full}
    case $SIZE in full | small) ;; *) refuse 2 "SIZE is full or small, not '$SIZE'" ;; esac
    all_points=$(points)
    [ -n "$all_points" ] || refuse 1 "there is nothing to measure"
    case $#:${1-} in
    0:) run_shard 1 1 ;;
    1:--points) printf '%s\n' "$all_points" ;;
    2:--shard)
        is_shard "$2" || refuse 2 "--shard takes I/N with 1 <= I <= N, not '$2'"
        run_shard "${2%/*}" "${2#*/}"
        ;;
    *) refuse 2 "usage: ${0##*/} [--shard I/N | --points]" ;;
    esac
}
