/* Running a G-code program as a stream: what it lays, and how long it takes. All is in SI. */
#ifndef SP_IMPORT_GCODE_PROGRAM_H
#define SP_IMPORT_GCODE_PROGRAM_H

#include "base/error.h"
#include "base/finding.h"
#include "geometry/segment.h"

enum {
    SP_GCODE_X,
    SP_GCODE_Y,
    SP_GCODE_Z,
    SP_GCODE_E,
    SP_GCODE_AXES,
    SP_GCODE_MOST_LAYERS = 100000,
    SP_GCODE_MOST_WORDS = 100, /* kinds of word not acted on that are listed singly */
};

/* Heights that differ by less are one. */
#define SP_GCODE_SAME_HEIGHT 2e-5

/* What a machine allows. 0 stands for no limit, or for none known. */
typedef struct sp_gcode_limits {
    double speed[SP_GCODE_AXES], acceleration[SP_GCODE_AXES];
    double jerk[SP_GCODE_AXES];              /* the change of speed that an axis takes at once */
    double printing, travelling, retracting; /* accelerations along the way */
    double deviation;                        /* of a junction, in place of the jerks */
    double corner_angle;                     /* with neither, sharper corners are stops */
    double rapid;                            /* the speed of G0, in place of the feed */
} sp_gcode_limits;

/* A line, or an arc of half a turn at most, that may climb. */
typedef struct sp_gcode_move {
    sp_segment plan;
    double from_z, to_z;
    double plan_length, length;
    double feed;     /* the speed asked for */
    double extruder; /* how far its axis moves */
    bool lays;
    size_t layer; /* of a move that lays and is not vertical; else SP_NONE */
} sp_gcode_move;

typedef struct sp_gcode_request {
    const char *path;
    sp_origin origin;       /* where it was asked for */
    const char *extrusion;  /* "E", another axis, "G1" or "ON/OFF"; NULL to find out */
    double unit;            /* until a G20 or G21; 0 for millimetres */
    double scale;           /* of all coordinates, but not of feeds; 0 for 1 */
    double dwell_unit;      /* of G4 P; 0 to find out */
    sp_gcode_limits limits; /* until the program gives its own */
    void (*listener)(const sp_gcode_move *move, void *data); /* of every move; or NULL */
    void *data;
} sp_gcode_request;

typedef struct sp_gcode_layer {
    long line;
    double z;       /* the mean along its beads */
    double length;  /* of its beads, in plan */
    double seconds; /* from its first bead to that of the next layer */
    bool sloped;    /* a turn of a spiral, or otherwise not level */
} sp_gcode_layer;

typedef struct sp_gcode_word {
    const char *text;
    size_t count;
    long line; /* the first */
} sp_gcode_word;

/* Where the time goes. From the first bead to the last, `bead`, `travel` and `other` add up. */
typedef struct sp_gcode_times {
    double total, before, after;
    double bead, travel, other;
    double bead_at_feed, travel_at_feed; /* with no ramps */
    double travel_length;                /* in plan, that `travel` is for */
} sp_gcode_times;

typedef struct sp_gcode_program {
    sp_arena *arena;
    const char *extrusion; /* as in the request */
    double extrude_length, travel_length;
    double feed_seconds; /* length over feed, without moves of the extruder alone */
    double dwell_seconds;
    double volume; /* of the beads; 0 unless all of E is a volume */
    sp_gcode_times times;
    bool own_limits; /* the file gives accelerations */
    sp_box box;      /* of the beads */
    double bottom, top;
    size_t starts;   /* of beads */
    GArray *layers;  /* of sp_gcode_layer, in the order of printing */
    GArray *ignored; /* of sp_gcode_word, in the order met */
    GArray *findings;
} sp_gcode_program;

/* NULL after a mistake. */
sp_gcode_program *sp_gcode_read(const sp_gcode_request *request, sp_error **error);
void sp_gcode_program_free(sp_gcode_program *program);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_gcode_program, sp_gcode_program_free)

/* Appends its findings to an array of sp_finding, whose text the arena owns. */
void sp_gcode_copy_findings(const sp_gcode_program *program, GArray *findings, sp_arena *arena);

#endif
