/*
 * A room is kept as its convex hull, by how far that extends in each of a set of directions. Two
 * hulls are clear if some direction parts them. All sectors have the same rooms, turned, and
 * turning only renumbers the directions.
 */
#include "toolpath/fan.h"

enum {
    STAGES = 128, /* postures from drawn in to furthest out */
    DIRECTIONS_A_SECTOR = 2,
    DIRECTIONS = DIRECTIONS_A_SECTOR * SP_SECTORS,
    POINTS_A_LINK = 32,
};

/* Between two stages a joint strays from its chord by less than this share of it. */
static const double BULGE = 0.25;

/* With the base at the origin, and the nozzle on the x axis. */
typedef struct stages {
    sp_posture postures[STAGES];
    size_t last[SP_SECTORS]; /* the stage that takes in a sector's farthest point, or SP_NONE */
} stages;

struct sp_fan {
    sp_point base;
    stages stages;
    sp_point directions[DIRECTIONS];
    double extents[STAGES][DIRECTIONS]; /* of all stages up to this one, in sector 0 */
};

static double radius_of(const stages *all, size_t stage)
{
    return all->postures[stage].joints[SP_LINKS].x;
}

/* Equal steps of the bend, as the elbows move fastest when the arm is nearly stretched. */
static sp_posture posture_at(const sp_robot *robot, double farthest, double share)
{
    const sp_point base = {0, 0};
    const sp_linkage *linkage = robot->linkage;
    if (!linkage) {
        return (sp_posture){{base, base, base, {share * farthest, 0}}};
    }
    const double in = sp_linkage_bend(linkage, sp_linkage_hole(linkage, robot->min_reach));
    const double out = sp_linkage_bend(linkage, farthest);
    const double radius =
        share < 1 ? sp_linkage_radius(linkage, in + share * (out - in)) : farthest;
    return sp_linkage_posture(linkage, base, (sp_point){radius, 0});
}

static void list_stages(const sp_robot *robot, const sp_envelope *nozzle, stages *all)
{
    double farthest = 0;
    for (size_t s = 0; s < SP_SECTORS; s++) {
        farthest = fmax(farthest, nozzle->radius[s]);
    }
    for (size_t i = 0; i < STAGES; i++) {
        all->postures[i] = posture_at(robot, farthest, (double)i / (STAGES - 1));
    }
    for (size_t s = 0; s < SP_SECTORS; s++) {
        size_t stage = 0;
        while (stage + 1 < STAGES && radius_of(all, stage) < nozzle->radius[s]) {
            stage++;
        }
        all->last[s] = robot->linkage || nozzle->radius[s] > 0 ? stage : SP_NONE;
    }
}

/* The furthest that an elbow has moved since the stage before. */
static double stride(const stages *all, size_t stage)
{
    const sp_point *now = all->postures[stage].joints;
    const sp_point *before = all->postures[stage > 0 ? stage - 1 : 0].joints;
    return fmax(sp_point_distance(before[1], now[1]), sp_point_distance(before[2], now[2]));
}

const sp_fan *sp_fan_new(const sp_robot *robot, sp_point base, const sp_envelope *nozzle,
                         sp_arena *arena)
{
    sp_fan *fan = SP_NEW(arena, sp_fan, 1);
    fan->base = base;
    list_stages(robot, nozzle, &fan->stages);
    for (size_t d = 0; d < DIRECTIONS; d++) {
        fan->directions[d] = sp_point_polar((sp_point){0, 0}, 1, 2 * G_PI * (double)d / DIRECTIONS);
    }
    /* An arc across the sector lies within its two ends, if they are moved out by this factor. */
    const double stretch = 1 / cos(SP_SECTOR_ANGLE / 2);
    for (size_t i = 0; i < STAGES; i++) {
        const double margin = BULGE * stride(&fan->stages, i);
        for (size_t d = 0; d < DIRECTIONS; d++) {
            const sp_point turned =
                fan->directions[(d + DIRECTIONS - DIRECTIONS_A_SECTOR) % DIRECTIONS];
            double most = 0;
            for (size_t k = 1; k <= SP_LINKS; k++) {
                const sp_point joint = fan->stages.postures[i].joints[k];
                most = MAX(most, sp_point_dot(joint, fan->directions[d]));
                most = MAX(most, sp_point_dot(joint, turned));
            }
            fan->extents[i][d] = fmax(stretch * most + margin, i > 0 ? fan->extents[i - 1][d] : 0);
        }
    }
    return fan;
}

static double extent(const sp_fan *fan, size_t sector, size_t stage, size_t direction)
{
    return fan
        ->extents[stage][(direction + DIRECTIONS - DIRECTIONS_A_SECTOR * sector) % DIRECTIONS];
}

