/*
 * The marks by which a program takes and frees zones. They follow the simulation's rules and not
 * its times: one stands wherever an arm could meet another, so they hold when a robot is late.
 */
#ifndef SP_EXPORT_GCODE_INTERLOCK_H
#define SP_EXPORT_GCODE_INTERLOCK_H

#include "export/gcode/tape.h"
#include "sim/site.h"

/* One program's zones. */
typedef struct sp_interlock {
    const sp_site *site;
    sp_tape *tape;
    size_t job;
    uint64_t *held; /* for each of the job's contacts */
    size_t end;     /* of the stretch of legs that they are for */
} sp_interlock;

/* A site with nothing but its zones, which the arena owns. */
const sp_site *sp_interlock_site(const sp_plan *plan, sp_arena *arena);

sp_interlock sp_interlock_make(const sp_site *site, size_t job, sp_tape *tape, sp_arena *arena);

/* Marks whom the job must let go first, and stops for the operator if it has any neighbour. */
void sp_interlock_open(const sp_interlock *lock);

/* Before a leg: takes the zones of a new stretch, up to `limit` at most, or frees those passed. */
void sp_interlock_pass(sp_interlock *lock, size_t leg, size_t limit);

/* The arm stands at the start of a leg, and keeps only the zones there. */
void sp_interlock_stand(sp_interlock *lock, size_t leg);

/* The arm is drawn in or folded. */
void sp_interlock_clear(sp_interlock *lock);

/* Marks where the job waits for its partners, if it has any, before a layer that starts at `leg`.
 */
void sp_interlock_meet(sp_interlock *lock, size_t layer, size_t leg);

#endif
