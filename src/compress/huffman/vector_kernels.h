/*
 * The kernels for instruction sets that can shuffle bytes but not expand or compress them, so that
 * tables supply the shuffles. Each file that includes this gets a copy for its set, from vectors.h.
 * All those sets are little-endian.
 */
#ifndef HUFFLAB_COMPRESS_HUFFMAN_VECTOR_KERNELS_H
#define HUFFLAB_COMPRESS_HUFFMAN_VECTOR_KERNELS_H

#include "compress/huffman/vectors.h"

#include <stdbool.h>

#ifdef HLI_VECTORS

/*
 * Three tables, each with a row for every byte of a bitmap. They are one flat array so that gcc
 * scales an index once.
 *
 * PARTITION sends eight bytes to the low half or the high half, by their bits. The sum of
 * MERGE_FIRST and MERGE_SECOND, for two bitmap bytes, steers a merge of 16: it is the index into
 * the ones or, complemented, into the zeros. So the high half of MERGE_FIRST counts the ones.
 */
enum { PARTITION = 0, MERGE_FIRST = 4096, MERGE_SECOND = 8192 };
static _Alignas(16) uint8_t tables[3 * 4096];

static inline uint8_t *row_of(size_t table, size_t bits)
{
    return tables + table + 16 * bits;
}

HLI_VECTORS static inline row shuffle_for(size_t table, size_t bits)
{
    return load_row(__builtin_assume_aligned(row_of(table, bits), 16));
}

HLI_VECTORS static inline vector load(const uint8_t *bytes)
{
    vector loaded;
    __builtin_memcpy(&loaded, bytes, sizeof loaded);
    return loaded;
}

static inline uint64_t load_word(const uint8_t *bytes)
{
    uint64_t word;
    __builtin_memcpy(&word, bytes, sizeof word);
    return word;
}

HLI_VECTORS static inline void store(uint8_t *out, vector bytes)
{
    __builtin_memcpy(out, &bytes, sizeof bytes);
}

HLI_VECTORS static inline void store_row(uint8_t *out, row bytes)
{
    __builtin_memcpy(out, &bytes, sizeof bytes);
}

HLI_VECTORS static inline void store_half(uint8_t *out, row bytes, size_t half)
{
    uint64_t word = ((row_halves)bytes)[half];
    __builtin_memcpy(out, &word, sizeof word);
}

static inline void store_bits(uint8_t *bitmap, size_t bits)
{
    __builtin_memcpy(bitmap, &bits, WIDTH / 8);
}

/* Of the 128-bit sets, SSSE3 has no instruction for this, and NEON none for ordinary registers. */
HLI_VECTORS static inline size_t ones_in_byte(size_t bits)
{
    return WIDTH > 16 ? (size_t)__builtin_popcountll(bits) : row_of(MERGE_FIRST, bits)[8];
}

HLI_VECTORS static inline size_t ones_in_two_bytes(size_t bits)
{
    return WIDTH > 16 ? (size_t)__builtin_popcountll(bits)
                      : ones_in_byte(bits & 0xff) + ones_in_byte(bits >> 8);
}

HLI_VECTORS static void translate(uint8_t *restrict out, const uint8_t *in, size_t count,
                                  const uint8_t *table)
{
    size_t i = 0;
    /* For as long as the text is ASCII, half of the table will do. */
    for (; i < count; i += WIDTH) {
        store(out + i, entries_of(table, load(in + i), 8));
        if (top_bits(load(in + i)) != 0) /* tested last, so that gcc reads the table only once */
            break;
    }
    for (; i < count; i += WIDTH)
        store(out + i, entries_of(table, load(in + i), 16));
}

