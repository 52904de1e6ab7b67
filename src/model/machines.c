#include "model/machines.h"

double sp_crane_chart_load(const sp_crane *crane, sp_point at)
{
    if (!crane->fixed) {
        double greatest = 0;
        for (size_t i = 0; i < crane->chart_count; i++) {
            greatest = fmax(greatest, crane->chart[i].load);
        }
        return greatest;
    }
    const double radius = sp_point_distance(crane->mast, at);
    sp_capacity inner = {0, crane->chart[0].load};
    for (size_t i = 0; i < crane->chart_count; i++) {
        const sp_capacity outer = crane->chart[i];
        if (radius <= outer.radius + SP_EPSILON) {
            const double span = outer.radius - inner.radius;
            const double share = span > 0 ? fmin(1, (radius - inner.radius) / span) : 1;
            return inner.load + share * (outer.load - inner.load);
        }
        inner = outer;
    }
    return 0;
}

double sp_crane_capacity(const sp_crane *crane, sp_point at)
{
    return fmax(0, sp_crane_chart_load(crane, at) - crane->rigging_mass);
}

bool sp_crane_has_speeds(const sp_crane *crane)
{
    return crane->hoist_speed > 0 || crane->trolley_speed > 0 || crane->slew_time > 0;
}

sp_slew sp_crane_slew(const sp_crane *crane, sp_point from, sp_point to)
{
    const sp_point mast = crane->mast;
    if (sp_point_distance(mast, from) < SP_EPSILON) {
        return (sp_slew){sp_point_bearing(mast, to), 0};
    }
    if (sp_point_distance(mast, to) < SP_EPSILON) {
        return (sp_slew){sp_point_bearing(mast, from), 0};
    }
    return (sp_slew){sp_point_bearing(mast, from),
                     sp_point_turn(sp_point_sub(from, mast), sp_point_sub(to, mast))};
}

/* The z of the load's underside while it crosses. */
static double crossing_z(const sp_crane *crane, const sp_lift *lift)
{
    return fmax(lift->over, fmax(lift->from_z, lift->to_z)) + crane->clearance;
}

double sp_crane_hook_needed(const sp_crane *crane, const sp_lift *lift)
{
    return crossing_z(crane, lift) + lift->height + crane->rigging_height;
}

double sp_crane_hook_lack(const sp_crane *crane, double z, double height)
{
    const sp_lift lift = {.from_z = z, .to_z = z, .over = z, .height = height};
    const double lack = sp_crane_hook_needed(crane, &lift) - crane->hook_height;
    return crane->hook_height > 0 && lack > SP_EPSILON ? lack : 0;
}

static double seconds_at(double distance, double speed)
{
    return speed > 0 ? distance / speed : 0;
}

sp_time sp_crane_lift_time(const sp_crane *crane, const sp_lift *lift)
{
    if (!sp_crane_has_speeds(crane)) {
        return crane->lift_time;
    }
    const double up_and_down = 2 * crossing_z(crane, lift) - lift->from_z - lift->to_z;
    const double run =
        sp_point_distance(crane->mast, lift->to) - sp_point_distance(crane->mast, lift->from);
    const double turns = sp_crane_slew(crane, lift->from, lift->to).turn / (2 * G_PI);
    const double across = fmax(fabs(turns) * sp_time_seconds(crane->slew_time),
                               seconds_at(fabs(run), crane->trolley_speed));
    return crane->lift_time +
           sp_time_from_seconds(2 * (seconds_at(up_and_down, crane->hoist_speed) + across));
}
