/* The legs that make up an arm's layer: an approach, if it has one, and then the body. */
#ifndef SP_SIM_ARM_H
#define SP_SIM_ARM_H

#include "sim/site.h"

static inline const sp_toolpath *sp_arm_toolpath(const sp_site *site, size_t robot)
{
    return &site->plan->jobs[site->robots[robot].job].toolpath;
}

static inline const sp_band *sp_arm_band(const sp_site *site, size_t robot)
{
    return &sp_arm_toolpath(site, robot)->bands[site->robots[robot].arm.band];
}

/* Where the row of legs that holds `leg` ends. */
static inline size_t sp_arm_row_end(const sp_band *band, size_t leg)
{
    return leg < band->again ? band->again : band->leave;
}

/* The leg that follows once those before `end` are run. `band->leave` ends the layer. */
static inline size_t sp_arm_leg_after(const sp_band *band, size_t end)
{
    return end == band->again ? band->body : end;
}

/* The time that a layer takes from `leg` on, with no wait. */
static inline sp_time sp_arm_time_left(const sp_toolpath *toolpath, const sp_band *band, size_t leg)
{
    if (leg < band->again) {
        return sp_toolpath_time(toolpath, leg, band->again) +
               sp_toolpath_time(toolpath, band->body, band->leave);
    }
    return sp_toolpath_time(toolpath, leg, band->leave);
}

#endif
