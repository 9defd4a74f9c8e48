#include "compress/huffman/split.h"

#include "compress/bytes.h"
#include "compress/huffman/coder.h"

enum { PIECE_SIZE = 8192, TALLIES = 8 };

/* A cut must pay for a table and the bitmaps' padding, and be worth the time to build a code. */
static const float BITS_FOR_A_CUT = 8 * 170;

typedef float floats __attribute__((vector_size(16)));
typedef int32_t integers __attribute__((vector_size(16)));

/* Several tallies, so that a repeated byte does not wait for its own last increment. */
static void count_bytes(uint32_t *restrict counts, const uint8_t *restrict bytes, size_t size)
{
    uint32_t tallies[TALLIES][HLI_BYTE_VALUES] = {{0}};
    size_t done = 0;
    for (; done + TALLIES <= size; done += TALLIES) {
        HLI_UNROLLED
        for (size_t i = 0; i < TALLIES; i++)
            tallies[i][bytes[done + i]]++;
    }
    for (; done < size; done++)
        tallies[0][bytes[done]]++;
    for (size_t value = 0; value < HLI_BYTE_VALUES; value++) {
        uint32_t total = 0;
        HLI_UNROLLED
        for (size_t i = 0; i < TALLIES; i++)
            total += tallies[i][value];
        counts[value] = total;
    }
}

/* Spelled out, since GCC refuses to mix scalars with vectors where floats have excess precision. */
static floats all(float number)
{
    return (floats){number, number, number, number};
}

/* Within 0.0002 for positive numbers, and finite at 0: the exponent, plus a quartic in the rest. */
static floats logarithms(floats numbers)
{
    integers bits = (integers)numbers;
    floats exponent = __builtin_convertvector((bits >> 23) - 127, floats);
    floats x = (floats)((bits & 0x7fffff) | 0x3f800000) - 1;
    floats tail = x * (all(0.3170007F) - x * all(0.0803074F));
    return exponent + x * (all(1.4380733F) + x * (all(-0.6747666F) + tail));
}

/* The entropy, except that no word is shorter than one bit. */
static float estimate_bits(const struct hli_block *block)
{
    if (block->bytes.size == 0 || hli_is_run(block))
        return 0;
    floats log_size = logarithms(all((float)block->bytes.size)), total = {0};
    for (size_t value = 0; value < HLI_BYTE_VALUES; value += 4) {
        const uint32_t *four = block->counts + value;
        if ((four[0] | four[1] | four[2] | four[3]) == 0) /* as most are, in a text */
            continue;
        integers counts;
        memcpy(&counts, four, sizeof counts);
        floats weights = __builtin_convertvector(counts, floats);
        floats past_one = log_size - 1 - logarithms(weights);
        total += weights * (floats)((integers)past_one & (past_one > 0));
    }
    return (float)block->bytes.size + total[0] + total[1] + total[2] + total[3];
}

static void count_next_piece(struct hli_splitter *splitter)
{
    struct hli_bytes *rest = &splitter->rest;
    size_t size = rest->size < PIECE_SIZE ? rest->size : PIECE_SIZE;
    splitter->ahead.bytes = (struct hli_bytes){rest->data, size};
    *rest = (struct hli_bytes){rest->data + size, rest->size - size};
    count_bytes(splitter->ahead.counts, splitter->ahead.bytes.data, size);
    splitter->ahead.bits = estimate_bits(&splitter->ahead);
}

void hli_start_splitting(struct hli_splitter *splitter, struct hli_bytes original)
{
    splitter->rest = original;
    count_next_piece(splitter);
}

static bool absorb(struct hli_block *block, const struct hli_block *piece)
{
    struct hli_block both;
    both.bytes = (struct hli_bytes){block->bytes.data, block->bytes.size + piece->bytes.size};
    if (piece->bytes.size == 0 || both.bytes.size > HLI_BLOCK_LIMIT)
        return false;
    for (size_t value = 0; value < HLI_BYTE_VALUES; value++)
        both.counts[value] = block->counts[value] + piece->counts[value];
    both.bits = estimate_bits(&both);
    if (both.bits > block->bits + piece->bits + BITS_FOR_A_CUT)
        return false;
    *block = both;
    return true;
}

bool hli_next_block(struct hli_block *block, struct hli_splitter *splitter)
{
    if (splitter->ahead.bytes.size == 0)
        return false;
    *block = splitter->ahead;
    do
        count_next_piece(splitter);
    while (absorb(block, &splitter->ahead));
    return true;
}
