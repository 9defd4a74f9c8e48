/* A command describes itself once. Parsing, --help, the man page and completion all read that. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* An array of these ends with {0}. */
struct option_spec {
    const char *name;  /* without the dashes */
    const char *value; /* its name in the help, or NULL for a flag; FILE completes as a path */
    const char *help;
    const char *const *choices; /* the only values allowed, any fixed default first */
    char letter;                /* a short form, or 0 */
    bool value_optional;        /* the next word is the value unless it could be a weight */
};

#define CHOICES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Options that several commands share; groups.h reads them. */
enum option_group {
    INPUT_OPTIONS = 1,     /* --table --text --file --unit --block */
    ALGORITHM_OPTIONS = 2, /* --algorithm --labels */
    SHAPE_OPTIONS = 4,     /* --arity --max-length --keep-zeros */
    TIES_OPTIONS = 8,      /* --ties */
    OUTPUT_OPTIONS = 16,   /* --format --digits */
    READING_OPTIONS = 32,  /* --encoding, and those that settle an ambiguous table */
    SOURCE_OPTIONS = INPUT_OPTIONS | READING_OPTIONS,
    CODE_OPTIONS = ALGORITHM_OPTIONS | SHAPE_OPTIONS | TIES_OPTIONS
};

struct given_option {
    const struct option_spec *spec;
    const char *value;
};

struct arguments {
    const struct command *command;
    struct given_option *options;
    size_t option_count;
    const char **operands;
    size_t operand_count;
};

struct command {
    const char *name;
    int rank;                          /* commands are listed by rising rank */
    const char *operands;              /* as the usage line shows them; NULL refuses any */
    const char *summary;               /* one line, lower case, no full stop */
    const char *description;           /* a paragraph */
    const char *const *examples;       /* whole command lines; see EXAMPLES */
    unsigned groups;                   /* of enum option_group */
    bool reads_source_only;            /* so a reading option that the source ignores is refused */
    const struct option_spec *options; /* its own, or NULL; one may replace a group's */
    int (*run)(const struct arguments *arguments); /* returns the exit status */
};

#define EXAMPLES CHOICES

/* A file in commands/ ends with this, so no shared list has to name it. */
#define REGISTER_COMMAND(command)                                                                  \
    __attribute__((constructor)) static void register_##command(void)                              \
    {                                                                                              \
        command_register(&(command));                                                              \
    }

void command_register(const struct command *command);
const struct command *command_at(size_t index);        /* NULL past the last */
const struct command *command_named(const char *name); /* suggests one and exits if there is none */

/* The command's own options, then those of its groups, then --help. NULL past the last. */
const struct option_spec *command_option_at(const struct command *command, size_t index);

/* argv[0] is the command's name. Exits on bad usage. */
void arguments_parse(struct arguments *arguments, const struct command *command, int argc,
                     char **argv);
void arguments_clear(struct arguments *arguments);

/* Of a repeated option these read the last. One that the command lacks counts as not given. */
bool option_given(const struct arguments *arguments, const char *name);
const char *option_text(const struct arguments *arguments, const char *name); /* or NULL */
unsigned option_choice(const struct arguments *arguments, const char *name);  /* 0 if not given */
uint64_t option_number(const struct arguments *arguments, const char *name, uint64_t least,
                       uint64_t most, uint64_t otherwise);

/* Whether any of the option's repetitions has this value. */
bool option_includes(const struct arguments *arguments, const char *name, const char *value);

/* Which of `suffixes` ("svg", ...) ends the named file; NULL if no file is named. Exits if none. */
const char *option_suffix(const struct arguments *arguments, const char *name,
                          const char *const *suffixes);

#endif
