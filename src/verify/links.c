/* The nozzle stays where the links can take it, and no joint turns too fast. */
#include "verify/links.h"

enum {
    ROWS = 4096
};

/* How finely a move is followed, in metres. */
static const double STEP = 0.05;

/* A joint may be faster than its limit by this factor, and ahead of it by this many radians. */
static const double SPEED_TOLERANCE = 1.01;
static const double ANGLE_TOLERANCE = 0.002;

typedef struct row {
    double bend;   /* of the second joint, to the left */
    double radius; /* of the nozzle */
    double swerve; /* of the nozzle's bearing from that of the first link */
} row;

struct sp_bends {
    const sp_linkage *linkage;
    row rows[ROWS + 1];
    size_t count; /* up to where the nozzle comes no nearer */
};

static sp_posture laid_out(const sp_linkage *linkage, sp_point base, double heading, double bend)
{
    const double turns[SP_LINKS] = {heading, bend, linkage->fold == SP_FOLD_Z ? -bend : bend};
    sp_posture posture = {{base}};
    double direction = 0;
    for (size_t i = 0; i < SP_LINKS; i++) {
        direction += turns[i];
        posture.joints[i + 1] = sp_point_polar(posture.joints[i], linkage->lengths[i], direction);
    }
    return posture;
}

static const sp_bends *bends_of(const sp_robot *robot, sp_arena *arena)
{
    if (!robot->linkage) {
        return NULL;
    }
    sp_bends *bends = SP_NEW(arena, sp_bends, 1);
    bends->linkage = robot->linkage;
    const sp_point base = {0, 0};
    for (row last = {0, INFINITY, 0}; bends->count <= ROWS; bends->rows[bends->count++] = last) {
        const double bend = (robot->linkage->left ? -G_PI : G_PI) * (double)bends->count / ROWS;
        const sp_point tip = laid_out(robot->linkage, base, 0, bend).joints[SP_LINKS];
        if (sp_point_distance(base, tip) >= last.radius) {
            break;
        }
        last = (row){bend, sp_point_distance(base, tip),
                     last.swerve + remainder(sp_point_bearing(base, tip) - last.swerve, 2 * G_PI)};
    }
    return bends;
}

const sp_bends *const *sp_bends_list(const sp_scenario *scenario, sp_arena *arena)
{
    const sp_bends **list = SP_NEW(arena, const sp_bends *, scenario->robot_count);
    for (size_t r = 0; r < scenario->robot_count; r++) {
        list[r] = bends_of(&scenario->robots[r], arena);
    }
    return list;
}

static row look_up(const sp_bends *bends, double radius)
{
    size_t low = 0;
    for (size_t high = bends->count - 1; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(bends->rows[middle].radius >= radius ? &low : &high) = middle;
    }
    const row *a = &bends->rows[low];
    const row *b = a + 1;
    const double share = fmin(1, fmax(0, (a->radius - radius) / (a->radius - b->radius)));
    return (row){a->bend + share * (b->bend - a->bend), radius,
                 a->swerve + share * (b->swerve - a->swerve)};
}

sp_bars sp_bends_bars(const sp_bends *bends, sp_segment line)
{
    sp_bars bars = {{line}, 1};
    if (bends) {
        const row found = look_up(bends, sp_segment_length(line));
        const sp_posture arm =
            laid_out(bends->linkage, line.from, sp_point_bearing(line.from, line.to) - found.swerve,
                     found.bend);
        for (size_t i = 0; i < SP_LINKS; i++) {
            bars.all[bars.count++] = sp_segment_line(arm.joints[i], arm.joints[i + 1]);
        }
    }
    return bars;
}

/* A joint's angle is only known within `doubt`, as a chord stands in for a curve. */
typedef struct reading {
    double angles[SP_LINKS], doubts[SP_LINKS];
} reading;

static reading read_joints(const sp_bends *bends, sp_point base, sp_point nozzle)
{
    const double radius = sp_point_distance(base, nozzle);
    const row at = look_up(bends, radius);
    const row in = look_up(bends, radius - SP_CHORD_TOLERANCE);
    const row out = look_up(bends, radius + SP_CHORD_TOLERANCE);
    const double doubt = fabs(out.bend - in.bend);
    return (reading){{sp_point_bearing(base, nozzle) - at.swerve, at.bend, at.bend},
                     {fabs(out.swerve - in.swerve), doubt, doubt}};
}

/* How far each joint has got ahead of one that turns at the limit, to the left and to the right. */
typedef struct follower {
    reading last;
    double leads[SP_LINKS][2];
} follower;

/* Returns the joint that is too fast, or SP_NONE. */
static size_t follow(follower *f, const sp_linkage *linkage, reading next, double seconds)
{
    for (size_t joint = 0; joint < SP_LINKS; joint++) {
        const double turn = remainder(next.angles[joint] - f->last.angles[joint], 2 * G_PI);
        for (size_t way = 0; way < 2 && isfinite(linkage->speeds[joint]); way++) {
            double *lead = &f->leads[joint][way];
            *lead = fmax(*lead, -f->last.doubts[joint]) + (way == 0 ? turn : -turn) -
                    SPEED_TOLERANCE * linkage->speeds[joint] * seconds;
            if (*lead > next.doubts[joint] + ANGLE_TOLERANCE) {
                return joint;
            }
        }
    }
    f->last = next;
    return SP_NONE;
}

static void judge_print(const sp_hearing *h, const sp_bends *bends, size_t activity)
{
    const sp_activity *print = &h->schedule->activities[activity];
    const char *robot = h->scenario->robots[print->robot].id;
    const sp_point base = sp_hearing_position(h, print->job)->at;
    const sp_track track = h->tracks[activity];
    follower f = {.last = read_joints(bends, base, track.marks[0].at)};
    for (size_t joint = 0; joint < SP_LINKS; joint++) {
        f.leads[joint][0] = f.leads[joint][1] = -INFINITY;
    }
    for (const sp_mark *to = track.marks + 1; to < track.marks + track.count; to++) {
        const sp_segment move = sp_segment_line(to[-1].at, to->at);
        if (sp_segment_distance(move, base) <
                bends->rows[bends->count - 1].radius - SP_SLACK_LENGTH ||
            sp_segment_farthest(move, base) > bends->rows[0].radius + SP_SLACK_LENGTH) {
            sp_hearing_breach(h, "rule-reach", to->time,
                              "the nozzle of %s is where its links cannot take it", robot);
            return;
        }
        const size_t steps = (size_t)(sp_segment_length(move) / STEP) + 1;
        const double seconds = sp_time_seconds(to->time - to[-1].time) / (double)steps;
        for (size_t k = 1; k <= steps && sp_linkage_has_speeds(bends->linkage); k++) {
            const sp_point at = sp_point_between(move.from, move.to, (double)k / (double)steps);
            const size_t joint = follow(&f, bends->linkage, read_joints(bends, base, at), seconds);
            if (joint != SP_NONE) {
                sp_hearing_breach(h, "rule-joint-speed", to->time, "joint %zu of %s turns too fast",
                                  joint + 1, robot);
                return;
            }
        }
    }
}

void sp_judge_links(const sp_hearing *h)
{
    for (size_t i = 0; i < h->schedule->activity_count; i++) {
        const size_t robot = h->schedule->activities[i].robot;
        if (h->tracks[i].count > 0 && h->bends[robot]) {
            judge_print(h, h->bends[robot], i);
        }
    }
}
