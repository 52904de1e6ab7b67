/* The words of a G-code program in either dialect. It takes metres in plan, and seconds. */
#ifndef SP_EXPORT_GCODE_TAPE_H
#define SP_EXPORT_GCODE_TAPE_H

#include "base/output.h"
#include "base/text.h"
#include "geometry/segment.h"

#include <stdio.h>

/* Where a program's zero lies in the plan, and how far its x axis is turned from the plan's. */
typedef struct sp_tape_frame {
    sp_point origin;
    double z, direction;
} sp_tape_frame;

typedef struct sp_tape_move {
    sp_segment way;
    double z;            /* at its end, as in the plan */
    double speed;        /* m/s */
    double acceleration; /* 0 for no limit */
    bool lays;
} sp_tape_move;

/* Fill in the first four. */
typedef struct sp_tape {
    FILE *stream;
    sp_dialect dialect;
    sp_tape_frame frame;
    double section; /* of the bead */

    sp_tape_move held; /* not yet written, as the next move may carry it on; no speed if none */
    double z;          /* after the last move written */
    sp_words feed;     /* in force */
    double rates[2];   /* the accelerations in force, of travel and of beads */
    bool pumping;
} sp_tape;

/* The line that opens a file, if the dialect has one, and the lines that end it. */
void sp_tape_begin(sp_tape *tape);
void sp_tape_end(sp_tape *tape);

/* Lines as they are. The modes that they may have changed count as unknown. */
void sp_tape_lines(sp_tape *tape, const char *lines);

/* Sets the units and modes on which all moves rely. */
void sp_tape_modes(sp_tape *tape);

/* A comment. No character of it can end the comment or the line. */
void sp_tape_note(sp_tape *tape, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* "X1200.0 Y-35.5" */
sp_words sp_tape_place(const sp_tape *tape, sp_point at);

/* From anywhere: to a height, and then across to a place. */
void sp_tape_enter(sp_tape *tape, sp_point at, double z, double rising, double speed);

void sp_tape_go(sp_tape *tape, sp_tape_move move);

/* Brings the nozzle to rest for an instant, as at a corner. */
void sp_tape_rest(sp_tape *tape);

/* These three stop the flow first. `why` is for the operator, and holds none of the user's text. */
void sp_tape_dwell(sp_tape *tape, double seconds);
void sp_tape_halt(sp_tape *tape, const char *why);
void sp_tape_shut(sp_tape *tape);

/* Pumps a volume out at rest. */
void sp_tape_prime(sp_tape *tape, double volume, double seconds);

#endif
