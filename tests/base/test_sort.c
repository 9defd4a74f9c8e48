#include "base/sort_check.h"
#include "base/sort_network.h"
#include "base/sort_plan.h"
#include "base/sort_proved.h"
#include "support/suite.h"

#include <stdlib.h>

static struct hli_ranking new_ranking(uint32_t count)
{
    return (struct hli_ranking){malloc(count * sizeof(uint64_t)), malloc(count * sizeof(int32_t))};
}

static void free_ranking(struct hli_ranking ranking)
{
    free(ranking.weight);
    free(ranking.symbol);
}

static bool accepts(const uint64_t *leaf, const int32_t *order, const uint64_t *weights,
                    uint32_t count)
{
    return hli_check_order(leaf, order, weights, count, 0);
}

enum kind { FLAT, SKEWED, ALIKE_BUT_FOR_LOW_BITS, AROUND_POWERS_OF_TWO, KINDS };

static uint64_t *new_weights(enum kind kind, uint32_t count, uint64_t *seed)
{
    uint64_t dropped = random_between(seed, 0, 63);
    uint64_t common = kind == ALIKE_BUT_FOR_LOW_BITS ? next_random(seed) : 0;
    uint64_t *weights = malloc(count * sizeof *weights);
    for (uint32_t i = 0; i < count; i++) {
        uint64_t shift = random_between(seed, dropped, kind == SKEWED ? 63 : dropped);
        weights[i] = common ^ next_random(seed) >> shift;
        if (kind == AROUND_POWERS_OF_TWO)
            weights[i] = (UINT64_MAX >> dropped >> i % 3) - 4 + random_between(seed, 0, 8);
    }
    return weights;
}

/* The proved check is the oracle. */
START_TEST(sorts_stably_at_every_size_and_width)
{
    uint64_t seed = (uint64_t)_i;
    for (int round = 0; round < 400; round++) {
        uint32_t count = (uint32_t)random_between(&seed, 1,
                                                  round % 50 == 0  ? 140000
                                                  : round % 3 == 0 ? 2200
                                                                   : 300);
        if (round == 0)
            count = 1 << 20;
        uint64_t *weights = new_weights((enum kind)_i, count, &seed);
        struct hli_ranking sorted = new_ranking(count), scratch = new_ranking(count);
        hli_sort(sorted, weights, count, scratch);
        ck_assert_msg(accepts(sorted.weight, sorted.symbol, weights, count), "round %d", round);

        /* This way in never uses the network, which hides the other sorts where it runs. */
        for (uint32_t i = 0; i < count; i++)
            scratch.weight[i] = weights[i], scratch.symbol[i] = (int32_t)i;
        hli_sort_ranking(sorted, scratch, count);
        ck_assert_msg(accepts(sorted.weight, sorted.symbol, weights, count), "round %d", round);
        free(weights);
        free_ranking(sorted);
        free_ranking(scratch);
    }
}
END_TEST

/* A key keeps 15 bits of a logarithm's fraction or more. */
static bool nearly_rise(const int32_t *order, const uint64_t *weights, uint32_t count)
{
    for (uint32_t k = 1; k < count; k++) {
        uint64_t before = weights[order[k - 1]], own = weights[order[k]];
        if (before > own && before - own > before >> 14)
            return false;
    }
    return true;
}

/* hli_sort makes up for a poor rough order, so no other test can see one. */
START_TEST(the_network_takes_every_length_or_none)
{
    enum { MOST = 2048 };
    uint64_t seed = (uint64_t)_i;
    struct hli_ranking one = new_ranking(1);
    bool runs_here = hli_sort_by_network(one, &seed, 1) != HLI_NETWORK_DECLINED;
    free_ranking(one);
    for (uint32_t count = 1; count <= MOST + 1; count++) {
        uint64_t *weights = new_weights((enum kind)_i, count, &seed);
        struct hli_ranking sorted = new_ranking(count);
        enum hli_network_result result = hli_sort_by_network(sorted, weights, count);
        ck_assert_int_eq(result != HLI_NETWORK_DECLINED, runs_here && count <= MOST);
        if (result == HLI_NETWORK_SORTED)
            ck_assert_msg(accepts(sorted.weight, sorted.symbol, weights, count), "%u", count);
        if (result == HLI_NETWORK_ROUGH)
            ck_assert_msg(nearly_rise(sorted.symbol, weights, count), "%u", count);
        free(weights);
        free_ranking(sorted);
    }
}
END_TEST

/* Returns the number of passes. A refusal would only cost time, so no other test can see one. */
static uint32_t sort_as_planned(const uint64_t *weights, uint32_t count)
{
    struct hli_ranking sorted = new_ranking(count), scratch = new_ranking(count);
    uint32_t *starts = malloc(count * sizeof *starts), lights = 0;
    struct hli_radix_plan plan = hli_plan_sort(sorted, starts, weights, count, scratch);
    for (uint32_t i = 0; i < count; i++)
        lights += weights[i] < plan.bound;
    ck_assert_uint_eq(
        hli_radix_sort(sorted.weight, sorted.symbol, scratch.weight, starts, weights, count, plan),
        lights);
    ck_assert(accepts(sorted.weight, sorted.symbol, weights, count));
    free(starts);
    free_ranking(sorted);
    free_ranking(scratch);
    return plan.passes;
}

