/* What happens without anyone's work, and lets work go on: concrete cures, and silos are filled. */
#ifndef SP_STUDY_DAY_EVENTS_H
#define SP_STUDY_DAY_EVENTS_H

#include "study/days.h"

typedef enum sp_day_event_kind {
    SP_EVENT_LIFTABLE,   /* prefabs of one position; the time is that of the last */
    SP_EVENT_BEARS,      /* a level that takes prefabs */
    SP_EVENT_STANDS,     /* a level that has positions */
    SP_EVENT_TASK_CURED, /* a task */
    SP_EVENT_REFILL,     /* a delivery */
} sp_day_event_kind;

typedef struct sp_day_event {
    sp_day_event_kind kind;
    sp_time time;
    size_t day;            /* in the list of days: the first with work that ends after it */
    size_t index;          /* of the job, level, task or delivery */
    const size_t *prefabs; /* that may be lifted */
    size_t prefab_count;
} sp_day_event;

/* By time, up to the end of the last day. The arena owns them. */
const sp_day_event *sp_day_events(const sp_schedule *schedule, const sp_day *days, size_t day_count,
                                  sp_arena *arena, size_t *count);

#endif
