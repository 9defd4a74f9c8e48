#!/bin/sh
# The program and the library give the same bytes under real locales: one with a decimal comma, one
# whose capital I is not that of i, and one in which bytes above 127 are letters.
. tests/support/assert.sh

printf 'LETTER;WEIGHT;ID\nI;0,5;1\ni;0,25;2\n\304\260;0,125;3\n\303\251;0,125;4\n' >commas.csv
printf 'SYMBOL,PROBABILITY,ID\na,"12,345.5",1\nb,1e3,2\n' >points.csv
printf 'caf\351\240I i 1.5 caf\351\n' >western.txt

cat >client.c <<'END'
#include <hufflab.h>
#include <locale.h>
#include <stdlib.h>

static void print_note(void *context, const char *message)
{
    fprintf(context, "%s\n", message);
}

static void print_code(hl_source *source)
{
    hl_code *code;
    hl_real *entropy;
    hl_tree *tree;
    char *shape, *low, *high;
    if (hl_code_build(&code, source, NULL, NULL) || hl_entropy(&entropy, source, 2, NULL) ||
        hl_real_enclosure(&low, &high, entropy, 9) || hl_tree_build(&tree, code, source, NULL) ||
        hl_tree_serialise(&shape, tree, source, NULL))
        exit(1);
    gmp_printf("%Zd %s %s %s %s\n", hl_source_total(source), hl_real_decimal(entropy, 3), low, high,
               shape);
}

int main(int count, char **paths)
{
    if (!setlocale(LC_ALL, ""))
        return 1;
    fprintf(stderr, "%.1f", 0.5);
    hl_input_options options = {.note = print_note, .note_context = stdout};
    hl_source *source;
    for (int i = 2; i < count; i++) {
        if (hl_read_table_stream(&source, fopen(paths[i], "r"), &options, NULL))
            return 1;
        print_code(source);
    }
    for (hl_unit unit = HL_UNIT_BYTE; unit <= HL_UNIT_WORD; unit++) {
        if (hl_count_stream(&source, fopen(paths[1], "r"), unit, 1, &options, NULL))
            return 1;
        print_code(source);
    }
    if (hl_read_weights(&source, (const char *[]){"0.5", "25%", "1e-1"}, 3, &options, NULL))
        return 1;
    print_code(source);
    return 0;
}
END
build=$(dirname "$HUFFLAB")
assert "${CC:-cc}" -I"$ROOT/include" client.c -L"$build" -Wl,-rpath,"$build" -lhufflab -lgmp -o client

# results LOCALE   Writes them into a folder of that name.
results() (
    mkdir "$1" && cd "$1" || exit
    export LOCPATH="$scratch/locales" LC_ALL="$1"
    for format in table json csv markdown latex; do
        hufflab code --table ../commas.csv --steps --tree --format $format &&
            hufflab compare --table ../points.csv --format $format &&
            hufflab code --file ../western.txt --unit word --format $format || exit
    done >printed 2>notes
    hufflab compare .5 .3 .2 --plot chart.svg >>printed &&
        hufflab code .5 .3 .2 --tree tree.svg >>printed &&
        ../client ../western.txt ../commas.csv ../points.csv >library 2>../half
)

assert results C
assert_equal 0.5 "$(cat half)" 'one half in C'
assert_has '8 1.750 1.750000000 1.750000000 ' C/library
assert_has 'the weights sum to 0.85,' C/library

mkdir locales
for locale in de_DE.UTF-8 tr_TR.UTF-8 fr_FR.ISO-8859-1; do
    assert localedef -i "${locale%.*}" -f "${locale#*.}" "locales/$locale"
    assert results $locale
    assert_equal 0,5 "$(cat half)" "one half in $locale"
    assert diff -r C $locale
done

finish