START_TEST(the_two_sorts_share_any_weights)
{
    uint64_t seed = (uint64_t)_i;
    for (int round = 0; round < 60; round++) {
        uint32_t count = (uint32_t)random_between(&seed, 2000, round % 6 == 0 ? 70000 : 5000);
        uint64_t *weights = new_weights((enum kind)_i, count, &seed);
        sort_as_planned(weights, count);
        free(weights);
    }
}
END_TEST

/* One weight in 101 is as wide as can be, and is left to the other sort. */
START_TEST(the_radix_sort_takes_as_few_passes_as_most_weights_need)
{
    enum { COUNT = 40003 };
    static const struct {
        unsigned bits, passes;
    } CASES[] = {{1, 1}, {11, 1}, {12, 2}, {22, 2}, {23, 3}, {33, 3}, {34, 4}, {40, 4}, {41, 0}};
    static uint64_t weights[COUNT];
    uint64_t seed = 1;
    for (size_t c = 0; c < sizeof CASES / sizeof *CASES; c++) {
        for (uint32_t i = 0; i < COUNT; i++)
            weights[i] = next_random(&seed) >> (i % 101 == 0 ? 0 : 64 - CASES[c].bits);
        ck_assert_uint_eq(sort_as_planned(weights, COUNT), CASES[c].passes);
    }
}
END_TEST

/* The sample sees only light weights, so the plan is poor. It must still be right. */
START_TEST(a_misleading_sample_does_no_harm)
{
    enum { COUNT = 4096 };
    static uint64_t weights[COUNT];
    uint64_t seed = 1;
    for (uint32_t i = 0; i < COUNT; i++)
        weights[i] = i % 32 == 0 ? 1 : next_random(&seed);
    ck_assert_uint_eq(sort_as_planned(weights, COUNT), 1);
}
END_TEST

START_TEST(the_check_rejects_a_wrong_sort)
{
    const uint64_t weights[] = {5, 2, 2};
    ck_assert(accepts((uint64_t[]){2, 2, 5}, (int32_t[]){1, 2, 0}, weights, 3));
    ck_assert(!accepts((uint64_t[]){2, 2, 5}, (int32_t[]){1, 1, 0}, weights, 3));
    ck_assert(!accepts((uint64_t[]){2, 5, 2}, (int32_t[]){1, 0, 2}, weights, 3));
    ck_assert(!accepts((uint64_t[]){2, 2, 4}, (int32_t[]){1, 2, 0}, weights, 3));
    ck_assert(!accepts((uint64_t[]){2, 2, 5}, (int32_t[]){1, 2, 3}, weights, 3));
    ck_assert(!accepts((uint64_t[]){2, 2, 5}, (int32_t[]){-1, 2, 0}, weights, 3));
    ck_assert(!hli_check_order((uint64_t[]){2, 2, 2}, (int32_t[]){1, 2, 1}, weights, 3, 2));
}
END_TEST

/* No fast sort has run: the arrays and the plan hold noise. */
START_TEST(the_proved_sort_needs_no_help)
{
    enum { MOST = 300 };
    uint64_t seed = 1, weights[MOST], leaf[MOST], keys[MOST];
    int32_t order[MOST], spare[MOST];
    uint32_t table[MOST];
    for (uint32_t count = 1; count <= MOST; count++) {
        for (uint32_t i = 0; i < count; i++) {
            weights[i] = random_between(&seed, 0, 40);
            leaf[i] = random_between(&seed, 0, 40);
            order[i] = (int32_t)random_between(&seed, 0, count + 1) - 1;
            table[i] = (uint32_t)random_between(&seed, 0, count + 1);
        }
        struct hli_radix_plan plan = {random_between(&seed, 0, 50), count % 6,
                                      (uint32_t)random_between(&seed, 0, 33),
                                      (uint32_t)random_between(&seed, 0, 70)};
        hli_sort_symbols(leaf, order, spare, keys, table, weights, count, plan);
        ck_assert_msg(accepts(leaf, order, weights, count), "%u weights", count);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, sorts_stably_at_every_size_and_width, 0, KINDS);
    tcase_add_loop_test(tests, the_network_takes_every_length_or_none, 0, KINDS);
    tcase_add_loop_test(tests, the_two_sorts_share_any_weights, 0, KINDS);
    tcase_add_test(tests, the_radix_sort_takes_as_few_passes_as_most_weights_need);
    tcase_add_test(tests, a_misleading_sample_does_no_harm);
    tcase_add_test(tests, the_check_rejects_a_wrong_sort);
    tcase_add_test(tests, the_proved_sort_needs_no_help);
}
