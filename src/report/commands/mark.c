#include "report/exercises/exercises.h"

#include "classroom/exercises/marking.h"
#include "input/text.h"

#include <limits.h>
#include <string.h>

struct marker {
    struct report *report;
    const struct hli_spreadsheet *sheet;
    const char *name;
    size_t student, seed, kind, problem; /* columns; the last may be SIZE_MAX */
};

/* pandas writes 7 as 7.0 in a column that has gaps. */
static bool read_whole_cell(uint64_t *number, hl_text text, uint64_t most)
{
    text.size -= hli_ends_with(text, ".0") ? 2 : 0;
    return hli_whole_number(number, text, 10) && *number <= most;
}

static const struct hli_kind *kind_named(hl_text name)
{
    size_t index = 0;
    while (hli_kind_at(index) && !hli_cell_says(name, hli_kind_at(index)->name))
        index++;
    return hli_kind_at(index);
}

/* Gives NULL, or why the row cannot be marked. */
static const char *mark_row(struct hli_mark *mark, const struct marker *marker, size_t row)
{
    const struct hli_spreadsheet *sheet = marker->sheet;
    const struct hli_record *record = &sheet->rows[row];
    const struct hli_kind *kind = kind_named(hli_spreadsheet_cell(sheet, row, marker->kind));
    hl_text place = hli_spreadsheet_cell(sheet, row, marker->problem);
    uint64_t seed, number = 1;
    if (record->bad_quotes && record->size != sheet->rows[0].size)
        return "a quotation mark is out of place";
    if (record->size > sheet->rows[0].size)
        return "it has more cells than there are headings, so an answer may lack its quotation "
               "marks";
    if (!read_whole_cell(&seed, hli_spreadsheet_cell(sheet, row, marker->seed), UINT64_MAX))
        return "the seed is not a whole number that 'hufflab exercise' takes";
    if (!kind)
        return "the kind is not one that 'hufflab exercise' sets";
    if (place.size > 0 && (!read_whole_cell(&number, place, UINT_MAX) || number == 0))
        return "the problem's number is not a whole number from 1";
    hl_text answers[HLI_MOST_PARTS] = {{0}};
    for (size_t i = 0; kind->parts[i].column; i++) {
        size_t column = hli_spreadsheet_column(sheet, kind->parts[i].column);
        if (column != SIZE_MAX)
            answers[i] = hli_spreadsheet_cell(sheet, row, column);
    }
    struct hli_problem *problem = problem_of(kind, seed, (unsigned)number);
    hl_error error;
    must(hli_mark_answers(mark, problem, answers, &error), &error);
    release(problem);
    return NULL;
}

static const char *status_of(const struct hli_mark *mark)
{
    if (mark->possible == 0)
        return "unmarked";
    if (mark->blank)
        return "blank";
    if (mark->unreadable)
        return "unreadable";
    return mark->earned == mark->possible ? "right" : mark->earned > 0 ? "partly right" : "wrong";
}

/* Programs get the cell's bytes, and people the same as running text. */
static void put_cell(const struct marker *marker, size_t row, size_t column)
{
    hl_text cell = hli_spreadsheet_cell(marker->sheet, row, column);
    if (!report_is_for_people(marker->report)) {
        put_symbol(marker->report, cell);
        return;
    }
    struct buffer text = {0};
    buffer_add_printable(&text, cell);
    put_text(marker->report, "%s", buffer_text(&text).bytes);
    buffer_clear(&text);
}

/* True if someone should look at the row. */
static bool put_row(const struct marker *marker, size_t row, mpq_ptr score)
{
    struct report *report = marker->report;
    struct hli_mark mark = {0};
    const char *fault = mark_row(&mark, marker, row);
    if (fault)
        hli_line_add(&mark.feedback, "The row cannot be read: %s.", fault);
    mpq_set_ui(score, mark.earned, mark.possible > 0 ? mark.possible : 1);
    mpq_canonicalize(score);
    put_cell(marker, row, marker->student);
    put_cell(marker, row, marker->seed);
    put_cell(marker, row, marker->problem);
    put_cell(marker, row, marker->kind);
    put_rational(report, score);
    put_text(report, "%s", fault ? "unreadable" : status_of(&mark));
    put_text(report, "%s", mark.feedback.text);
    put_count(report, marker->sheet->rows[row].line);
    return mark.possible == 0 || mark.unreadable;
}

