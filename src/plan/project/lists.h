/* Making and changing lists of tasks. In each, a task comes after all that it waits for. */
#ifndef SP_PLAN_PROJECT_LISTS_H
#define SP_PLAN_PROJECT_LISTS_H

#include "plan/project/problem.h"

/* Scratch memory, one for each thread. */
typedef struct sp_lists sp_lists;

sp_lists *sp_lists_new(const sp_project_problem *problem, sp_arena *arena);

/* The task with the longest chain after it goes first: always, or mostly if there is a `random`. */
void sp_lists_draw(sp_lists *lists, sp_direction direction, uint64_t *random, uint32_t *list);

/* The father's list, with a stretch of it filled in the mother's order. */
void sp_lists_cross(sp_lists *lists, const uint32_t *father, const uint32_t *mother,
                    uint64_t *random, uint32_t *child);

/* Moves one task to another place. */
void sp_lists_shift(sp_lists *lists, uint64_t *random, uint32_t *list);

#endif
