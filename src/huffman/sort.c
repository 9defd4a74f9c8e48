/*
 * Weights are skewed by nature, so the first pass deals them into buckets by exponent and leading
 * bits, as if they were floating-point numbers. Light weights get a bucket each and are then done.
 */
#include "huffman/sort.h"

#include "huffman/sort_network.h"

#include <string.h>

enum { LEAST_LEADING_BITS = 3, MOST_LEADING_BITS = 14, MOST_DIGIT_BITS = 10, FEW = 12 };
enum { FEWEST_TO_DEAL = 1024, MOST_LIGHT = 1 << 16, SAMPLES = 32 };

static unsigned top_bit(uint64_t number)
{
    return 63 - (unsigned)__builtin_clzll(number | 1);
}

static unsigned smaller(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

static struct hli_ranking from(struct hli_ranking ranking, size_t first)
{
    return (struct hli_ranking){ranking.weight + first, ranking.symbol + first};
}

static void insertion_sort(struct hli_ranking list, uint32_t count)
{
    for (size_t i = 1; i < count; i++) {
        uint64_t weight = list.weight[i];
        if (list.weight[i - 1] <= weight)
            continue;
        int32_t symbol = list.symbol[i];
        size_t hole = i;
        for (; hole > 0 && list.weight[hole - 1] > weight; hole--) {
            list.weight[hole] = list.weight[hole - 1];
            list.symbol[hole] = list.symbol[hole - 1];
        }
        list.weight[hole] = weight;
        list.symbol[hole] = symbol;
    }
}

/* Returns the largest size. */
static uint32_t sizes_to_starts(uint32_t *next, size_t buckets)
{
    uint32_t start = 0, largest = 0;
    for (size_t bucket = 0; bucket < buckets; bucket++) {
        uint32_t size = next[bucket];
        next[bucket] = start;
        start += size;
        largest = size > largest ? size : largest;
    }
    return largest;
}

/* Sorts weights that differ only in their low `bits`. It recurses at most 16 deep. */
static void finish_bucket(struct hli_ranking list, uint32_t count, unsigned bits,
                          const uint64_t *weights, uint64_t *spare)
{
    if (count <= FEW) {
        insertion_sort(list, count);
        return;
    }
    unsigned width = smaller(smaller(top_bit(count) + 2, MOST_DIGIT_BITS), bits);
    unsigned shift = bits - width;
    size_t mask = ((size_t)1 << width) - 1;
    uint32_t next[1 << MOST_DIGIT_BITS];
    memset(next, 0, (mask + 1) * sizeof *next);
    for (size_t i = 0; i < count; i++)
        next[list.weight[i] >> shift & mask]++;
    uint32_t largest = sizes_to_starts(next, mask + 1);
    for (size_t i = 0; i < count; i++)
        spare[next[list.weight[i] >> shift & mask]++] = (uint64_t)list.symbol[i];
    for (size_t i = 0; i < count; i++) {
        list.symbol[i] = (int32_t)spare[i];
        list.weight[i] = weights[spare[i]];
    }
    if (shift == 0)
        return;
    uint32_t start = 0;
    for (size_t digit = 0; largest > FEW && digit <= mask; start = next[digit++])
        if (next[digit] - start > FEW)
            finish_bucket(from(list, start), next[digit] - start, shift, weights, spare);
    insertion_sort(list, count);
}

/* How many low bits its bucket leaves unsorted. */
static unsigned trailing_bits(uint64_t weight, unsigned leading)
{
    return top_bit(weight >> leading);
}

static size_t bucket_of(uint64_t weight, unsigned leading)
{
    unsigned trailing = trailing_bits(weight, leading);
    return ((size_t)trailing << leading) + (size_t)(weight >> trailing);
}

/* Leaves the end of each bucket in `next`, and returns how many buckets are in use. */
static size_t deal(int32_t *symbols, uint32_t *next, const uint64_t *weights, uint32_t count,
                   unsigned leading)
{
    memset(next, 0, (bucket_of(UINT64_MAX, leading) + 1) * sizeof *next);
    uint64_t any_bits = 0;
    for (size_t i = 0; i < count; i++) {
        next[bucket_of(weights[i], leading)]++;
        any_bits |= weights[i];
    }
    size_t buckets = bucket_of(any_bits, leading) + 1;
    sizes_to_starts(next, buckets);
    for (size_t i = 0; i < count; i++) {
        size_t place = next[bucket_of(weights[i], leading)]++;
        symbols[place] = (int32_t)i;
        /* There are too many streams for the processor to follow. */
        __builtin_prefetch(symbols + smaller((unsigned)place + 16, count), 1);
    }
    return buckets;
}

void hli_sort(struct hli_ranking sorted, const uint64_t *weights, uint32_t count,
              struct hli_ranking scratch)
{
    if (hli_sort_by_network(sorted, weights, count))
        return;

    /* There are fewer than 2^(leading + 6) buckets, so a long list has room for them in scratch. */
    uint32_t few_buckets[64 << LEAST_LEADING_BITS];
    bool is_short = top_bit(count) < LEAST_LEADING_BITS + 6;
    uint32_t *next = is_short ? few_buckets : (uint32_t *)scratch.symbol;
    unsigned leading =
        is_short ? LEAST_LEADING_BITS : smaller(top_bit(count) - 6, MOST_LEADING_BITS);
    size_t buckets = deal(sorted.symbol, next, weights, count, leading);

    /* A light weight is the number of its bucket. */
    size_t bucket = 0;
    uint32_t start = 0;
    for (; bucket < buckets && trailing_bits(bucket, leading) == 0; start = next[bucket++])
        for (size_t k = start; k < next[bucket]; k++)
            sorted.weight[k] = bucket;
    for (size_t k = start; k < count; k++)
        sorted.weight[k] = weights[sorted.symbol[k]];
    for (; bucket < buckets; start = next[bucket++])
        if (next[bucket] - start > 1)
            finish_bucket(from(sorted, start), next[bucket] - start,
                          trailing_bits(sorted.weight[start], leading), weights, scratch.weight);
}

/* Gathers the weights of `light` and more in `heavy`, unless they are over half of all. */
static bool pick_heavy(struct hli_ranking heavy, uint32_t *picked, const uint64_t *weights,
                       uint32_t count, uint32_t light)
{
    size_t heavies = 0;
    for (size_t i = 0; i < count; i++) {
        heavy.symbol[heavies] = (int32_t)i;
        heavies += weights[i] >= light;
    }
    if (heavies > count / 2)
        return false;
    for (size_t k = 0; k < heavies; k++)
        heavy.weight[k] = weights[heavy.symbol[k]];
    *picked = (uint32_t)heavies;
    return true;
}

/* A guess from a few evenly spaced weights, to save a pass over a list that is mostly heavy. */
static bool many_are_light(const uint64_t *weights, uint32_t count, uint32_t light)
{
    unsigned lights = 0;
    for (size_t sample = 0; sample < SAMPLES; sample++)
        lights += weights[sample * (count / SAMPLES)] < light;
    return lights > SAMPLES / 3;
}

uint32_t hli_sort_heavy(struct hli_ranking sorted, const uint64_t *weights, uint32_t count,
                        struct hli_ranking scratch)
{
    uint32_t light = smaller(count / 4, MOST_LIGHT), heavies = 0;
    if (count < FEWEST_TO_DEAL || !many_are_light(weights, count, light) ||
        !pick_heavy(sorted, &heavies, weights, count, light)) {
        hli_sort(sorted, weights, count, scratch);
        return 0;
    }
    struct hli_ranking last = from(sorted, count - heavies);
    if (heavies > 0)
        hli_sort(last, sorted.weight, heavies, scratch);
    for (size_t k = 0; k < heavies; k++)
        last.symbol[k] = sorted.symbol[last.symbol[k]];
    return light;
}
