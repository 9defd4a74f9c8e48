/*
 * Batcher's bitonic network on 32-bit keys, each a weight above its symbol. Weights too wide for
 * that are cut to the leading bits of their logarithms.
 *
 * The keys stand in `height` rows of sixteen lanes. Key number height * lane + row is in that lane
 * of that row, so most steps compare whole rows. A block of rows is as many as fit the registers.
 */
#include "base/sort_network.h"

#if defined(__x86_64__) && defined(__GNUC__) && !defined(HL_NO_SORTING_NETWORK)

#include "base/sort_digits.h"

#include <float.h>
#include <immintrin.h>
#include <stdbool.h>

#define AVX512 __attribute__((target("avx2,avx512f,avx512dq,popcnt")))
#define STEP AVX512 __attribute__((always_inline)) static inline
#define UNROLLED _Pragma("GCC unroll 16")

enum { LANES = 16, HALF = LANES / 2, MOST_BLOCK_ROWS = 16, MOST_ROWS = 128 };

struct key_format {
    __m512i shift, symbol_mask; /* the symbol's bits: their number, and themselves */
    bool is_exact;              /* the rest is the weight, and not its logarithm */
};

STEP __m512i lane_numbers(void)
{
    return _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

STEP void order_pair(__m512i *low, __m512i *high)
{
    __m512i least = _mm512_min_epu32(*low, *high);
    *high = _mm512_max_epu32(*low, *high);
    *low = least;
}

/* Orders each row against row ^ flip. The rows come in groups of 2 * half, and flip >= half. */
STEP void order_rows(__m512i *rows, size_t height, size_t half, size_t flip)
{
    UNROLLED
    for (size_t pair = 0; pair < height / 2; pair++) {
        size_t row = pair + (pair & -half);
        order_pair(rows + row, rows + (row ^ flip));
    }
}

/* The last steps of a merge, from the distance `half` down. */
STEP void finish_block(__m512i *rows, size_t block, size_t half)
{
    UNROLLED
    for (size_t distance = MOST_BLOCK_ROWS / 2; distance > 0; distance /= 2)
        if (distance <= half)
            order_rows(rows, block, distance, distance);
}

/* The same for any height. The long distances go through memory. */
STEP void finish_rows(__m512i *rows, size_t height, size_t block, size_t half)
{
    for (; half >= block; half /= 2)
        order_rows(rows, height, half, half);
    for (size_t first = 0; first < height; first += block)
        finish_block(rows + first, block, block / 2);
}

/* Orders each key of `own` against the one at lane ^ flip of `other`, and returns its own side. */
STEP __m512i order_lanes(__m512i own, __m512i other, int flip)
{
    __m512i partners = _mm512_xor_si512(lane_numbers(), _mm512_set1_epi32(flip));
    __mmask16 later = _mm512_cmpgt_epi32_mask(lane_numbers(), partners);
    other = _mm512_permutexvar_epi32(partners, other);
    return _mm512_mask_max_epu32(_mm512_min_epu32(own, other), later, own, other);
}

/* The first steps of a merge of `lanes` lanes: those that cross from one lane to another. */
STEP void cross_lanes(__m512i *rows, size_t height, int lanes)
{
    UNROLLED
    for (size_t row = 0; row < height / 2; row++) {
        __m512i *mirror = rows + height - 1 - row;
        __m512i one = order_lanes(rows[row], *mirror, lanes - 1);
        __m512i other = order_lanes(*mirror, rows[row], lanes - 1);
        for (int flip = lanes / 4; flip > 0; flip /= 2) {
            one = order_lanes(one, one, flip);
            other = order_lanes(other, other, flip);
        }
        rows[row] = one;
        *mirror = other;
    }
}

/* Perfect shuffles, after which each row holds sixteen keys in order. */
STEP void transpose(__m512i *rows, size_t block)
{
    __m512i low = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    __m512i high = _mm512_add_epi32(low, _mm512_set1_epi32(8));
    UNROLLED
    for (size_t done = 1; done < block; done *= 2) {
        __m512i mixed[MOST_BLOCK_ROWS];
        UNROLLED
        for (size_t row = 0; row < block; row++)
            mixed[row] = _mm512_permutex2var_epi32(rows[row / 2], row % 2 ? high : low,
                                                   rows[row / 2 + block / 2]);
        UNROLLED
        for (size_t row = 0; row < block; row++)
            rows[row] = mixed[row];
    }
}

/*
 * It is inlined with a constant `block`. The keys end in order through the first row of every block,
 * then the second row of every block, and so on.
 */
STEP void sort_rows(__m512i *rows, size_t height, size_t block)
{
    for (size_t first = 0; first < height; first += block) {
        UNROLLED
        for (size_t half = 1; half < block; half *= 2) {
            order_rows(rows + first, block, half, 2 * half - 1);
            finish_block(rows + first, block, half / 2);
        }
    }
    for (size_t half = block; half < height; half *= 2) {
        order_rows(rows, height, half, 2 * half - 1);
        finish_rows(rows, height, block, half / 2);
    }
    for (int lanes = 2; lanes <= LANES; lanes *= 2) {
        cross_lanes(rows, height, lanes);
        finish_rows(rows, height, block, height / 2);
    }
    for (size_t first = 0; first < height; first += block)
        transpose(rows + first, block);
}

/* Of the sixteen places from `first`, those that lie in the list. */
STEP __mmask16 places_from(size_t first, size_t count)
{
    size_t left = count > first ? count - first : 0;
    return (__mmask16)((1U << (left < LANES ? left : LANES)) - 1);
}

/* Rounds the weights to floats, and returns whether all are below 2^bits. */
STEP bool load_floats(__m512i *rows, size_t height, const uint64_t *weights, size_t count,
                      unsigned bits)
{
    __m512i any_bits = _mm512_setzero_si512();
    for (size_t row = 0, first = 0; row < height; row++, first += LANES) {
        __mmask16 places = places_from(first, count);
        __mmask8 low = (__mmask8)places, high = (__mmask8)(places >> HALF);
        __m512i one = _mm512_maskz_loadu_epi64(low, weights + (low ? first : 0));
        __m512i other = _mm512_maskz_loadu_epi64(high, weights + (high ? first + HALF : 0));
        any_bits = _mm512_or_si512(any_bits, _mm512_or_si512(one, other));
        __m512 floats = _mm512_castps256_ps512(_mm512_cvtepu64_ps(one));
        rows[row] = _mm512_castps_si512(_mm512_insertf32x8(floats, _mm512_cvtepu64_ps(other), 1));
    }
    return !_mm512_test_epi64_mask(any_bits, _mm512_set1_epi64(-(1LL << bits)));
}

/* The bits of a float rise much as its logarithm does. From 2 to 2^64, the first three are fixed. */
STEP __m512i logarithms(__m512 floats)
{
    return _mm512_slli_epi32(_mm512_castps_si512(_mm512_add_ps(floats, _mm512_set1_ps(2))), 3);
}

/* The places past the end of the list get the greatest key. */
STEP void make_keys(__m512i *rows, size_t height, size_t count, struct key_format format)
{
    for (size_t row = 0, first = 0; row < height; row++, first += LANES) {
        __m512 floats = _mm512_castsi512_ps(rows[row]);
        __m512i weight = format.is_exact
                             ? _mm512_sllv_epi32(_mm512_cvttps_epu32(floats), format.shift)
                             : _mm512_andnot_si512(format.symbol_mask, logarithms(floats));
        __m512i symbol = _mm512_add_epi32(lane_numbers(), _mm512_set1_epi32((int)first));
        rows[row] =
            _mm512_mask_or_epi32(_mm512_set1_epi32(-1), places_from(first, count), weight, symbol);
    }
}

STEP void store_keys(struct hli_ranking sorted, size_t first, size_t count, __m512i keys,
                     struct key_format format)
{
    __mmask16 places = places_from(first, count);
    __mmask8 low = (__mmask8)places, high = (__mmask8)(places >> HALF);
    _mm512_mask_storeu_epi32(sorted.symbol + first, places,
                             _mm512_and_si512(keys, format.symbol_mask));
    if (!format.is_exact)
        return;
    __m512i weight = _mm512_srlv_epi32(keys, format.shift);
    _mm512_mask_storeu_epi64(sorted.weight + first, low,
                             _mm512_cvtepu32_epi64(_mm512_castsi512_si256(weight)));
    _mm512_mask_storeu_epi64(sorted.weight + first + (high ? HALF : 0), high,
                             _mm512_cvtepu32_epi64(_mm512_extracti64x4_epi64(weight, 1)));
}

AVX512 static enum hli_network_result sort_weights(struct hli_ranking sorted,
                                                   const uint64_t *weights, size_t count)
{
    __m512i rows[MOST_ROWS];
    unsigned symbol_bits = bits_in((count - 1) | LANES);
    size_t height = ((size_t)1 << symbol_bits) / LANES;
    struct key_format format = {
        .shift = _mm512_set1_epi32((int)symbol_bits),
        .symbol_mask = _mm512_set1_epi32((1 << symbol_bits) - 1),
        .is_exact =
            load_floats(rows, height, weights, count, smaller(FLT_MANT_DIG, 32 - symbol_bits)),
    };
    make_keys(rows, height, count, format);

    if (height == 2)
        sort_rows(rows, 2, 2);
    else if (height == 4)
        sort_rows(rows, 4, 4);
    else if (height == 8)
        sort_rows(rows, 8, 8);
    else
        sort_rows(rows, height, MOST_BLOCK_ROWS);

    for (size_t first = 0, row = 0; first < count; first += LANES) {
        store_keys(sorted, first, count, rows[row], format);
        row = row + MOST_BLOCK_ROWS < height ? row + MOST_BLOCK_ROWS : row % MOST_BLOCK_ROWS + 1;
    }
    return format.is_exact ? HLI_NETWORK_SORTED : HLI_NETWORK_ROUGH;
}

enum hli_network_result hli_sort_by_network(struct hli_ranking sorted, const uint64_t *weights,
                                            uint32_t count)
{
    /* A compiler that may use AVX-512 uses the other two as well. */
    if (count <= LANES * MOST_ROWS && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx2") &&
        __builtin_cpu_supports("popcnt"))
        return sort_weights(sorted, weights, count);
    return HLI_NETWORK_DECLINED;
}

#else

enum hli_network_result hli_sort_by_network(struct hli_ranking sorted, const uint64_t *weights,
                                            uint32_t count)
{
    (void)sorted;
    (void)weights;
    (void)count;
    return HLI_NETWORK_DECLINED;
}

#endif