/* `room` is how far the arm may extend in each direction, if that is to be the one that parts. */
static bool fits(const sp_fan *fan, size_t sector, size_t stage, const double room[DIRECTIONS])
{
    for (size_t d = 0; d < DIRECTIONS; d++) {
        if (extent(fan, sector, stage, d) <= room[d]) {
            return true;
        }
    }
    return false;
}

static void room_before(const sp_fan *fan, sp_point point, double clearance,
                        double room[DIRECTIONS])
{
    for (size_t d = 0; d < DIRECTIONS; d++) {
        room[d] = sp_point_dot(sp_point_sub(point, fan->base), fan->directions[d]) - clearance;
    }
}

bool sp_fan_passes(const sp_fan *fan, sp_point point, double clearance)
{
    double room[DIRECTIONS];
    room_before(fan, point, clearance, room);
    for (size_t s = 0; s < SP_SECTORS; s++) {
        if (fan->stages.last[s] != SP_NONE && !fits(fan, s, fan->stages.last[s], room)) {
            return true;
        }
    }
    return false;
}

double sp_fan_safe(const sp_fan *own, size_t sector, const sp_fan *other, size_t other_sector,
                   double clearance)
{
    size_t blocked = own->stages.last[sector];
    const size_t theirs = other->stages.last[other_sector];
    if (blocked == SP_NONE || theirs == SP_NONE) {
        return INFINITY;
    }
    double room[DIRECTIONS];
    room_before(own, other->base, clearance, room);
    for (size_t d = 0; d < DIRECTIONS; d++) {
        room[d] -= extent(other, other_sector, theirs, d + DIRECTIONS / 2);
    }
    if (fits(own, sector, blocked, room)) {
        return INFINITY;
    }
    if (!fits(own, sector, 0, room)) {
        /* A straight arm draws in to its base, which sp_fan_passes guards. */
        return radius_of(&own->stages, 0) > 0 ? -1 : 0;
    }
    size_t clear = 0;
    while (blocked - clear > 1) {
        const size_t middle = (clear + blocked) / 2;
        *(fits(own, sector, middle, room) ? &clear : &blocked) = middle;
    }
    return radius_of(&own->stages, clear);
}

/* Adds a disc, as it turns with the nozzle through sector 0. */
static void add_disc(sp_envelope *area, sp_point centre, double radius)
{
    const sp_point base = {0, 0};
    const double distance = sp_point_distance(base, centre);
    const double half = radius < distance ? asin(radius / distance) : G_PI;
    const double bearing = sp_point_bearing(base, centre) + 2 * G_PI;
    const size_t first = (size_t)((bearing - half) / SP_SECTOR_ANGLE);
    const size_t last = (size_t)((bearing + half) / SP_SECTOR_ANGLE) + 1;
    for (size_t s = first; s <= last; s++) {
        area->radius[s % SP_SECTORS] = fmax(area->radius[s % SP_SECTORS], distance + radius);
    }
}

/* The first link points away from the base, so its outer end stands for all of it. */
static void add_stage(sp_envelope *area, const stages *all, size_t stage)
{
    const sp_point *joints = all->postures[stage].joints;
    const double moved = stride(all, stage);
    for (size_t link = 1; link < SP_LINKS; link++) {
        const double apart = sp_point_distance(joints[link], joints[link + 1]) / POINTS_A_LINK;
        for (size_t i = 0; i <= POINTS_A_LINK; i++) {
            add_disc(area,
                     sp_point_between(joints[link], joints[link + 1], (double)i / POINTS_A_LINK),
                     moved + apart / 2);
        }
    }
}

sp_envelope sp_fan_envelope(const sp_robot *robot, const sp_envelope *nozzle)
{
    stages all;
    list_stages(robot, nozzle, &all);
    sp_envelope whole = *nozzle;
    sp_envelope area = {{0}};
    for (size_t stage = 0; stage < STAGES; stage++) {
        add_stage(&area, &all, stage);
        for (size_t s = 0; s < SP_SECTORS; s++) {
            for (size_t k = 0; k < SP_SECTORS && all.last[s] == stage; k++) {
                double *radius = &whole.radius[(s + k) % SP_SECTORS];
                *radius = fmax(*radius, area.radius[k]);
            }
        }
    }
    const double span = sp_linkage_span(robot->linkage, radius_of(&all, STAGES - 1));
    for (size_t s = 0; s < SP_SECTORS; s++) {
        whole.radius[s] = fmin(whole.radius[s], span);
    }
    return whole;
}
