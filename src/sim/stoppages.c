#include "sim/stoppages.h"

#include "sim/arm.h"

static sp_time layer_time(const sp_site *site, size_t robot)
{
    const sp_band *band = sp_arm_band(site, robot);
    return sp_toolpath_time(sp_arm_toolpath(site, robot), band->again, band->leave);
}

void sp_stoppages_wear(const sp_site *site, size_t robot, size_t layers)
{
    if (site->stoppages) {
        site->stoppages->due[robot] -= (sp_time)layers * layer_time(site, robot);
    }
}

void sp_stoppages_strike(sp_site *site, size_t robot)
{
    const sp_stoppages *stoppages = site->stoppages;
    sp_time lost = 0;
    while (stoppages && stoppages->due[robot] < 0 && lost < SP_HORIZON) {
        lost += stoppages->take(stoppages->source, robot);
    }
    if (lost > 0) {
        site->robots[robot].mended =
            sp_calendar_work_end(&site->scenario->calendar, site->now, lost);
    }
}

size_t sp_stoppages_spare(const sp_site *site, size_t robot)
{
    if (site->robots[robot].mended > site->now) {
        return 0;
    }
    return site->stoppages
               ? (size_t)(site->stoppages->due[robot] / MAX(layer_time(site, robot), 1)) + 1
               : SIZE_MAX;
}
