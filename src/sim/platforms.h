/* Platforms are craned to their positions before the robots, and away after them. */
#ifndef SP_SIM_PLATFORMS_H
#define SP_SIM_PLATFORMS_H

#include "sim/cargo.h"

/* Of its beams, in metres. It rests on walls that end no farther than this below the level. */
#define SP_PLATFORM_DEPTH 0.5

/* The ground that a position takes up: a platform's middle line, or else the robot's place. */
typedef struct sp_footprint {
    sp_point at;
    const sp_segment *platform;
} sp_footprint;

/* Whether two positions overlap in plan, where one at least has a platform. */
bool sp_platforms_clash(const sp_scenario *scenario, sp_footprint a, sp_footprint b);

void sp_platforms_prepare(sp_site *site);

/* When a job's place is clear of earlier platforms, and its own lies there. */
sp_reason sp_platforms_ready(const sp_site *site, size_t job);

/* When a job's robot has left, and its platform too. */
sp_reason sp_platforms_vacated(const sp_site *site, size_t job);

/* When a robot at a finished position is in a platform's way; SP_NEVER if that is not known. */
sp_time sp_platforms_need_gone(const sp_site *site, size_t job);

/* Whether a platform is due to be lifted now. */
bool sp_platforms_must_move(const sp_site *site, size_t platform, sp_cargo *cargo);

/* The platform that serves a job, or SP_NONE. */
size_t sp_platforms_of(const sp_site *site, size_t job);

/* Takes in a lift that is past. */
void sp_platforms_recall(sp_site *site, size_t activity);

void sp_platforms_dispatch(sp_site *site);
void sp_platforms_end_activity(sp_site *site, size_t activity);

#endif
