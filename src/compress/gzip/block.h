/* One DEFLATE block: its optimal codes, its exact size, and its bits. */
#ifndef HUFFLAB_COMPRESS_GZIP_BLOCK_H
#define HUFFLAB_COMPRESS_GZIP_BLOCK_H

#include "compress/gzip/tokens.h"
#include "compress/io.h"

enum hli_deflate_kind { HLI_STORED, HLI_FIXED, HLI_DYNAMIC };

enum { HLI_TABLE_SYMBOLS = 19 };

/* A dynamic block's word lengths, in the run-length form that is sent. */
struct hli_block_table {
    size_t literals, distances, table_lengths, run_count;
    uint8_t length[HLI_TABLE_SYMBOLS];
    struct {
        uint8_t symbol, extra;
    } runs[HLI_DEFLATE_SYMBOLS];
};

struct hli_block_plan {
    enum hli_deflate_kind kind;
    uint64_t bits; /* exact, but a stored block's padding counts as the most that it can be */
    uint8_t length[HLI_DEFLATE_SYMBOLS];
    struct hli_block_table table;
};

/* Bits go in from the lowest of each byte. Writing may scribble on the 8 bytes from `next`. */
struct hli_bit_writer {
    uint8_t *next;
    uint64_t bits;
    unsigned pending; /* fewer than 8 */
};

size_t hli_block_workspace(void);

/* The smallest kind of block for tokens of these counts, which stand for `size` bytes. */
hl_status hli_plan_block(struct hli_block_plan *plan, const struct hli_counts *counts, size_t size,
                         void *workspace, hl_error *error);

/* The last block is padded to a whole byte. */
void hli_write_block(struct hli_bit_writer *writer, const struct hli_block_plan *plan,
                     const struct hli_token *tokens, size_t token_count, struct hli_bytes original,
                     bool is_last);

/* What planning and writing share. */
enum { HLI_STORED_LIMIT = 65535, HLI_DEFLATE_LONGEST_WORD = 15 };
extern const uint8_t hli_table_order[HLI_TABLE_SYMBOLS], hli_run_extra_bits[HLI_TABLE_SYMBOLS];

#endif
