#include "report/families/shared.h"

#include <inttypes.h>
#include <string.h>

/* A table pads every row to the longest word, so the limit is on their product. */
enum { MOST_NUMBERS = 1 << 16, MOST_TABLE_BITS = 1 << 26, GEOMETRIC_ROWS = 10, LARGEST_RICE = 63 };

struct listing {
    hl_integer_code code;
    struct entry {
        mpz_ptr number;
        char *word;
        size_t head;
    } * entries;
    size_t count, longest;
};

static uint64_t read_parameter(const char *code, uint64_t least, uint64_t most)
{
    const char *digits = strchr(code, ':') + 1;
    bool good = *digits && digits[strspn(digits, "0123456789")] == '\0' && strlen(digits) <= 19;
    uint64_t value = good ? strtoumax(digits, NULL, 10) : 0;
    if (!good || value < least || value > most)
        fail_usage("--code %s: the parameter is a whole number from %" PRIu64 " to %" PRIu64, code,
                   least, most);
    return value;
}

static hl_integer_code chosen_integer_code(const struct arguments *arguments)
{
    const char *name = option_text(arguments, "code");
    hl_integer_code code = {HL_GOLOMB, 1, HL_RUN_USUAL};
    if (option_given(arguments, "unary"))
        code.run = option_choice(arguments, "unary") == 0 ? HL_RUN_OF_ONES : HL_RUN_OF_ZEROS;
    if (!name || strcmp(name, "unary") == 0)
        return code;
    if (strcmp(name, "gamma") == 0)
        code.family = HL_ELIAS_GAMMA;
    else if (strcmp(name, "delta") == 0)
        code.family = HL_ELIAS_DELTA;
    else if (strncmp(name, "golomb:", strlen("golomb:")) == 0)
        code.parameter = read_parameter(name, 1, (uint64_t)1 << LARGEST_RICE);
    else if (strncmp(name, "rice:", strlen("rice:")) == 0)
        code.parameter <<= read_parameter(name, 0, LARGEST_RICE);
    else
        fail_usage("--code takes unary, gamma, delta, golomb:M or rice:K, not '%s'", name);
    return code;
}

static void add_number(struct listing *listing, mpz_srcptr number)
{
    if (listing->count == MOST_NUMBERS)
        fail("integers lists at most %d numbers", MOST_NUMBERS);
    struct entry *entry = &listing->entries[listing->count++];
    hl_error error;
    if (refused(hl_integer_encode(&entry->word, &entry->head, listing->code, number, &error)))
        fail("cannot code %.40s%s: %s", show_text("%Zd", number),
             mpz_sizeinbase(number, 10) > 40 ? "..." : "", error.message);
    size_t length = strlen(own_memory(entry->word));
    entry->number = new_integer();
    mpz_set(entry->number, number);
    listing->longest = length > listing->longest ? length : listing->longest;
    if (listing->longest > MOST_TABLE_BITS / listing->count)
        fail("%zu words of up to %zu bits are too much to list", listing->count, listing->longest);
}

/* A number, or a range such as 0..9. */
static void add_operand(struct listing *listing, hl_text operand)
{
    const char *dots = memmem(operand.bytes, operand.size, "..", 2);
    hl_text first = {operand.bytes, dots ? (size_t)(dots - operand.bytes) : operand.size};
    hl_text last = dots ? (hl_text){dots + 2, operand.size - first.size - 2} : first;
    mpz_ptr number = read_whole_number(first, "a number to code");
    mpz_srcptr end = read_whole_number(last, "the end of a range");
    if (mpz_cmp(number, end) > 0)
        fail("the range %s is empty", show_symbol(operand));
    for (; mpz_cmp(number, end) <= 0; mpz_add_ui(number, number, 1))
        add_number(listing, number);
}

static void decode(struct listing *listing, hl_text typed)
{
    struct buffer bits = {0};
    while (typed.size > 0) {
        hl_text group = take_field(&typed, " \t\r\n");
        buffer_add(&bits, group.bytes, group.size);
    }
    mpz_ptr number = new_integer();
    hl_error error;
    for (size_t position = 0; position < bits.size;) {
        must(hl_integer_decode(number, &position, listing->code, buffer_text(&bits), &error),
             &error);
        add_number(listing, number);
    }
}

static void report_words(struct report *report, const struct listing *listing)
{
    bool golomb = listing->code.family == HL_GOLOMB, parts = !golomb || listing->code.parameter > 1;
    const char *head = golomb ? "quotient" : "size", *tail = golomb ? "remainder" : "low bits";
    const struct column columns[] = {{"number", "number"},          {"head", parts ? head : NULL},
                                     {"tail", parts ? tail : NULL}, {"length", "length"},
                                     {"codeword", "codeword"},      {0}};
    const struct entry *end = listing->entries + listing->count;
    report_table(report, "words", "", columns);
    for (const struct entry *entry = listing->entries; entry < end; entry++) {
        put_integer(report, entry->number);
        put_digits(report, show_text("%.*s", (int)entry->head, entry->word));
        put_digits(report, entry->word + entry->head);
        put_count(report, strlen(entry->word));
        put_digits(report, entry->word);
    }
    report_end(report);
    report_field(report, "numbers", NULL);
    put_list(report);
    for (const struct entry *entry = listing->entries; entry < end; entry++)
        put_integer(report, entry->number);
    report_end(report);
    report_field(report, "codewords", NULL);
    put_list(report);
    for (const struct entry *entry = listing->entries; entry < end; entry++)
        put_digits(report, entry->word);
    report_end(report);
}

