# shellcheck shell=sh

# typeset_report ARGUMENT...   Runs pdflatex once on hufflab's report. Leaves its log in page.log
# and its text in page.txt.
typeset_report() {
    rm -f page.*
    run 0 hufflab "$@" --format latex || return
    cp .out page.tex
    assert pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape page.tex
    assert_equal '' "$(grep -aE 'Missing character|Overfull .hbox' page.log)" "faults in $1 $2"
    assert pdftotext -layout page.pdf page.txt
}
