/* The marks are judged from the programs' text and plain geometry, with no clock. */
#include "export/gcode/fixture.h"
#include "import/gcode/block.h"

#define SUITE "interlock"

/* A place of the nozzle in plan, and the zones that its program holds there against one other. */
typedef struct pose {
    sp_point at;
    guint64 zones;
} pose;

static guint64 zones_in(const char *mark, size_t other)
{
    g_autofree char *key = g_strdup_printf(" %zu=", other + 1);
    const char *found = strstr(mark, key);
    return found ? g_ascii_strtoull(found + strlen(key), NULL, 16) : 0;
}

/* Both ends of each move count, with what is held during it. */
static GArray *poses_of(const sp_schedule *s, const char *path, size_t job, size_t other)
{
    GArray *poses = SP_ARRAY_OF(pose);
    g_auto(GStrv) lines = g_strsplit(file_text(path), "\n", -1);
    const sp_point base = s->plan->jobs[job].position.at;
    pose now = {base, 0};
    for (char **line = lines; *line; line++) {
        sp_gcode_block block;
        sp_gcode_block_read(*line, &block);
        if (strstr(*line, "@RESERVE") || strstr(*line, "@KEEP") || strstr(*line, "@RELEASE")) {
            const guint64 zones = zones_in(*line, other);
            ck_assert(strstr(*line, "@RESERVE") || (zones & ~now.zones) == 0);
            now.zones = zones;
        } else if (g_str_has_prefix(*line, "M0 Fold")) {
            now.at = base;
        } else if (sp_gcode_has(&block, 'X')) {
            if (sp_point_distance(now.at, base) > 0) {
                g_array_append_val(poses, now);
            }
            now.at = sp_point_add(base, (sp_point){sp_gcode_value(&block, 'X', 0) / 1000,
                                                   sp_gcode_value(&block, 'Y', 0) / 1000});
            g_array_append_val(poses, now);
        }
    }
    ck_assert(now.zones == 0);
    return poses;
}

/* Returns how many pairs of poses are too near, each of which must be ruled out by a zone. */
static size_t judge_pair(const sp_schedule *s, GStrv paths, size_t a, size_t b)
{
    const sp_job *jobs = s->plan->jobs;
    const double clearance = fmax(s->scenario->robots[jobs[a].robot].clearance,
                                  s->scenario->robots[jobs[b].robot].clearance);
    g_autoptr(GArray) first = poses_of(s, paths[a], a, b);
    g_autoptr(GArray) second = poses_of(s, paths[b], b, a);
    size_t near = 0;
    size_t unguarded = 0;
    for (size_t i = 0; i < first->len; i++) {
        for (size_t k = 0; k < second->len; k++) {
            const pose p = g_array_index(first, pose, i);
            const pose q = g_array_index(second, pose, k);
            if (sp_segment_gap(sp_segment_line(jobs[a].position.at, p.at),
                               sp_segment_line(jobs[b].position.at, q.at)) < clearance - 0.002) {
                near++;
                unguarded += (p.zones & q.zones) == 0;
            }
        }
    }
    ck_assert_uint_eq(unguarded, 0);
    return near;
}

static size_t judge_marks(const sp_schedule *s)
{
    g_auto(GStrv) paths = programs_of(s, SP_DIALECT_MARLIN);
    size_t near = 0;
    for (size_t i = 0; i < s->plan->contact_count; i++) {
        const sp_contact *contact = &s->plan->contacts[i];
        g_autofree char *after = g_strdup_printf("@AFTER %zu ", contact->jobs[0] + 1);
        const char *later = file_text(paths[contact->jobs[1]]);
        assert_contains(later, "\nM0 ");
        if (!strstr(later, after)) {
            near += judge_pair(s, paths, contact->jobs[0], contact->jobs[1]);
        }
    }
    return near;
}

/* The second robot is planned to start long after the first is done. */
TEST(zones_are_marked_where_the_plan_never_waits)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='A'/><robot id='B' setup='5 h'/>" GROUND(
        "<position id='P' x='2' y='2' robot='A'/><position id='Q' x='6.3' y='2' robot='B'/>" ROOM(
            "V", 0, 4) ROOM("W", 4.3, 8.3)));
    ck_assert_int_eq(s->robot_time[0].time[SP_USE_ZONE] + s->robot_time[1].time[SP_USE_ZONE], 0);
    ck_assert_uint_gt(judge_marks(s), 0);
}

TEST(partners_meet_before_each_layer)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='A'/><robot id='B'/>" GROUND(
        AT("P", 3, 2) AT("Q", 11, 2) "<wall id='W' height='0.1 m' joint='true'>"
                                     "<path closed='true' points='0,0 14,0 14,4 0,4'/></wall>"));
    g_auto(GStrv) paths = programs_of(s, SP_DIALECT_MARLIN);
    ck_assert_uint_eq(occurrences(file_text(paths[0]), " WITH 2 REFUGE "), 10);
    ck_assert_uint_eq(occurrences(file_text(paths[1]), " WITH 1 REFUGE "), 10);
    ck_assert_uint_gt(judge_marks(s), 0);
}

PROPERTY(arms_that_could_meet_hold_a_zone_in_common, 30)
{
    g_autofree char *site = random_site((guint32)_i);
    g_autoptr(sp_schedule) s = simulated("%s", site);
    judge_marks(s);
}
