/* The stress in fresh layers, followed up the wall at one point. */
#ifndef SP_VERIFY_FRESH_H
#define SP_VERIFY_FRESH_H

#include "verify/hearing.h"

/* What the plan tells the crew to do in a layer. */
typedef struct sp_instruction {
    double speed;
    bool dosed;
} sp_instruction;

typedef struct sp_instructions sp_instructions;

/* The arena owns them. A dose or a speed that the scenario does not allow is a breach. */
const sp_instructions *sp_instructions_read(const sp_hearing *hearing, sp_arena *arena);
sp_instruction sp_instructions_at(const sp_instructions *instructions, size_t job,
                                  const sp_mark *mark);

sp_time sp_instruction_least(const sp_scenario *scenario, sp_instruction under);
sp_time sp_instruction_most(const sp_scenario *scenario, sp_instruction under, sp_instruction over);

/*
 * Of the plain and of the dosed layers under a bead, as it is laid: the most by which the stress in
 * one exceeds the yield stress that it has gained, in Pa. All is 0 where there are none.
 */
typedef struct sp_press {
    double excess[2];
    bool any[2];
} sp_press;

/* Under a bead that comes `interval` after one that had `press` under it. */
sp_press sp_press_under(const sp_scenario *scenario, sp_press press, sp_instruction under,
                        sp_time interval);
bool sp_press_crushes(const sp_scenario *scenario, sp_press press);

#endif
