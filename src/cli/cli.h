/* Everything that a file in commands/ builds on. */
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include "cli/command.h"
#include "cli/fail.h"
#include "cli/groups.h"
#include "cli/load.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/text.h"

#endif
