#include "cli/load.h"

#include "cli/fail.h"
#include "cli/groups.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

FILE *input_open(const char *path)
{
    static bool standard_input_taken;
    if (strcmp(path, "-") == 0) {
        if (standard_input_taken)
            fail_usage("standard input can be read only once, but '-' is given twice");
        standard_input_taken = true;
        return stdin;
    }
    FILE *stream = fopen(path, "rb");
    struct stat about;
    if (!stream)
        fail("cannot read %s: %s", path, strerror(errno));
    if (fstat(fileno(stream), &about) == 0 && S_ISDIR(about.st_mode))
        fail("cannot read %s: %s", path, strerror(EISDIR));
    return stream;
}

const char *input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

void input_close(FILE *stream)
{
    if (stream != stdin)
        fclose(stream);
}

static int sources_given(const struct arguments *arguments)
{
    return (arguments->operand_count > 0) + option_given(arguments, "table") +
           option_given(arguments, "text") + option_given(arguments, "file");
}

bool source_given(const struct arguments *arguments)
{
    return sources_given(arguments) > 0;
}

static hl_source *read_weights(const struct arguments *arguments)
{
    hl_source *source;
    hl_error error;
    hl_input_options options = chosen_input_options(arguments, NULL);
    const char *first = arguments->operands[0];
    hl_status status =
        hl_read_weights(&source, arguments->operands, arguments->operand_count, &options, &error);
    struct stat about;
    if (status == HL_BAD_INPUT && arguments->operand_count == 1 &&
        (strcmp(first, "-") == 0 || stat(first, &about) == 0))
        fail("%s; to read a file, put --file or --table before its name", error.message);
    must(status, &error);
    return source;
}

static hl_source *read_table(const struct arguments *arguments, const char *path)
{
    hl_source *source;
    hl_error error;
    hl_input_options options = chosen_input_options(arguments, input_name(path));
    FILE *stream = input_open(path);
    must(hl_read_table_stream(&source, stream, &options, &error), &error);
    input_close(stream);
    return source;
}

struct keeper {
    struct buffer *kept;
    size_t room;
    FILE *stream;
};

static void keep(struct keeper *keeper, const char *bytes, size_t size)
{
    size = size < keeper->room ? size : keeper->room;
    if (size > 0)
        buffer_add(keeper->kept, bytes, size);
    keeper->room -= size;
}

static ssize_t read_and_keep(void *context, char *bytes, size_t capacity)
{
    struct keeper *keeper = context;
    size_t size = fread(bytes, 1, capacity, keeper->stream);
    keep(keeper, bytes, size);
    return ferror(keeper->stream) ? -1 : (ssize_t)size;
}

hl_source *count_text(const struct arguments *arguments, hl_text text, hl_input_options options)
{
    hl_source *source;
    hl_error error;
    must(hl_count_text(&source, text.bytes, text.size, chosen_unit(arguments),
                       chosen_block(arguments), &options, &error),
         &error);
    return source;
}

static hl_source *count_file(const struct arguments *arguments, const char *path,
                             struct keeper *keeper)
{
    hl_source *source;
    hl_error error;
    hl_input_options options = chosen_input_options(arguments, input_name(path));
    FILE *stream = keeper->stream = input_open(path);
    if (keeper->room > 0)
        stream = fopencookie(keeper, "r", (cookie_io_functions_t){.read = read_and_keep});
    if (!stream)
        fail_out_of_memory();
    must(hl_count_stream(&source, stream, chosen_unit(arguments), chosen_block(arguments), &options,
                         &error),
         &error);
    if (stream != keeper->stream)
        fclose(stream);
    input_close(keeper->stream);
    return source;
}

/* An option that this kind of source would ignore. */
static void refuse_idle_options(const struct arguments *arguments)
{
    static const char *const for_tables[] = {"delimiter",  "symbol-column", "weight-column",
                                             "skip-lines", "header",        "sideways",
                                             "total-row",  "comments",      NULL};
    if (option_given(arguments, "unit") && !option_given(arguments, "text") &&
        !option_given(arguments, "file"))
        fail_usage("--unit applies only to --text and --file");
    if (option_given(arguments, "encoding") && option_given(arguments, "file") &&
        chosen_unit(arguments) == HL_UNIT_BYTE)
        fail_usage("--encoding means nothing to a count of bytes; add --unit char or --unit word");
    for (const char *const *name = for_tables; *name; name++)
        if (option_given(arguments, *name) && !option_given(arguments, "table"))
            fail_usage("--%s applies only to --table", *name);
}

hl_source *load_and_keep(struct buffer *kept, size_t limit, const struct arguments *arguments)
{
    struct keeper keeper = {.kept = kept, .room = limit};
    if (sources_given(arguments) == 0)
        fail_usage("%s needs a source: weights such as a=3 b=1, or --table, --text or --file",
                   arguments->command->name);
    if (sources_given(arguments) > 1 && arguments->operand_count > 0)
        fail_usage("unexpected '%s': give one source, and quote a text that has spaces",
                   arguments->operands[0]);
    if (sources_given(arguments) > 1)
        fail_usage("give only one of --table, --text and --file");
    if (arguments->command->reads_source_only)
        refuse_idle_options(arguments);
    if (option_given(arguments, "text")) {
        hl_text text = text_of(option_text(arguments, "text"));
        keep(&keeper, text.bytes, text.size);
        return count_text(arguments, text, chosen_input_options(arguments, "--text"));
    }
    if (option_given(arguments, "file"))
        return count_file(arguments, option_text(arguments, "file"), &keeper);
    if (option_given(arguments, "table"))
        return read_table(arguments, option_text(arguments, "table"));
    return read_weights(arguments);
}

hl_source *load_source(const struct arguments *arguments)
{
    unsigned block = chosen_block(arguments);
    hl_source *base = load_and_keep(NULL, 0, arguments), *blocks;
    if (hl_source_block(base) == block)
        return base;
    if (!hl_blocks_listable(base, block))
        fail("--block %u: %zu^%u blocks are too many or too long to list; 'hufflab compare' "
             "measures codes without listing them",
             block, hl_source_count(base), block);
    hl_error error;
    must(hl_source_extend(&blocks, base, block, &error), &error);
    hl_source_free(base);
    return blocks;
}
