#!/bin/sh
# Usage: run.sh RUN [FUNCTION]   Audits and proves one file, and leaves what it found in a .facts
# file, one tab-separated fact a line. The caller has run find_provers.
set -eu
here=$(dirname "$0")
# shellcheck source=scripts/proof/settings.sh
. "$here/settings.sh"

run=$1 only=${2:-}
stem=$(stem_of "$run")
started=$(date +%s)
mkdir -p "${stem%/*}"
rm -f "$stem.facts"

problem() { printf 'problem\t%s\n' "$*"; }

audit() {
    files_of "$run" | xargs awk -f "$here/portable.awk"
    if frama_c "$run" -print -ocode "$stem.acsl" >"$stem.log" 2>&1; then
        audit_parsed "$stem.acsl"
    else
        problem "does not parse"
    fi
    awk -f "$here/warnings.awk" "$stem.log"
}

prove() {
    weakest_precondition "$run" "$stem.csv" ${only:+-wp-fct "$only"} >"$stem.log" 2>&1 ||
        problem "Frama-C stopped; see $stem.log"
    awk -f "$here/warnings.awk" "$stem.log"
    awk -v only="$only" -f "$here/goals.awk" "$stem.log" "$stem.csv"
}

# The key is the program as Frama-C parsed it, so comments and layout do not count. Only a run
# that passed is kept.
prove_or_recall() {
    key=$({
        echo "$PROOF_VERSIONS $PROOF_TIMEOUT $only"
        cat "$stem.acsl" "$here/settings.sh" "$here/unused.drv" "$here/goals.awk" "$here/warnings.awk"
    } | sha256sum | cut -c 1-64)
    if [ "$PROOF_CACHE" != none ] && [ -f "$PROOF_CACHE/$key" ]; then
        echo cached
        cat "$PROOF_CACHE/$key"
        return
    fi
    : >"$stem.csv"
    prove >"$stem.goals"
    cat "$stem.goals"
    if [ "$PROOF_CACHE" != none ] && ! grep -qE '^(problem|unproved)' "$stem.goals"; then
        mkdir -p "$PROOF_CACHE"
        cp "$stem.goals" "$PROOF_CACHE/$key.$$"
        mv "$PROOF_CACHE/$key.$$" "$PROOF_CACHE/$key"
    fi
}

printf 'run\t%s\n' "$run" >"$stem.part"
audit >>"$stem.part"
grep -q '^problem' "$stem.part" || prove_or_recall >>"$stem.part"
mv "$stem.part" "$stem.facts"

awk -v run="$run" -v seconds=$(($(date +%s) - started)) '
    { seen[$1]++ }
    END {
        printf "%-4s  %-48s %4d goals  %s\n", seen["problem"] + seen["unproved"] ? "FAIL" : "ok",
            run, seen["proved"] + seen["unproved"], seen["cached"] ? "cached" : seconds " s"
    }' "$stem.facts"
