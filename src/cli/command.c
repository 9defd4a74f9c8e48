#include "cli/command.h"

#include "cli/fail.h"
#include "cli/groups.h"
#include "cli/suggest.h"

#include <string.h>

enum { MAX_COMMANDS = 32 };

static const struct command *commands[MAX_COMMANDS];
static size_t command_count;

static const struct option_spec help_option = {"help", NULL, "show this help", .letter = 'h'};

void command_register(const struct command *command)
{
    if (command_count == MAX_COMMANDS)
        fail("internal error: more than %d commands", MAX_COMMANDS);
    size_t place = command_count++;
    for (; place > 0 && commands[place - 1]->rank > command->rank; place--)
        commands[place] = commands[place - 1];
    commands[place] = command;
}

const struct command *command_at(size_t index)
{
    return index < command_count ? commands[index] : NULL;
}

const struct command *command_named(const char *name)
{
    struct suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < command_count; i++) {
        if (strcmp(commands[i]->name, name) == 0)
            return commands[i];
        suggestion_consider(&suggestion, commands[i]->name);
    }
    if (hl_algorithm_named(name))
        fail_usage("'%s' is an algorithm, not a command; try 'hufflab code --algorithm %s'", name,
                   name);
    if (suggestion.best)
        fail_usage("unknown command '%s'; did you mean '%s'?", name, suggestion.best);
    fail_usage("unknown command '%s'; see 'hufflab --help'", name);
}

static bool has_own_option(const struct command *command, const char *name)
{
    for (const struct option_spec *spec = command->options; spec && spec->name; spec++)
        if (strcmp(spec->name, name) == 0)
            return true;
    return false;
}

const struct option_spec *command_option_at(const struct command *command, size_t index)
{
    for (const struct option_spec *spec = command->options; spec && spec->name; spec++)
        if (index-- == 0)
            return spec;
    for (unsigned group = 1; group <= command->groups; group *= 2) {
        if (!(command->groups & group))
            continue;
        for (const struct option_spec *spec = group_options(group); spec->name; spec++)
            if (!has_own_option(command, spec->name) && index-- == 0)
                return spec;
    }
    return index == 0 ? &help_option : NULL;
}
