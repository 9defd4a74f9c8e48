#include "cli/transfer.h"

static int run(const struct arguments *arguments)
{
    struct transfer transfer;
    hl_error error;
    transfer_open(&transfer, arguments, DECOMPRESSING);
    transfer_finish(&transfer, hl_decompress_stream(&transfer.stream, &error), &error);
    return EXIT_DONE;
}

static const struct option_spec options[] = {TRANSFER_OPTIONS, {0}};

static const struct command decompress = {
    .name = "decompress",
    .rank = 110,
    .operands = "[FILE]",
    .summary = "restore what compress or gzip wrote",
    .description = "Restores FILE, or standard input, and recognises the method by itself. Data "
                   "that is damaged, cut short or followed by anything else is refused, and no "
                   "output file is left.",
    .examples = EXAMPLES("hufflab decompress book.txt.hl -o restored.txt",
                         "hufflab decompress notes.tar.gz | tar -x"),
    .options = options,
    .run = run};

REGISTER_COMMAND(decompress)
