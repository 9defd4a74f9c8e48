/* Random tables of awkward symbols. Each is read rightly or refused, and never misread. */
#include "input/reading.h"

enum { TABLES = 4000, MOST_ROWS = 7 };

static const char *const symbols[] = {
    "a", "b", "p",  "x", "n", "E", "é", " ", ",", ";",   ".",    ":",     "=",     "-",  "#",
    "%", "'", "\"", "[", "{", "/", "0", "1", "7", "the", "word", "count", "space", "x1", "name"};
static const char *const delimiters[] = {",", ";", "\t", ", ", " ", "   ", " | "};

struct sample {
    const char *delimiter;
    bool headed, sideways, weight_first;
    size_t count;
    char cells[MOST_ROWS + 1][2][16];
    char expected[256];
};

static void write_symbol(char *cell, const char *symbol, const char *delimiter)
{
    bool is_csv = strpbrk(delimiter, ",;\t");
    if (symbol[0] == '"' && is_csv)
        snprintf(cell, 16, "\"\"\"\"");
    else
        snprintf(cell, 16, strchr(delimiter, symbol[0]) || symbol[0] == ' ' ? "\"%s\"" : "%s",
                 symbol);
}

/* In a row parted by blanks, a quote opens a cell, and # before words starts a comment. */
static bool is_unwritable(const struct sample *sample, const char *symbol, size_t row)
{
    return sample->sideways && !strpbrk(sample->delimiter, ",;|\t") &&
           (symbol[0] == '"' || (symbol[0] == '#' && row == 1 && !sample->headed));
}

static void draw(struct sample *sample, uint64_t *seed)
{
    *sample = (struct sample){.delimiter = delimiters[next_random(seed) % COUNT(delimiters)]};
    sample->headed = next_random(seed) % 2;
    sample->sideways = next_random(seed) % 4 == 0;
    sample->weight_first = !sample->sideways && next_random(seed) % 4 == 0;
    sample->count = random_between(seed, 3, MOST_ROWS);
    snprintf(sample->cells[0][0], 16, "symbol");
    snprintf(sample->cells[0][1], 16, "weight");
    bool used[COUNT(symbols)] = {0}, halves = next_random(seed) % 2;
    char mark = strchr(sample->delimiter, ',') || next_random(seed) % 2 ? '.' : ',';
    for (size_t row = 1; row <= sample->count; row++) {
        size_t pick = next_random(seed) % COUNT(symbols), size = strlen(sample->expected);
        while (used[pick] || is_unwritable(sample, symbols[pick], row))
            pick = (pick + 1) % COUNT(symbols);
        used[pick] = true;
        int whole = (int)random_between(seed, 10, 999);
        write_symbol(sample->cells[row][0], symbols[pick], sample->delimiter);
        snprintf(sample->cells[row][1], 16, halves ? "%d%c5" : "%d", whole, mark);
        snprintf(sample->expected + size, sizeof sample->expected - size, "%s%s=%d%s",
                 row > 1 ? "|" : "", symbols[pick], halves ? 2 * whole + 1 : whole,
                 halves ? "/2" : "");
    }
}

static void write_table(char *table, const struct sample *sample)
{
    size_t first = !sample->headed, rows = sample->count + sample->headed;
    size_t lines = sample->sideways ? 2 : rows, width = sample->sideways ? rows : 2;
    for (size_t line = 0; line < lines; line++) {
        for (size_t at = 0; at < width; at++) {
            size_t row = first + (sample->sideways ? at : line),
                   column = sample->sideways ? line : at;
            table = stpcpy(table, sample->cells[row][column ^ sample->weight_first]);
            table = stpcpy(table, at + 1 == width ? "\n" : sample->delimiter);
        }
    }
}

START_TEST(never_misreads)
{
    uint64_t seed = 1;
    int refused = 0;
    for (int i = 0; i < TABLES; i++) {
        struct sample sample;
        struct reading reading = {0};
        char table[512];
        hl_source *source;
        draw(&sample, &seed);
        write_table(table, &sample);
        hl_status status = hl_read_table(&source, table, strlen(table), NULL, &reading.error);
        const char *result = end_reading(&reading, status, source);
        refused += status != HL_OK;
        bool may_refuse = !sample.headed || sample.sideways;
        expect(table, result, status && may_refuse ? "!line …" : sample.expected);
    }
    ck_assert_int_lt(refused, TABLES / 10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, never_misreads);
}
