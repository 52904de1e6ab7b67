/* Sight lines against the nozzle's trace, and proposals against a second survey. */
#define SUITE "reflectors-property"
#include "sim/fixture.h"

static const double HALF_BEAD = 0.025;
static const double LAYER = 0.1;
static const double DOUBT = 0.004; /* either answer is right for a line that passes so near */

/* Two U-shaped walls that close a room, with an opening each. */
static void add_room(GString *out, GRand *random, int room)
{
    const double x = 9.0 * room;
    g_string_append_printf(out, "<level id='L%d' z='%g' on='ground'>", room,
                           0.3 * g_rand_int_range(random, 0, 3));
    for (int side = -1; side <= 1; side += 2) {
        const double sill = 0.1 * g_rand_int_range(random, 0, 4);
        g_string_append_printf(out,
                               "<position id='P%d%d' x='%g' y='%g' prints='W%d%d'/>"
                               "<wall id='W%d%d' height='1 m' thickness='200 mm' pattern='skins'>"
                               "<path points='%g,0 %g,%d %g,%d %g,0'/>"
                               "<opening at='%d m' width='1.5 m' from='%g m' to='%g m'/></wall>",
                               room, side, x + 3, 1.5 * side, room, side, room, side, x, x,
                               4 * side, x + 6, 4 * side, x + 6, g_rand_int_range(random, 5, 8),
                               sill, sill + 0.5);
    }
    g_string_append(out, "</level>");
}

static char *random_rooms(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    GString *out = g_string_new("<process layer-height='100 mm'/>"
                                "<no-go points='-9,5 9,5 9,9 -9,9'/>");
    for (int i = g_rand_int_range(random, 1, 4); i > 0; i--) {
        g_string_append_printf(out, "<robot id='R%d' sight='%d m' setup='%d min'/>", i,
                               g_rand_int_range(random, 6, 30), g_rand_int_range(random, 5, 40));
    }
    for (int i = g_rand_int_range(random, 1, 9); i > 0; i--) {
        const sp_point at =
            sp_point_polar((sp_point){9, 0}, 17, 0.7 * i + g_rand_double(random) / 2);
        g_string_append_printf(out, "<reflector id='M%d' x='%f' y='%f'/>", i, at.x, at.y);
    }
    for (int room = g_rand_int_range(random, 0, 3); room >= 0; room--) {
        add_room(out, random, room);
    }
    return g_string_free(out, FALSE);
}

/* The least distance from a way to the beads in the band, of layers that begin before `until`. */
static double gap_to_beads(const GPtrArray *trace, sp_segment way, double z, double until)
{
    double gap = INFINITY;
    for (size_t robot = 0; robot < trace->len; robot++) {
        const GArray *rows = g_ptr_array_index(trace, robot);
        double begun = 0;
        for (size_t i = 1; i < rows->len; i++) {
            const trace_row *row = &g_array_index(rows, trace_row, i);
            begun = row->z != row[-1].z || row->job != row[-1].job ? 0 : begun;
            begun = begun == 0 && row->element != SP_NONE ? row[-1].t : begun;
            if (row->element != SP_NONE && begun < until && row->z > z + 0.201 &&
                row->z - LAYER < z + 0.599) {
                gap = fmin(gap, sp_segment_gap(way, sp_segment_line(row[-1].at, row->at)));
            }
        }
    }
    return gap;
}

static bool passes_a_robot(const sp_schedule *schedule, size_t job, sp_segment way)
{
    for (size_t i = 0; i < schedule->plan->job_count; i++) {
        if (schedule->jobs[i].setup <= schedule->jobs[job].setup &&
            schedule->jobs[job].setup < schedule->jobs[i].done && i != job &&
            schedule->scenario->levels[schedule->plan->jobs[i].position.level].z <
                schedule->scenario->levels[schedule->plan->jobs[job].position.level].z + 0.599 &&
            sp_segment_distance(way, schedule->plan->jobs[i].position.at) < 0.6) {
            return true;
        }
    }
    return false;
}