HLI_VECTORS HLI_SPECIALISED void partition_into(bool keep_zeros, uint8_t *bitmap, uint8_t *zeros,
                                                uint8_t *ones, const uint8_t *in, size_t count,
                                                uint8_t pivot)
{
    for (const uint8_t *end = in + count; in < end; in += 32, bitmap += 4) {
        /* A load may wait for the address of every earlier store, so all the loads come first. */
        size_t word = 0, taken[4];
        row halves[4];
        HLI_UNROLLED
        for (size_t j = 0; j < 4; j++, word >>= 8) {
            if (8 * j % WIDTH == 0) {
                word = top_bits((vector)(load(in + 8 * j) >= pivot));
                store_bits(bitmap + j, word);
            }
            taken[j] = ones_in_byte(word & 0xff);
            halves[j] = shuffle_row((row)(row_halves){load_word(in + 8 * j)},
                                    shuffle_for(PARTITION, word & 0xff));
        }
        HLI_UNROLLED
        for (size_t j = 0; j < 4; j++) {
            store_half(ones, halves[j], 0);
            ones += taken[j];
            if (keep_zeros) {
                store_half(zeros + 8 * j, halves[j], 1);
                zeros -= taken[j];
            }
        }
        if (keep_zeros)
            zeros += 32;
    }
}

HLI_VECTORS static void partition(uint8_t *bitmap, uint8_t *zeros, uint8_t *ones, const uint8_t *in,
                                  size_t count, uint8_t pivot)
{
    if (zeros)
        partition_into(true, bitmap, zeros, ones, in, count, pivot);
    else
        partition_into(false, bitmap, NULL, ones, in, count, pivot);
}

HLI_VECTORS static void slice(uint8_t *bitmap, const uint8_t *in, size_t count, uint8_t base,
                              unsigned bit)
{
    for (const uint8_t *end = in + count; in < end; in += HLI_STEP, bitmap += 8) {
        HLI_UNROLLED
        for (size_t j = 0; j < HLI_STEP; j += WIDTH) {
            vector_pairs indices = (vector_pairs)(load(in + j) - base);
            store_bits(bitmap + j / 8, top_bits((vector)(indices << (uint16_t)(7 - bit))));
        }
    }
}

