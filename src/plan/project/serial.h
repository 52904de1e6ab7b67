/* The serial schedule generator: each task of a list in turn goes to the first time that fits. */
#ifndef SP_PLAN_PROJECT_SERIAL_H
#define SP_PLAN_PROJECT_SERIAL_H

#include "plan/project/problem.h"

/* The last schedule generated, and the memory for the next. One for each thread. */
typedef struct sp_serial sp_serial;

sp_serial *sp_serial_new(const sp_project_problem *problem, sp_arena *arena);

/*
 * In `list` each task comes after all that it waits for in that direction. Returns the last end
 * plus tail, which forwards is in the site's time.
 */
sp_time sp_serial_run(sp_serial *serial, sp_direction direction, const uint32_t *list);

/* The tasks of the `list` last run, by rising start: a list for the same direction. */
void sp_serial_by_start(sp_serial *serial, const uint32_t *list, uint32_t *sorted);

/* The same by falling end: a list for the other direction, whose schedule is no longer. */
void sp_serial_by_end(sp_serial *serial, const uint32_t *list, uint32_t *sorted);

/* Equal for equal schedules. */
uint64_t sp_serial_hash(const sp_serial *serial);

#endif
