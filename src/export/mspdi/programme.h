/*
 * The schedule as a planner's programme: an outline of rows whose calendar, links and constraints
 * give the schedule's own dates. Times are whole minutes from the start of its calendar.
 */
#ifndef SP_EXPORT_MSPDI_PROGRAMME_H
#define SP_EXPORT_MSPDI_PROGRAMME_H

#include "export/mspdi/hours.h"
#include "sim/schedule.h"

typedef struct sp_programme_row sp_programme_row;

/* At most one between two rows, and none to or from a summary. */
typedef struct sp_programme_link {
    const sp_programme_row *from;
    bool from_start; /* otherwise from its end */
    sp_time lag;     /* round the clock; negative where a part is done before its print ends */
} sp_programme_link;

/* The resources are the robots, then the cranes, then the crews. */
typedef struct sp_programme_use {
    size_t resource;
    unsigned units;
} sp_programme_use;

struct sp_programme_row {
    const char *name, *note; /* the note may be NULL */
    sp_time start, end;
    sp_time duration;    /* of working time. A row with none may lie outside working hours */
    size_t activity;     /* its first; SP_NONE for a summary or a milestone */
    bool held;           /* its links would let it start sooner */
    size_t number;       /* its line in the outline; the whole job is 0 */
    const char *outline; /* "2.1.3" */
    unsigned depth;
    GArray *links, *uses;
    GPtrArray *children;
};

typedef struct sp_programme {
    sp_arena *arena;
    const sp_schedule *schedule;
    sp_calendar calendar;
    GPtrArray *rows;           /* by number, once it is made */
    sp_programme_row **row_of; /* each activity */
    sp_programme_row **levels; /* their summaries; NULL until one is needed */
} sp_programme;

sp_programme *sp_programme_new(const sp_schedule *schedule);
void sp_programme_free(sp_programme *programme);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_programme, sp_programme_free)

/* From the schedule's time. */
sp_time sp_programme_time(const sp_programme *programme, sp_time time);

/* A milestone under a level, or with SP_NONE under the whole job. The name must outlive it. */
sp_programme_row *sp_programme_milestone(sp_programme *programme, size_t level, const char *name,
                                         sp_time time);

/* A step of sp_programme_new: links, milestones and constraints for the rows of activities. */
void sp_programme_link_all(sp_programme *programme);

#endif