static void report_all_digits(struct report *report, const struct listing *listing)
{
    struct buffer digits = {0};
    for (size_t i = 0; i < listing->count; i++)
        buffer_add_string(&digits, listing->entries[i].word);
    report_field(report, "digits", "digits");
    put_digits(report, buffer_text(&digits).bytes);
    report_count(report, "length", "length", digits.size);
}

static void report_geometric(struct report *report, mpq_srcptr ratio, uint64_t parameter,
                             uint64_t best)
{
    mpq_ptr average = new_rational();
    hl_real *entropy;
    hl_error error;
    must(hl_golomb_average(average, parameter, ratio, &error), &error);
    must(hl_geometric_entropy(&entropy, ratio, &error), &error);
    own_real(entropy);
    report_count(report, "parameter", "Golomb parameter", parameter);
    report_count(report, "best_parameter", parameter == best ? NULL : "best parameter", best);
    report_field(report, "average_length", "average length");
    put_rational(report, average);
    report_field(report, "entropy", "entropy, bits per symbol");
    put_real(report, entropy);
    report_field(report, "redundancy", "redundancy");
    put_redundancy(report, entropy, average);
}

/* Chooses the best Golomb code unless one is given, and gives the best parameter. */
static uint64_t fit_geometric(struct report *report, hl_integer_code *code, mpq_srcptr ratio,
                              bool given)
{
    if (code->family != HL_GOLOMB)
        fail_usage("--geometric measures unary, Golomb and Rice codes only");
    uint64_t best;
    hl_error error;
    must(hl_golomb_best(&best, ratio, &error), &error);
    if (!given)
        code->parameter = best;
    report_prose(report, NULL, "%s Golomb code for Pr(k) = (1 - P) P^k, with P = %s.",
                 code->parameter == best ? "The best" : "A", show_exact(ratio));
    return best;
}

static int run(const struct arguments *arguments)
{
    struct report *report = report_new(arguments);
    struct listing listing = {.code = chosen_integer_code(arguments),
                              .entries = allocate(MOST_NUMBERS, sizeof *listing.entries)};
    const char *geometric = option_text(arguments, "geometric");
    bool decoding = option_given(arguments, "decode"), numbers = arguments->operand_count > 0;
    if (!geometric && (!option_given(arguments, "code") || (!decoding && !numbers)))
        fail_usage("integers needs --code with numbers or --decode, or else --geometric");
    if (decoding && numbers)
        fail_usage("unexpected '%s': give numbers or --decode, and quote bits that have spaces",
                   arguments->operands[0]);
    mpq_srcptr ratio = geometric ? read_rational(text_of(geometric), "--geometric") : NULL;
    uint64_t best =
        ratio ? fit_geometric(report, &listing.code, ratio, option_given(arguments, "code")) : 0;
    if (decoding)
        decode(&listing, text_to_decode(arguments));
    for (size_t i = 0; i < arguments->operand_count; i++)
        for (hl_text rest = text_of(arguments->operands[i]), field;
             (field = take_field(&rest, " \t\r\n")).size > 0;)
            add_operand(&listing, field);
    if (!decoding && !numbers)
        add_operand(&listing, text_of(show_text("0..%d", GEOMETRIC_ROWS - 1)));

    if (!ratio)
        report_is_tabular(report, "words");
    report_words(report, &listing);
    if (decoding || numbers)
        report_all_digits(report, &listing);
    if (ratio)
        report_geometric(report, ratio, listing.code.parameter, best);
    report_only_tested(report, "This code");
    report_print(report);
    return EXIT_DONE;
}

static const struct option_spec options[] = {
    {.name = "code", "NAME", "unary, golomb:M or rice:K, from 0; gamma or delta, from 1"},
    {"unary", "BIT",
     "what a unary run is made of; the other bit ends it (default: zeros for gamma and delta, "
     "otherwise ones)",
     .choices = CHOICES("ones", "zeros")},
    {.name = "decode", "BITS", "turn bits back into numbers; - is standard input"},
    {.name = "geometric",
     "P",
     "find the best Golomb code for Pr(k) = (1 - P) P^k, or measure --code"},
    {0},
};

const struct command hli_integers_command = {
    .name = "integers",
    .rank = 88,
    .operands = "[NUMBER]...",
    .summary = "unary, Golomb, Rice and Elias codes for whole numbers",
    .description = "Shows each number's codeword and its two parts, or decodes bits. A number may "
                   "be a range such as 0..9. For a geometric source it finds the best Golomb code "
                   "and its exact average length.",
    .examples = EXAMPLES("hufflab integers --code golomb:5 0..12",
                         "hufflab integers --code gamma --decode 0001101010",
                         "hufflab integers --geometric 0.9"),
    .groups = OUTPUT_OPTIONS,
    .options = options,
    .run = run,
};
