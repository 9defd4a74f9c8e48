#include "huffman/exact.h"
#include "support/suite.h"
#include "words/words.h"

#include <stdlib.h>
#include <string.h>

enum { MOST = 200 };

static hl_status lengths_of(uint32_t *lengths, const uint64_t *weights, size_t count,
                            unsigned arity, hl_ties ties)
{
    void *workspace = malloc(hl_huffman_workspace(count));
    hl_status status = hl_huffman_lengths(lengths, weights, count, arity, ties, workspace);
    free(workspace);
    return status;
}

/* The textbook method, which shares nothing with the builder. */
static uint64_t cost_by_scanning(const uint64_t *weights, size_t count, unsigned arity)
{
    uint64_t nodes[MOST + HL_MAX_ARITY] = {0}, cost = 0;
    memcpy(nodes, weights, count * sizeof *weights);
    while (count == 1 || (count - 1) % (arity - 1) != 0)
        count++;
    while (count > 1) {
        uint64_t sum = 0;
        for (unsigned child = 0; child < arity; child++) {
            size_t least = 0;
            for (size_t i = 1; i < count; i++)
                least = nodes[i] < nodes[least] ? i : least;
            sum += nodes[least];
            nodes[least] = nodes[--count];
        }
        nodes[count++] = sum;
        cost += sum;
    }
    return cost;
}

START_TEST(both_weight_types_agree_with_the_textbook)
{
    uint64_t seed = 1, weights[MOST];
    uint32_t lengths[MOST], big_lengths[MOST];
    mpz_t numbers[MOST];
    mpz_srcptr big[MOST];
    for (int round = 0; round < 2000; round++) {
        uint32_t count = (uint32_t)random_between(&seed, 1, round % 10 ? 12 : MOST);
        unsigned arity = (unsigned)random_between(&seed, 2, round % 7 ? 5 : HL_MAX_ARITY);
        hl_ties ties = round % 2 ? HL_TIES_MAX_VARIANCE : HL_TIES_MIN_VARIANCE;
        for (size_t i = 0; i < count; i++) {
            weights[i] = random_between(&seed, 0, round % 3 ? 6 : 1000000);
            mpz_init_set_ui(numbers[i], weights[i]);
            mpz_mul_2exp(numbers[i], numbers[i], 70);
            big[i] = numbers[i];
        }
        ck_assert_int_eq(lengths_of(lengths, weights, count, arity, ties), HL_OK);
        ck_assert_int_eq(hli_huffman_exact_lengths(big_lengths, big, count, arity, ties), HL_OK);
        uint64_t cost = 0;
        for (size_t i = 0; i < count; i++) {
            cost += weights[i] * lengths[i];
            mpz_clear(numbers[i]);
        }
        ck_assert_msg(cost == cost_by_scanning(weights, count, arity), "round %d", round);
        ck_assert_msg(memcmp(lengths, big_lengths, count * sizeof *lengths) == 0, "round %d",
                      round);
    }
}
END_TEST

/* The two queues of the textbook, with pointers to parents, for weights that already rise. */
static void lengths_by_two_queues(uint32_t *depth, uint64_t *node, size_t count)
{
    size_t leaf = 0, inner = count, root = 2 * count - 2;
    for (size_t made = count; made <= root; made++) {
        node[made] = 0;
        for (int child = 0; child < 2; child++) {
            bool is_leaf = inner == made || (leaf < count && node[leaf] <= node[inner]);
            size_t lightest = is_leaf ? leaf++ : inner++;
            node[made] += node[lightest];
            depth[lightest] = (uint32_t)made;
        }
    }
    depth[root] = 0;
    for (size_t k = root; k-- > 0;)
        depth[k] = depth[depth[k]] + 1;
}

/* The theorem allows either side of a tie, so only this can see a short cut take the wrong one. */
START_TEST(a_tie_goes_to_the_leaf_in_runs_of_any_length)
{
    uint64_t seed = 1, node[2 * MOST];
    uint32_t lengths[MOST], depth[2 * MOST];
    for (int round = 0; round < 5000; round++) {
        size_t count = random_between(&seed, 2, MOST);
        uint64_t run = random_between(&seed, 1, 40), weight = random_between(&seed, 0, 2);
        for (size_t i = 0; i < count; i++) {
            if (random_between(&seed, 0, run) == 0)
                weight += round % 2 && weight > 0 && weight < 1000000 ? weight : 1;
            node[i] = weight;
        }
        ck_assert_int_eq(lengths_of(lengths, node, count, 2, HL_TIES_MIN_VARIANCE), HL_OK);
        lengths_by_two_queues(depth, node, count);
        ck_assert_msg(memcmp(lengths, depth, count * sizeof *lengths) == 0, "round %d", round);
    }
}
END_TEST

START_TEST(the_total_may_use_all_64_bits_and_no_more)
{
    uint32_t lengths[3];
    ck_assert_int_eq(lengths_of(lengths, (uint64_t[]){UINT64_MAX - 2, 1, 1}, 3, 2, 0), HL_OK);
    ck_assert_mem_eq(lengths, ((uint32_t[]){1, 2, 2}), sizeof lengths);
    ck_assert_int_eq(lengths_of(lengths, (uint64_t[]){UINT64_MAX - 1, 1, 1}, 3, 2, 0),
                     HL_TOO_LARGE);
}
END_TEST

START_TEST(sizes_out_of_range_are_refused)
{
    ck_assert_int_eq(hl_huffman_lengths(NULL, NULL, 0, 2, 0, NULL), HL_BAD_ARGUMENT);
    ck_assert_int_eq(hl_huffman_lengths(NULL, NULL, 3, 1, 0, NULL), HL_BAD_ARGUMENT);
    ck_assert_int_eq(hl_huffman_lengths(NULL, NULL, 3, HL_MAX_ARITY + 1, 0, NULL), HL_BAD_ARGUMENT);
    ck_assert_int_eq(hl_huffman_lengths(NULL, NULL, HL_MAX_SYMBOLS + 1, 2, 0, NULL), HL_TOO_LARGE);
}
END_TEST

START_TEST(word_length_has_no_cap)
{
    mpz_t numbers[MOST];
    mpz_srcptr weights[MOST];
    for (unsigned i = 0; i < MOST; i++) {
        mpz_init(numbers[i]);
        mpz_fib_ui(numbers[i], i + 1);
        weights[i] = numbers[i];
    }
    struct hli_words words;
    ck_assert_int_eq(hli_huffman_exact(&words, weights, MOST, 2, 0, false), HL_OK);
    ck_assert_uint_eq(words.length[0], 199);
    ck_assert_uint_eq(words.length[MOST - 1], 1);
    hli_words_free(&words);
    for (unsigned i = 0; i < MOST; i++)
        mpz_clear(numbers[i]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, both_weight_types_agree_with_the_textbook);
    tcase_add_test(tests, a_tie_goes_to_the_leaf_in_runs_of_any_length);
    tcase_add_test(tests, the_total_may_use_all_64_bits_and_no_more);
    tcase_add_test(tests, sizes_out_of_range_are_refused);
    tcase_add_test(tests, word_length_has_no_cap);
}
