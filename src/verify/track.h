/* A nozzle's way as timed points, for the trace and the verifier. It only reads the schedule. */
#ifndef SP_VERIFY_TRACK_H
#define SP_VERIFY_TRACK_H

#include "sim/schedule.h"
#include "toolpath/retreat.h"

/* From the mark before it the nozzle comes straight, within 1 mm of any curve. */
typedef struct sp_mark {
    sp_time time;
    sp_point at;
    double z;       /* the top of the layer */
    size_t element; /* what the move to here lays; SP_NONE for travel or a wait */
} sp_mark;

typedef struct sp_track {
    const sp_mark *marks;
    size_t count;
} sp_track;

/* The last mark up to a time, or else the first. These two need a track with a mark. */
size_t sp_track_last_at(sp_track track, sp_time time);
sp_point sp_track_at(sp_track track, sp_time time);

/* Replaces the content of an array of sp_mark by the way through a print activity. */
void sp_track_of(const sp_schedule *schedule, size_t activity, GArray *marks);

/* The same for one run of a job, without the mark at its start and with no heights. */
void sp_track_of_run(const sp_schedule *schedule, const sp_job *job, const sp_retreat *retreat,
                     const sp_run *run, GArray *marks);

#endif