static bool is_answer_column(hl_text heading)
{
    for (size_t i = 0; hli_kind_at(i); i++)
        for (const struct hli_part *part = hli_kind_at(i)->parts; part->column; part++)
            if (hli_cell_says(heading, part->column))
                return true;
    return false;
}

/* A part with no column is left out of the score, so a misspelt heading must not go unnoticed. */
static void note_idle_columns(const struct marker *marker)
{
    struct name_row idle = {0};
    for (size_t column = 0; column < marker->sheet->rows[0].size; column++) {
        hl_text heading = hli_spreadsheet_cell(marker->sheet, 0, column);
        bool used = column == marker->student || column == marker->seed || column == marker->kind ||
                    column == marker->problem;
        if (!used && is_answer_column(heading))
            used = hli_spreadsheet_column(marker->sheet, show_text("%.*s", (int)heading.size,
                                                                   heading.bytes)) == column;
        if (!used && heading.size > 0)
            name_row_add(&idle, name_row_has_room(&idle) ? show_symbol(heading) : NULL);
    }
    if (idle.count > 0)
        note("%s: these columns are not marked: %s", marker->name, show_name_row(&idle));
}

static size_t required(const struct marker *marker, size_t column, const char *heading)
{
    if (column == SIZE_MAX)
        fail("%s has no column headed '%s'; its first row must name student, seed, kind and the "
             "answers",
             marker->name, heading);
    return column;
}

static int run(const struct arguments *arguments)
{
    if (arguments->operand_count != 1)
        fail_usage("mark takes one spreadsheet, saved as CSV; - is standard input");
    const char *path = arguments->operands[0];
    struct marker marker = {report_new(arguments), .name = input_name(path)};
    marker.sheet = spreadsheet_of(arguments, path, whole_file(path), 0);
    marker.student = required(&marker, student_column(marker.sheet), "student");
    marker.seed = required(&marker, hli_spreadsheet_column(marker.sheet, "seed"), "seed");
    marker.kind = required(&marker, hli_spreadsheet_column(marker.sheet, "kind"), "kind");
    marker.problem = hli_spreadsheet_column(marker.sheet, "problem");
    note_idle_columns(&marker);
    report_is_tabular(marker.report, "answers");
    report_table(marker.report, "answers", "",
                 (const struct column[]){{"student", "student"},
                                         {"seed", NULL},
                                         {"problem", marker.problem != SIZE_MAX ? "problem" : NULL},
                                         {"kind", "kind"},
                                         {"score", "score"},
                                         {"status", "status"},
                                         {"feedback", "feedback"},
                                         {"line", NULL},
                                         {0}});
    struct name_row doubtful = {0};
    mpq_ptr score = new_rational();
    for (size_t row = 1; row < marker.sheet->row_count; row++, stop_if_halted())
        if (put_row(&marker, row, score))
            name_row_add(&doubtful, name_row_has_room(&doubtful)
                                        ? show_text("%zu", marker.sheet->rows[row].line)
                                        : NULL);
    report_end(marker.report);
    const char *lines = doubtful.count == 1 ? "line" : "lines";
    if (doubtful.count > 0)
        note("%s: not all could be marked; look at %s %s", marker.name, lines,
             show_name_row(&doubtful));
    report_print(marker.report);
    return EXIT_DONE;
}

static const struct option_spec options[] = {
    {.name = "encoding", "NAME", "the file's encoding, if it is not detected"},
    {.name = "delimiter", "C", "what separates its cells: a character, tab, comma or semicolon"},
    {0},
};

const struct command hli_mark_command = {
    .name = "mark",
    .rank = 65,
    .operands = "FILE",
    .summary = "mark a class's answers to exercises",
    .description =
        "Reads a spreadsheet with a row for each answer, and gives each a score from 0 to 1, with "
        "part marks, and a sentence of feedback. The columns are student, seed and kind; problem, "
        "for its number on the sheet, if that is not 1; and the answers, such as code and average. "
        "'hufflab exercise --spreadsheet' prints a blank one. A row that cannot be read is "
        "reported as that, and does not stop the others.",
    .examples = EXAMPLES("hufflab mark answers.csv", "hufflab mark answers.csv --format csv"),
    .groups = OUTPUT_OPTIONS,
    .options = options,
    .run = run,
};
