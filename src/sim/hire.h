/* How long a machine is needed on site. */
#ifndef SP_SIM_HIRE_H
#define SP_SIM_HIRE_H

#include "sim/schedule.h"

/* A use is any of its activities. All is 0 for a machine with none. */
typedef struct sp_hire {
    sp_time first, last; /* the start of its first use, and the end of its last */
    sp_time busy;
    size_t days;      /* dates from `first` to `last`, both included */
    size_t lift_days; /* dates on which a lift is under way */
    size_t lifts;
} sp_hire;

sp_hire sp_hire_of(const sp_schedule *schedule, size_t crane);
sp_hire sp_hire_of_robot(const sp_schedule *schedule, size_t robot);

/* The number of a time's date. That of the start is 0. */
size_t sp_hire_day(const sp_schedule *schedule, sp_time time);

/* The dates from the start to the finish, both included. */
size_t sp_hire_site_days(const sp_schedule *schedule);

#endif
