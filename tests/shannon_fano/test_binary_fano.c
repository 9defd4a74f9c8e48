#include "shannon_fano/binary_fano.h"
#include "support/spelling.h"
#include "support/suite.h"

#include <stdlib.h>

enum { MOST = 200 };

/* The code for the weights times 2^shift, which must not depend on the shift. */
static struct hli_words build(const uint64_t *weights, uint32_t count, unsigned shift)
{
    mpz_t numbers[MOST];
    mpz_srcptr pointers[MOST] = {0};
    for (uint32_t i = 0; i < count; i++) {
        mpz_init(numbers[i]);
        mpz_import(numbers[i], 1, 1, sizeof *weights, 0, 0, &weights[i]);
        mpz_mul_2exp(numbers[i], numbers[i], shift);
        pointers[i] = numbers[i];
    }
    struct hli_words words;
    ck_assert_int_eq(hli_binary_fano(&words, pointers, count), HL_OK);
    for (uint32_t i = 0; i < count; i++)
        mpz_clear(numbers[i]);
    return words;
}

static const struct {
    uint32_t count;
    uint64_t weights[6];
    const char *words;
} CASES[] = {
    {5, {15, 7, 6, 6, 5}, "00 01 10 110 111"},
    {6, {4, 1, 1, 1, 1, 1}, "0 100 101 110 1110 1111"},
    {6, {5, 5, 4, 4, 4, 3}, "00 010 011 10 110 111"},
    {4, {1, 0, 0, 0}, "0 10 110 111"},
    {1, {7}, "0"},
    {3, {INT64_MAX - 2, 1, 1}, "0 10 11"},
    {3, {UINT64_MAX / 3, UINT64_MAX / 3, UINT64_MAX / 3}, "0 10 11"},
};

START_TEST(gives_known_words)
{
    struct hli_words words = build(CASES[_i].weights, CASES[_i].count, 0);
    assert_spelling(words, CASES[_i].words);
    hli_words_free(&words);
}
END_TEST

/* A chain has far more digits than the room that is tried first. */
START_TEST(spells_a_chain)
{
    uint64_t weights[60];
    for (uint32_t i = 0; i < 60; i++)
        weights[i] = UINT64_C(1) << (59 - i);
    struct hli_words words = build(weights, 60, _i ? 100 : 0);
    for (uint32_t i = 0; i < 60; i++) {
        ck_assert_uint_eq(words.length[i], i < 59 ? i + 1 : 59);
        for (uint32_t k = 0; k < words.length[i]; k++)
            ck_assert_uint_eq(words.digit[words.start[i] + k], k < i);
    }
    hli_words_free(&words);
}
END_TEST

static uint32_t closest_cut(const uint64_t *weights, uint32_t first, uint32_t end)
{
    int64_t excess = 0;
    for (uint32_t i = first; i < end; i++)
        excess -= (int64_t)weights[i];
    uint32_t best = first;
    int64_t least = INT64_MAX;
    for (uint32_t cut = first + 1; cut < end; cut++) {
        excess += 2 * (int64_t)weights[cut - 1];
        if (llabs(excess) < least) {
            least = llabs(excess);
            best = cut;
        }
    }
    return best;
}

static bool follows_the_rule(struct hli_words words, const uint64_t *weights, uint32_t symbol)
{
    uint32_t first = 0, end = words.count, depth = 0;
    for (; end - first > 1; depth++) {
        uint32_t cut = closest_cut(weights, first, end);
        uint8_t digit = symbol >= cut;
        if (depth >= words.length[symbol] || words.digit[words.start[symbol] + depth] != digit)
            return false;
        *(digit ? &first : &end) = cut;
    }
    return depth == words.length[symbol];
}

START_TEST(agrees_with_trying_every_cut)
{
    uint64_t seed = _i;
    uint32_t count = random_between(&seed, 2, _i % 10 == 0 ? MOST : 20);
    uint64_t weights[MOST] = {0};
    weights[count - 1] = random_between(&seed, 0, 3);
    for (uint32_t i = count - 1; i > 0; i--)
        weights[i - 1] = weights[i] + random_between(&seed, 0, 1 + _i % 7) / 2;
    struct hli_words words = build(weights, count, _i % 3 == 0 ? 100 : 0);
    for (uint32_t i = 0; i < count; i++)
        ck_assert_msg(follows_the_rule(words, weights, i), "word %u", i);
    hli_words_free(&words);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, spells_a_chain, 0, 2);
    tcase_add_loop_test(tests, gives_known_words, 0, sizeof CASES / sizeof *CASES);
    tcase_add_loop_test(tests, agrees_with_trying_every_cut, 0, 150);
}
