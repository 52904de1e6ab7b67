/* Each nozzle's way as CSV, written as a stream. */
#include "base/outfile.h"
#include "export/csv.h"
#include "sim/schedule.h"
#include "toolpath/motion.h"

/* Chords of a small arc would otherwise be much shorter than the arc. */
static const double WIDEST_CHORD = G_PI / 18;

/* A shorter ramp gets no row of its own, in metres. */
static const double SHORTEST_RAMP = 0.01;

typedef struct tracer {
    const sp_schedule *schedule;
    FILE *stream;
    const char **elements; /* cells */
    const char *who;       /* the cells of the robot and its position */
    double z;
    sp_time time; /* of the last row */
} tracer;

/* Several times quicker than printf, and the same in every locale. */
static void put_fixed(FILE *stream, int64_t units, int decimals)
{
    char digits[32];
    char *at = digits + sizeof digits;
    *--at = ',';
    for (int64_t rest = ABS(units), place = 0; rest > 0 || place <= decimals; rest /= 10, place++) {
        if (place == decimals) {
            *--at = '.';
        }
        *--at = (char)('0' + rest % 10);
    }
    if (units < 0) {
        *--at = '-';
    }
    (void)fwrite(at, 1, (size_t)(digits + sizeof digits - at), stream);
}

static void put_row(tracer *t, sp_time time, sp_point at, const char *element)
{
    t->time = time;
    put_fixed(t->stream, time, 6);
    (void)fputs(t->who, t->stream);
    put_fixed(t->stream, llround(at.x * 1e5), 5);
    put_fixed(t->stream, llround(at.y * 1e5), 5);
    put_fixed(t->stream, llround(t->z * 1e5), 5);
    (void)fputs(element, t->stream);
    (void)fputc('\n', t->stream);
}

/* Rows also stand where a ramp ends, so that the cruising speed can be read from them. */
static void put_move(tracer *t, const sp_move *move, sp_time start, sp_time limit,
                     const char *element)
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
            put_row(t, MIN(time, limit), sp_segment_at(segment, share), element);
            done = share;
        }
    }
    put_row(t, limit, segment.to, element);
}

static void put_legs(tracer *t, const sp_toolpath *toolpath, const sp_run *run)
{
    const sp_time shift = run->start - toolpath->legs[run->first_leg].offset;
    for (const sp_leg *leg = &toolpath->legs[run->first_leg]; leg < &toolpath->legs[run->end_leg];
         leg++) {
        const char *element =
            leg->piece != SP_NONE ? t->elements[t->schedule->plan->pieces[leg->piece].element] : "";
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

static void put_run(tracer *t, const sp_run *run, bool opens, sp_arena *arena)
{
    const sp_scenario *scenario = t->schedule->scenario;
    const sp_activity *print = &t->schedule->activities[run->activity];
    const sp_job *job = &t->schedule->plan->jobs[print->job];
    if (opens) {
        g_autofree char *robot = sp_csv_cell(scenario->robots[print->robot].id);
        g_autofree char *position = sp_csv_cell(job->position.id);
        t->who = sp_arena_printf(arena, "%s,%s,", robot, position);
    }
    t->z = scenario->levels[job->position.level].z +
           (double)(run->layer + 1) * scenario->process.layer_height;
    if (opens || run->start > t->time) {
        put_row(t, run->start, run->from, "");
    }
    if (run->first_leg == run->end_leg) {
        put_row(t, run->end, run->to, "");
    }
    put_legs(t, &job->toolpath, run);
}

bool sp_schedule_write_trace(const sp_schedule *schedule, const char *path, sp_error **error)
{
    sp_outfile out;
    if (!sp_outfile_open(&out, path, error)) {
        return false;
    }
    const sp_scenario *scenario = schedule->scenario;
    g_autoptr(sp_arena) arena = sp_arena_new();
    tracer t = {.schedule = schedule,
                .stream = out.stream,
                .elements = SP_NEW(arena, const char *, scenario->element_count)};
    for (size_t i = 0; i < scenario->element_count; i++) {
        t.elements[i] = sp_arena_adopt(arena, sp_csv_cell(scenario->elements[i].id));
    }
    (void)fputs("t_s,robot,position,x_m,y_m,z_m,element\n", out.stream);
    for (size_t i = 0; i < schedule->run_count && !ferror(out.stream); i++) {
        const sp_run *run = &schedule->runs[i];
        put_run(&t, run, i == 0 || run[-1].activity != run->activity, arena);
    }
    return sp_outfile_commit(&out, error);
}
