/* Exporting programs, and reading them back with the reader of G-code. */
#ifndef SP_TESTS_EXPORT_GCODE_FIXTURE_H
#define SP_TESTS_EXPORT_GCODE_FIXTURE_H

#include "export/formats.h"
#include "import/gcode/program.h"
#include "sim/fixture.h"

/* The names in a folder, hidden ones too, in order and each followed by a space. */
char *folder_listing(const char *folder);

/* Exports to a scratch folder. Returns the path of each job's program. */
GStrv programs_of(const sp_schedule *schedule, sp_dialect dialect);

/* An ISO program is given the scenario's acceleration, which it cannot state. */
sp_gcode_program *program_read_back(const sp_schedule *schedule, const char *path,
                                    sp_dialect dialect);

size_t occurrences(const char *text, const char *part);

#endif
