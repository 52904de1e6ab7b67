/* A few schedules that breed among themselves for a while, on one thread. */
#ifndef SP_PLAN_PROJECT_ISLAND_H
#define SP_PLAN_PROJECT_ISLAND_H

#include "plan/project/problem.h"

/* A forward schedule. */
typedef struct sp_member {
    sp_time length; /* SP_NEVER for a place that is still empty */
    uint64_t hash;
    uint32_t *lists[2]; /* by direction: the list that makes it, and its tasks by falling end */
} sp_member;

typedef struct sp_island {
    sp_member *members;
    size_t count; /* at least 2 */
    uint64_t random;
    size_t budget, spent; /* schedules */
    sp_time goal;         /* it stops at this length */
} sp_island;

/* Scratch memory, one for each thread. */
typedef struct sp_breeder sp_breeder;

sp_breeder *sp_breeder_new(const sp_project_problem *problem, sp_arena *arena);

sp_member sp_member_make(const sp_project_problem *problem, sp_arena *arena);
void sp_member_copy(const sp_project_problem *problem, const sp_member *from, sp_member *to);

/* The schedule in which the longest chain always goes first. */
void sp_breeder_start(sp_breeder *breeder, sp_member *member);

/* Fills empty places, then breeds. The island's best length never rises. */
void sp_breeder_run(sp_breeder *breeder, sp_island *island);

/* The member's tasks by their start. */
void sp_breeder_order(sp_breeder *breeder, const sp_member *member, size_t *order);

#endif