static void check_line(const sp_schedule *schedule, const GPtrArray *trace, size_t job,
                       const sp_sight_line *line)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_position *position = &schedule->plan->jobs[job].position;
    const sp_robot *robot = &scenario->robots[schedule->plan->jobs[job].robot];
    const sp_segment way = sp_segment_line(position->at, scenario->reflectors[line->reflector].at);
    const double z = scenario->levels[position->level].z;
    const double end = sp_time_seconds(schedule->jobs[job].setup + robot->setup);
    ck_assert_int_eq(line->sight == SP_SIGHT_TOO_FAR, sp_segment_length(way) > robot->sight);
    if (line->sight == SP_SIGHT_CLEAR) {
        ck_assert_double_gt(gap_to_beads(trace, way, z, end - 1), HALF_BEAD - DOUBT);
        ck_assert(!passes_a_robot(schedule, job, way));
    } else if (line->sight == SP_SIGHT_PART) {
        /* A layer begins with travel, which takes less than a minute. */
        const sp_segment seen = sp_segment_line(way.from, line->end);
        ck_assert_double_lt(gap_to_beads(trace, seen, z, end + 60), HALF_BEAD + DOUBT);
        ck_assert_double_gt(gap_to_beads(trace, seen, z, end - 1), HALF_BEAD - DOUBT);
    }
}

PROPERTY(sight_lines_agree_with_the_beads_of_the_trace, 25)
{
    g_autofree char *body = random_rooms((guint32)_i);
    g_autoptr(sp_schedule) schedule = simulated("%s", body);
    g_autoptr(GPtrArray) trace = trace_of(schedule);
    for (size_t job = 0; job < schedule->plan->job_count; job++) {
        ck_assert_uint_eq(schedule->sightings[job].line_count, schedule->scenario->reflector_count);
        for (size_t i = 0; i < schedule->sightings[job].line_count; i++) {
            check_line(schedule, trace, job, &schedule->sightings[job].lines[i]);
        }
    }
    for (size_t i = 0; i < schedule->proposal_count; i++) {
        const sp_point at = schedule->proposals[i].at;
        const double z = schedule->scenario->levels[schedule->proposals[i].level].z;
        ck_assert_double_gt(gap_to_beads(trace, sp_segment_line(at, at), z, INFINITY), HALF_BEAD);
        ck_assert(fabs(at.x) > 9 || at.y < 5 || at.y > 9);
    }
}

/* How many positions fail once the proposals are surveyed. */
static size_t failing_with(const char *body, const sp_schedule *first)
{
    g_autoptr(GString) text = g_string_new(body);
    for (size_t i = 0; i < first->proposal_count; i++) {
        const sp_proposal *place = &first->proposals[i];
        g_autofree char *level =
            g_strdup_printf("<level id='%s'", first->scenario->levels[place->level].id);
        g_autofree char *mark = g_strdup_printf("<reflector id='new%zu' x='%.2f' y='%.2f'/>", i,
                                                place->at.x, place->at.y);
        g_string_insert(text, strchr(strstr(text->str, level), '>') + 1 - text->str, mark);
    }
    g_autoptr(sp_schedule) second = simulated("%s", text->str);
    size_t count = 0;
    for (size_t job = 0; job < second->plan->job_count; job++) {
        count += !sp_fix_holds(second->sightings[job].fix);
    }
    return count;
}

PROPERTY(the_proposals_once_surveyed_mend_every_position, 15)
{
    g_autofree char *body = random_rooms((guint32)_i + 100);
    g_autoptr(sp_schedule) schedule = simulated("%s", body);
    ck_assert_ptr_null(finding_of(schedule, "reflectors-no-place"));
    ck_assert_uint_eq(failing_with(body, schedule), 0);
    size_t lacking = 0;
    for (size_t job = 0; job < schedule->plan->job_count; job++) {
        const sp_fix fix = schedule->sightings[job].fix;
        lacking += sp_fix_holds(fix) ? 0 : 3 - MIN(fix.count, 2);
    }
    ck_assert_uint_le(schedule->proposal_count, lacking);
}
