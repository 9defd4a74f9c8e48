#include "compress/gzip/block.h"

#include "compress/bytes.h"

struct word {
    uint16_t bits, length;
};

static inline void put_bits(struct hli_bit_writer *writer, uint64_t bits, unsigned count)
{
    writer->bits |= bits << writer->pending;
    writer->pending += count;
    hli_store64(writer->next, writer->bits);
    writer->next += writer->pending / 8;
    writer->bits >>= writer->pending / 8 * 8;
    writer->pending %= 8;
}

static void pad_to_byte(struct hli_bit_writer *writer)
{
    put_bits(writer, 0, (8 - writer->pending) % 8);
}

static inline void put_range(struct hli_bit_writer *writer, const struct word *words,
                             struct hli_symbol_range range)
{
    struct word word = words[range.symbol];
    put_bits(writer, word.bits | range.extra << word.length, word.length + range.extra_bits);
}

/* The canonical words, reversed: DEFLATE sends a word's highest bit first. */
static void spell(struct word *words, const uint8_t *lengths, size_t symbols)
{
    unsigned count[HLI_DEFLATE_LONGEST_WORD + 1] = {0}, next[HLI_DEFLATE_LONGEST_WORD + 1] = {0};
    for (size_t symbol = 0; symbol < symbols; symbol++)
        count[lengths[symbol]]++;
    for (unsigned length = 1; length < HLI_DEFLATE_LONGEST_WORD; length++)
        next[length + 1] = 2 * (next[length] + count[length]);
    for (size_t symbol = 0; symbol < symbols; symbol++) {
        unsigned word = next[lengths[symbol]]++, reversed = 0;
        for (unsigned bit = 0; bit < lengths[symbol]; bit++)
            reversed = reversed << 1 | (word >> bit & 1);
        words[symbol] = (struct word){(uint16_t)reversed, lengths[symbol]};
    }
}

static void put_kind(struct hli_bit_writer *writer, enum hli_deflate_kind kind, bool is_last)
{
    put_bits(writer, is_last, 1);
    put_bits(writer, kind, 2);
}

static void put_table(struct hli_bit_writer *writer, const struct hli_block_table *table)
{
    put_bits(writer, table->literals - HLI_FIRST_LENGTH, 5);
    put_bits(writer, table->distances - 1, 5);
    put_bits(writer, table->table_lengths - 4, 4);
    for (size_t i = 0; i < table->table_lengths; i++)
        put_bits(writer, table->length[hli_table_order[i]], 3);
    struct word words[HLI_TABLE_SYMBOLS];
    spell(words, table->length, HLI_TABLE_SYMBOLS);
    for (size_t i = 0; i < table->run_count; i++) {
        unsigned symbol = table->runs[i].symbol;
        put_range(
            writer, words,
            (struct hli_symbol_range){symbol, hli_run_extra_bits[symbol], table->runs[i].extra});
    }
}

static void put_tokens(struct hli_bit_writer *writer, const uint8_t *lengths,
                       const struct hli_token *tokens, size_t count)
{
    struct word words[HLI_DEFLATE_SYMBOLS];
    spell(words, lengths, HLI_FIRST_DISTANCE);
    spell(words + HLI_FIRST_DISTANCE, lengths + HLI_FIRST_DISTANCE, HLI_DISTANCE_SYMBOLS);
    for (const struct hli_token *token = tokens; token < tokens + count; token++) {
        if (token->length == 1) {
            put_range(writer, words, (struct hli_symbol_range){.symbol = token->value});
        } else {
            put_range(writer, words, hli_length_range(token->length));
            put_range(writer, words, hli_distance_range(token->value));
        }
    }
    put_range(writer, words, (struct hli_symbol_range){.symbol = HLI_END_OF_BLOCK});
}

static void put_stored(struct hli_bit_writer *writer, struct hli_bytes original, bool is_last)
{
    for (size_t start = 0, size; start < original.size; start += size) {
        size = original.size - start < HLI_STORED_LIMIT ? original.size - start : HLI_STORED_LIMIT;
        put_kind(writer, HLI_STORED, is_last && start + size == original.size);
        pad_to_byte(writer);
        put_bits(writer, size, 16);
        put_bits(writer, (uint16_t)~size, 16);
        memcpy(writer->next, original.data + start, size);
        writer->next += size;
    }
}

void hli_write_block(struct hli_bit_writer *writer, const struct hli_block_plan *plan,
                     const struct hli_token *tokens, size_t token_count, struct hli_bytes original,
                     bool is_last)
{
    if (plan->kind == HLI_STORED) {
        put_stored(writer, original, is_last);
        return;
    }
    put_kind(writer, plan->kind, is_last);
    if (plan->kind == HLI_DYNAMIC)
        put_table(writer, &plan->table);
    put_tokens(writer, plan->length, tokens, token_count);
    if (is_last)
        pad_to_byte(writer);
}
