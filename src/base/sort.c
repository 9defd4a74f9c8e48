/*
 * The weights are graded just finely enough that few share a grade: on a logarithmic scale if they
 * are skewed, as most are. However wide the weights, two passes of a radix sort then order the
 * grades, and insertion puts right what is left.
 */
#include "base/sort.h"

#include "base/sort_digits.h"
#include "base/sort_network.h"

#include <stdbool.h>
#include <string.h>

enum { FEW = 48, FEW_INDEX_BITS = 6, FARTHEST_INSERTION = 16 };

/* There are about 2^SPARE_BITS grades for each weight. */
enum { SPARE_BITS = 5 };

/* A longer list is first split by one digit, which has a value for about 2^BUCKET_BITS weights. */
enum { MOST_IN_CACHE = 1 << 16, BUCKET_BITS = 9 };

/* With no `symbol`, each weight's is its index. */
struct unsorted {
    const uint64_t *weight;
    const int32_t *symbol;
    size_t count;
};

/* No weight lies outside it. */
struct range {
    uint64_t least, most;
    bool flat; /* a guess that the weights are not skewed */
};

/* Grades are below 2^bits, and never fall as the weights rise. */
struct scale {
    bool linear;
    unsigned shift, bits;
    uint64_t origin;
};

/* The bits of a positive double rise much as its logarithm does. For weights below INT64_MAX. */
static uint64_t logarithm(uint64_t weight)
{
    double real = (double)(int64_t)(weight + 1);
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    return bits;
}

static uint32_t grade(struct scale scale, uint64_t weight)
{
    return (uint32_t)(((scale.linear ? weight : logarithm(weight)) - scale.origin) >> scale.shift);
}

static struct range exact_range(struct unsorted list)
{
    struct range range = {UINT64_MAX, 0, false};
    for (size_t i = 0; i < list.count; i++) {
        range.least = list.weight[i] < range.least ? list.weight[i] : range.least;
        range.most = list.weight[i] > range.most ? list.weight[i] : range.most;
    }
    range.flat = range.least >= range.most / 4;
    return range;
}

/* Wider, but several times as quick to find. */
static struct range rough_range(struct unsorted list)
{
    struct range range = {UINT64_MAX, 0, false};
    uint64_t total = 0;
    for (size_t i = 0; i < list.count; i++) {
        range.least &= list.weight[i];
        range.most |= list.weight[i];
        total += list.weight[i];
    }
    range.flat = total >= range.most / 8 * list.count;
    return range;
}

/* The ends of the range get different grades, unless they are equal. */
static struct scale scale_for(struct range range, unsigned most_bits)
{
    bool linear =
        range.flat || (range.most - range.least) >> most_bits == 0 || range.most >= INT64_MAX;
    uint64_t origin = linear ? range.least : logarithm(range.least);
    unsigned bits = bits_in((linear ? range.most : logarithm(range.most)) - origin);
    unsigned kept = smaller(bits, most_bits);
    return (struct scale){linear, bits - kept, kept, origin};
}

/* Puts the indices in order of grade, by counting the lower keys: in vectors, with no branch. */
static void order_few(int32_t *order, struct unsorted list)
{
    typedef int32_t lanes __attribute__((vector_size(16)));
    enum { LANES = sizeof(lanes) / sizeof(int32_t), VECTORS = 4, BATCH = LANES * VECTORS };
    /* Logarithms span 2^58, so a key fits 31 bits. A weight that has none only costs insertions. */
    const struct scale scale = {false, 28 + FEW_INDEX_BITS, 31 - FEW_INDEX_BITS, logarithm(0)};
    _Static_assert(FEW % BATCH == 0 && FEW <= 1 << FEW_INDEX_BITS, "the keys fit");
    int32_t key[FEW] = {0}, place[FEW];
    for (size_t i = 0; i < list.count; i++)
        key[i] = (int32_t)(grade(scale, list.weight[i]) << FEW_INDEX_BITS | i);
    for (size_t first = 0; first < list.count; first += BATCH) {
        lanes own[VECTORS], lower[VECTORS] = {{0}};
        memcpy(own, key + first, sizeof own);
        for (size_t other = 0; other < list.count; other++)
#pragma GCC unroll 4
            for (size_t v = 0; v < VECTORS; v++)
                lower[v] -= own[v] > key[other];
        memcpy(place + first, lower, sizeof lower);
    }
    for (size_t i = 0; i < list.count; i++)
        order[place[i]] = (int32_t)i;
}

/* Weights of one grade keep their order. */
static void sort_by_one_digit(struct hli_ranking sorted, struct unsorted list, struct scale scale)
{
    uint32_t next[1 << MOST_DIGIT_BITS];
    size_t grades = (size_t)1 << scale.bits;
    memset(next, 0, grades * sizeof *next);
    for (size_t i = 0; i < list.count; i++)
        next[grade(scale, list.weight[i])]++;
    sizes_to_starts(next, grades);
    for (size_t i = 0; i < list.count; i++) {
        uint64_t weight = list.weight[i];
        size_t place = next[grade(scale, weight)]++;
        sorted.weight[place] = weight;
        sorted.symbol[place] = list.symbol ? list.symbol[i] : (int32_t)i;
    }
}

