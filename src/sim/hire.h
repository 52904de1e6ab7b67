/* How long a crane is needed on site. */
#ifndef SP_SIM_HIRE_H
#define SP_SIM_HIRE_H

#include "sim/schedule.h"

/* A use is a lift or a task. All is 0 for a crane with none. */
typedef struct sp_hire {
    sp_time first, last; /* the start of its first use, and the end of its last */
    sp_time busy;
    size_t days;      /* dates from `first` to `last`, both included */
    size_t lift_days; /* dates on which a lift is under way */
    size_t lifts;
} sp_hire;

sp_hire sp_hire_of(const sp_schedule *schedule, size_t crane);

#endif
