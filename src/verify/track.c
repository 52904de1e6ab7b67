#include "verify/track.h"

#include "toolpath/motion.h"

/* Chords of a small arc would otherwise be much shorter than the arc. */
static const double WIDEST_CHORD = G_PI / 18;

/* A shorter ramp gets no mark of its own, in metres. */
static const double SHORTEST_RAMP = 0.01;

typedef struct tracker {
    const sp_schedule *schedule;
    GArray *marks;
    double z;
    sp_time time; /* of the last mark */
} tracker;

static void put_mark(tracker *t, sp_time time, sp_point at, size_t element)
{
    const sp_mark mark = {time, at, t->z, element};
    g_array_append_val(t->marks, mark);
    t->time = time;
}

/* Marks also stand where a ramp ends, so that the cruising speed can be read from them. */
static void put_move(tracker *t, const sp_move *move, sp_time start, sp_time limit, size_t element)
{
    const sp_segment segment = move->segment;
    const size_t chords =
        MAX(sp_segment_chords(segment), (size_t)ceil(fabs(segment.turn) / WIDEST_CHORD));
    double ramps[2];
    sp_move_ramps(move, ramps);
    const double least_ramp = SHORTEST_RAMP / fmax(sp_segment_length(segment), SP_EPSILON);
    double done = 0;
    for (size_t chord = 1, ramp = 0; chord < chords || ramp < 2;) {
        const double chord_end = (double)chord / (double)chords;
        const bool ramp_first = ramp < 2 && (chord == chords || ramps[ramp] <= chord_end);
        const double share = ramp_first ? ramps[ramp] : chord_end;
        *(ramp_first ? &ramp : &chord) += 1;
        const double least = ramp_first ? least_ramp : SP_EPSILON;
        if (share > done + least && share < 1 - least) {
            const sp_time time = start + sp_time_from_seconds(sp_move_time_at(move, share));
            put_mark(t, MIN(time, limit), sp_segment_at(segment, share), element);
            done = share;
        }
    }
    put_mark(t, limit, segment.to, element);
}

static void put_legs(tracker *t, const sp_toolpath *toolpath, const sp_run *run)
{
    const sp_time shift = run->start - toolpath->legs[run->first_leg].offset;
    for (const sp_leg *leg = &toolpath->legs[run->first_leg]; leg < &toolpath->legs[run->end_leg];
         leg++) {
        size_t element =
            leg->piece != SP_NONE ? t->schedule->plan->pieces[leg->piece].element : SP_NONE;
        const sp_time leg_end = leg[1].offset + shift;
        double seconds = 0;
        for (size_t i = leg->first_move; i < leg->end_move; i++) {
            seconds += toolpath->moves[i].seconds;
            const sp_time end = leg->offset + shift + sp_time_from_seconds(seconds);
            put_move(t, &toolpath->moves[i], t->time,
                     i + 1 == leg->end_move ? leg_end : MIN(end, leg_end), element);
        }
    }
}

static void put_retreat(tracker *t, const sp_retreat *retreat, sp_point base, const sp_run *run)
{
    g_autoptr(GArray) way = SP_ARRAY_OF(sp_waypoint);
    if (retreat) {
        sp_retreat_way(retreat, base, run->from, run->to, way);
    }
    for (size_t i = 0; i < way->len; i++) {
        const sp_waypoint next = g_array_index(way, sp_waypoint, i);
        put_mark(t, run->start + (sp_time)(next.share * (double)(run->end - run->start)), next.at,
                 SP_NONE);
    }
    put_mark(t, run->end, run->to, SP_NONE);
}

static void put_run(tracker *t, const sp_job *job, const sp_retreat *retreat, const sp_run *run)
{
    if (run->first_leg == run->end_leg) {
        put_retreat(t, retreat, job->position.at, run);
    }
    put_legs(t, &job->toolpath, run);
}

void sp_track_of_run(const sp_schedule *schedule, const sp_job *job, const sp_retreat *retreat,
                     const sp_run *run, GArray *marks)
{
    tracker t = {.schedule = schedule, .marks = g_array_set_size(marks, 0), .time = run->start};
    put_run(&t, job, retreat, run);
}

static size_t first_run(const sp_schedule *schedule, size_t activity)
{
    size_t low = 0;
    for (size_t high = schedule->run_count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (schedule->runs[middle].activity < activity) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void sp_track_of(const sp_schedule *schedule, size_t activity, GArray *marks)
{
    const sp_scenario *scenario = schedule->scenario;
    const sp_job *job = &schedule->plan->jobs[schedule->activities[activity].job];
    g_autoptr(sp_arena) scratch = sp_arena_new();
    const sp_retreat *retreat =
        sp_retreat_new(&scenario->process, &scenario->robots[job->robot], scratch);
    tracker t = {.schedule = schedule, .marks = g_array_set_size(marks, 0)};
    for (size_t i = first_run(schedule, activity);
         i < schedule->run_count && schedule->runs[i].activity == activity; i++) {
        const sp_run *run = &schedule->runs[i];
        t.z = scenario->levels[job->position.level].z +
              (double)(run->layer + 1) * scenario->process.layer_height;
        if (marks->len == 0 || run->start > t.time) {
            put_mark(&t, run->start, run->from, SP_NONE);
        }
        put_run(&t, job, retreat, run);
    }
}

size_t sp_track_last_at(sp_track track, sp_time time)
{
    size_t low = 0;
    for (size_t high = track.count; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(track.marks[middle].time <= time ? &low : &high) = middle;
    }
    return low;
}

sp_point sp_track_at(sp_track track, sp_time time)
{
    const size_t last = sp_track_last_at(track, time);
    const sp_mark *from = &track.marks[last];
    const sp_mark *to = &track.marks[MIN(last + 1, track.count - 1)];
    const double share = (double)(time - from->time) / (double)MAX(to->time - from->time, 1);
    return sp_point_between(from->at, to->at, CLAMP(share, 0, 1));
}