/* Leaves indices into the list in sorted.symbol. Both arrays hold grades on the way. */
static void order_by_two_digits(struct hli_ranking sorted, struct unsorted list, struct scale scale)
{
    unsigned width = (scale.bits + 1) / 2;
    size_t digits = (size_t)1 << width, mask = digits - 1;
    struct digit {
        uint32_t low, high;
    } next[1 << MOST_DIGIT_BITS], start = {0, 0};
    memset(next, 0, digits * sizeof *next);
    for (size_t i = 0; i < list.count; i++) {
        uint32_t own = grade(scale, list.weight[i]);
        uint32_t low = own & (uint32_t)mask, high = own >> width;
        next[low].low++;
        next[high].high++;
        sorted.symbol[i] = (int32_t)(high << 16 | low);
    }
    for (size_t digit = 0; digit < digits; digit++) {
        struct digit size = next[digit];
        next[digit] = start;
        start = (struct digit){start.low + size.low, start.high + size.high};
    }
    for (size_t i = 0; i < list.count; i++) {
        uint64_t own = (uint32_t)sorted.symbol[i];
        sorted.weight[next[(uint16_t)own].low++] = own << 32 | i;
    }
    for (size_t i = 0; i < list.count; i++) {
        uint64_t entry = sorted.weight[i];
        sorted.symbol[next[entry >> 48].high++] = (int32_t)(entry & INT32_MAX);
    }
}

/* Turns the indices into weights and symbols. False if one has to move back over `reach` places. */
static inline bool gather_and_insert(struct hli_ranking sorted, struct unsorted list, size_t reach)
{
    bool settled = true;
    uint64_t heaviest = 0;
    for (size_t k = 0; k < list.count; k++) {
        int32_t index = sorted.symbol[k], symbol = list.symbol ? list.symbol[index] : index;
        uint64_t weight = list.weight[index];
        if (weight >= heaviest) {
            sorted.weight[k] = heaviest = weight;
            if (list.symbol)
                sorted.symbol[k] = symbol;
            continue;
        }
        size_t hole = k;
        for (; settled && hole > 0 && sorted.weight[hole - 1] > weight; hole--) {
            sorted.weight[hole] = sorted.weight[hole - 1];
            sorted.symbol[hole] = sorted.symbol[hole - 1];
            settled = k - hole < reach;
        }
        sorted.weight[hole] = weight;
        sorted.symbol[hole] = symbol;
    }
    return settled;
}

/* Sorts each run of one grade afresh. Its range is far narrower, so the recursion is shallow. */
static void sort_each_grade(struct hli_ranking sorted, size_t count, struct scale scale,
                            struct hli_ranking scratch)
{
    for (size_t start = 0, end = 1; start < count; start = end++) {
        uint32_t own = grade(scale, sorted.weight[start]);
        bool rises = true;
        for (; end < count && grade(scale, sorted.weight[end]) == own; end++)
            rises &= sorted.weight[end - 1] <= sorted.weight[end];
        if (rises)
            continue;
        struct hli_ranking run = {sorted.weight + start, sorted.symbol + start};
        memcpy(scratch.weight, run.weight, (end - start) * sizeof *run.weight);
        memcpy(scratch.symbol, run.symbol, (end - start) * sizeof *run.symbol);
        hli_sort_ranking(run, scratch, (uint32_t)(end - start));
    }
}

/*
 * False if weights of one grade may still be out of order. It is not inlined, so that its tables
 * are off the stack during the recursion.
 */
__attribute__((noinline)) static bool sort_by_grade(struct hli_ranking sorted, struct unsorted list,
                                                    struct range range, struct scale *scale)
{
    unsigned size_bits = bits_in(list.count);
    if (list.count > MOST_IN_CACHE) {
        *scale = scale_for(range, smaller(size_bits - BUCKET_BITS, MOST_DIGIT_BITS));
        sort_by_one_digit(sorted, list, *scale);
        return false;
    }
    *scale = scale_for(range, 2 * smaller((size_bits + SPARE_BITS) / 2, MOST_DIGIT_BITS));
    bool is_exact = scale->linear && scale->shift == 0;
    if (is_exact && scale->bits <= smaller(size_bits + 2, MOST_DIGIT_BITS)) {
        sort_by_one_digit(sorted, list, *scale);
        return true;
    }
    order_by_two_digits(sorted, list, *scale);
    return gather_and_insert(sorted, list, FARTHEST_INSERTION);
}

static inline void sort_list(struct hli_ranking sorted, struct unsorted list,
                             struct range range_of(struct unsorted), struct hli_ranking scratch)
{
    struct scale scale;
    if (list.count <= FEW) {
        order_few(sorted.symbol, list);
        gather_and_insert(sorted, list, FEW);
    } else if (!sort_by_grade(sorted, list, range_of(list), &scale)) {
        sort_each_grade(sorted, list.count, scale, scratch);
    }
}

void hli_sort(struct hli_ranking sorted, const uint64_t *weights, uint32_t count,
              struct hli_ranking scratch)
{
    struct unsorted list = {weights, NULL, count};
    enum hli_network_result network = hli_sort_by_network(sorted, weights, count);
    if (network == HLI_NETWORK_SORTED ||
        (network == HLI_NETWORK_ROUGH && gather_and_insert(sorted, list, FARTHEST_INSERTION)))
        return;
    sort_list(sorted, list, count > MOST_IN_CACHE ? exact_range : rough_range, scratch);
}

void hli_sort_ranking(struct hli_ranking sorted, struct hli_ranking list, uint32_t count)
{
    sort_list(sorted, (struct unsorted){list.weight, list.symbol, count}, exact_range, list);
}
