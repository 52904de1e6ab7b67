/* A program's layers by height, and their beads as bands of equal layers. */
#ifndef SP_IMPORT_GCODE_COURSES_H
#define SP_IMPORT_GCODE_COURSES_H

#include "geometry/curve.h"
#include "import/gcode/program.h"

/* Layers at one height make a course, as when parts are printed one after the other. */
typedef struct sp_gcode_courses {
    const size_t *of_layer; /* from 0 at the bottom */
    size_t count;
    double pitch;       /* the layer height; 0 if the program does not tell */
    double least, most; /* of the steps from one course to the next */
} sp_gcode_courses;

sp_gcode_courses sp_gcode_courses_of(const sp_gcode_program *program, sp_arena *arena);

/* A bead in the courses [first, end). */
typedef struct sp_gcode_band {
    sp_curve curve;
    size_t first, end;
} sp_gcode_band;

/*
 * Reads the program again, which `courses` are of, and appends its beads in plan to an array of
 * sp_gcode_band. The arena owns their curves.
 */
bool sp_gcode_bands_read(sp_gcode_request request, const sp_gcode_program *program,
                         const sp_gcode_courses *courses, sp_arena *arena, GArray *bands,
                         sp_error **error);

#endif
