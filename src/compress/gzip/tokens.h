/* Literals and matches, and the symbols of RFC 1951 that stand for them. */
#ifndef HUFFLAB_COMPRESS_GZIP_TOKENS_H
#define HUFFLAB_COMPRESS_GZIP_TOKENS_H

#include <stddef.h>
#include <stdint.h>

enum { HLI_WINDOW = 1 << 15, HLI_SHORTEST_MATCH = 3, HLI_LONGEST_MATCH = 258 };

/* The two alphabets share one numbering here: literals, the end, lengths, and then distances. */
enum {
    HLI_END_OF_BLOCK = 256,
    HLI_FIRST_LENGTH = 257,
    HLI_FIRST_DISTANCE = 288,
    HLI_DISTANCE_SYMBOLS = 30,
    HLI_DEFLATE_SYMBOLS = HLI_FIRST_DISTANCE + HLI_DISTANCE_SYMBOLS
};

struct hli_token {
    uint16_t length; /* 1 for a literal */
    uint16_t value;  /* the distance, or the literal's byte */
};

struct hli_counts {
    uint32_t of[HLI_DEFLATE_SYMBOLS];
};

/* A symbol, and the extra bits that pick a number from its range. */
struct hli_symbol_range {
    unsigned symbol, extra_bits, extra;
};

/* Ranges double in width after each 2^step_bits symbols, once twice that many have had width 1. */
static inline struct hli_symbol_range hli_range_of(unsigned number, unsigned step_bits,
                                                   unsigned first)
{
    unsigned bits = 31U - (unsigned)__builtin_clz(number | 1U << step_bits) - step_bits;
    return (struct hli_symbol_range){first + (bits << step_bits) + (number >> bits), bits,
                                     number & ((1U << bits) - 1)};
}

static inline struct hli_symbol_range hli_length_range(unsigned length)
{
    enum { LONGEST_MATCH_SYMBOL = 285 };
    if (length == HLI_LONGEST_MATCH)
        return (struct hli_symbol_range){LONGEST_MATCH_SYMBOL, 0, 0};
    return hli_range_of(length - HLI_SHORTEST_MATCH, 2, HLI_FIRST_LENGTH);
}

static inline struct hli_symbol_range hli_distance_range(unsigned distance)
{
    return hli_range_of(distance - 1, 1, HLI_FIRST_DISTANCE);
}

#endif