/* Counts half a byte at a time, and empties the sums before a byte can overflow. */
HLI_VECTORS static size_t count_ones(const uint8_t *bitmap, size_t words)
{
    enum { MOST_STEPS = UINT8_MAX / 8 };
    static const uint8_t ones_in_half[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    const uint8_t *end = bitmap + 8 * words;
    size_t total = 0;
    for (size_t left = 8 * words / WIDTH; left > 0;) {
        size_t steps = left < MOST_STEPS ? left : MOST_STEPS;
        vector sums = {0}, ones = load_rows(ones_in_half);
        for (left -= steps; steps > 0; steps--, bitmap += WIDTH)
            sums += shuffle(ones, load(bitmap) & 15) + shuffle(ones, load(bitmap) >> 4);
        vector_words pairs = (vector_words)(((vector_pairs)sums & 255) + ((vector_pairs)sums >> 8));
        HLI_UNROLLED
        for (size_t i = 0; i < WIDTH / 8; i++)
            total += (size_t)(pairs[i] * UINT64_C(0x0001000100010001) >> 48);
    }
    for (; bitmap < end; bitmap += 2)
        total += ones_in_two_bytes(bitmap[0] | (size_t)bitmap[1] << 8);
    return total;
}

HLI_VECTORS static inline row merge_shuffle(size_t bits)
{
    return shuffle_for(MERGE_FIRST, bits & 0xff) + shuffle_for(MERGE_SECOND, bits >> 8);
}

HLI_VECTORS static void merge(uint8_t *out, const uint8_t *bitmap, size_t count,
                              const uint8_t *zeros, const uint8_t *ones)
{
    for (const uint8_t *end = out + count; out < end; out += 64, bitmap += 8, zeros += 64) {
        uint64_t word = load_word(bitmap);
        HLI_UNROLLED
        for (size_t j = 0; j < 4; j++, word >>= 16) {
            size_t taken = ones_in_two_bytes((uint16_t)word);
            row indices = merge_shuffle((uint16_t)word);
            store_row(out + 16 * j, shuffle_row(load_row(ones), indices) |
                                        shuffle_row(load_row(zeros + 16 * j), ~indices));
            zeros -= taken;
            ones += taken;
        }
    }
}

HLI_VECTORS static void merge_value(uint8_t *out, const uint8_t *bitmap, size_t count,
                                    uint8_t value, const uint8_t *ones)
{
    for (const uint8_t *end = out + count; out < end; out += 64, bitmap += 8) {
        uint64_t word = load_word(bitmap);
        HLI_UNROLLED
        for (size_t j = 0; j < 4; j++, word >>= 16) {
            size_t taken = ones_in_two_bytes((uint16_t)word);
            row indices = merge_shuffle((uint16_t)word);
            store_row(out + 16 * j, shuffle_row(load_row(ones) ^ value, indices) ^ value);
            ones += taken;
        }
    }
}

/* The bits of a word from `first` on, as bytes of 0 or 255. */
HLI_VECTORS HLI_SPECIALISED vector spread(uint64_t word, size_t first)
{
    static const uint64_t each = 0x0101010101010101;
    static const uint64_t own_bytes[] = {0,        each,     2 * each, 3 * each,
                                         4 * each, 5 * each, 6 * each, 7 * each};
    vector own_bit = (vector)((vector_words){0} + UINT64_C(0x8040201008040201));
    vector own_byte =
        shuffle((vector)((vector_words){0} + word), load((const uint8_t *)own_bytes + first));
    return (vector)((own_byte & own_bit) == own_bit);
}

HLI_VECTORS HLI_SPECIALISED void look_up_bits(unsigned bits, uint8_t *restrict out,
                                              const uint8_t *bitmaps, size_t count,
                                              const uint8_t *values)
{
    size_t size = hli_bitmap_size(count);
    for (size_t i = 0; i < size; i += 8, out += HLI_STEP) {
        vector indices[HLI_STEP / WIDTH] = {{0}};
        HLI_UNROLLED
        for (unsigned bit = 0; bit < bits; bit++) {
            uint64_t word = load_word(bitmaps + bit * size + i);
            HLI_UNROLLED
            for (size_t j = 0; j < HLI_STEP / WIDTH; j++)
                indices[j] += indices[j] - spread(word, j * WIDTH);
        }
        HLI_UNROLLED
        for (size_t j = 0; j < HLI_STEP / WIDTH; j++)
            store(out + j * WIDTH, bits <= 4   ? shuffle(load_rows(values), indices[j])
                                   : bits <= 6 ? entries_of(values, indices[j], 4)
                                               : entries_of(values, indices[j], 16));
    }
}

HLI_VECTORS static void look_up(uint8_t *out, const uint8_t *bitmaps, size_t count, unsigned bits,
                                const uint8_t *values)
{
    HLI_WITH_CONSTANT_BITS(bits, look_up_bits, out, bitmaps, count, values);
}

static void fill_tables(unsigned bits)
{
    unsigned ones = 0;
    for (unsigned j = 0; j < 8; j++) {
        unsigned bit = bits >> j & 1;
        row_of(MERGE_FIRST, bits)[j] = (uint8_t)(bit ? ones : ~(j - ones));
        row_of(MERGE_SECOND, bits)[8 + j] = (uint8_t)(bit ? ones : ~(8 + j - ones));
        row_of(PARTITION, bits)[bit ? ones : 8 + j - ones] = (uint8_t)j;
        ones += bit;
    }
    for (unsigned j = 8; j < 16; j++)
        row_of(MERGE_FIRST, bits)[j] = (uint8_t)ones;
}

/* Only for a processor that has the instructions. */
static inline const struct hli_kernels *prepare_vector_kernels(const char *name)
{
    static struct hli_kernels kernels = {NULL,       translate, partition,   slice,
                                         count_ones, merge,     merge_value, look_up};
    kernels.name = name;
    for (unsigned bits = 0; bits < 256; bits++)
        fill_tables(bits);
    return &kernels;
}

#endif
#endif
