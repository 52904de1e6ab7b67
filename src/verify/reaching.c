/* An arm passes over what stands between its base and its bead, or else the plan warns of it. */
#include "verify/standing.h"

/* One layer in so many is read. */
enum {
    LAYER_STRIDE = 8
};

typedef struct sight {
    const sp_hearing *hearing;
    const sp_standing *chords;
    sp_segment arm;
    double z; /* of the arm */
    sp_time time;
    size_t element;
} sight;

/* An arm that grazes the end of a wall, or ends at its face, is let pass. */
static bool stands_between(size_t index, void *data)
{
    sight *look = data;
    const sp_standing *wall = &look->chords[index];
    const sp_process *process = &look->hearing->scenario->process;
    if (wall->top <= look->z || wall->foot >= look->z ||
        sp_segment_gap(wall->line, look->arm) > 0 ||
        sp_segment_distance(wall->line, look->arm.to) < process->bead_width ||
        fmin(sp_segment_distance(look->arm, wall->line.from),
             sp_segment_distance(look->arm, wall->line.to)) < SP_SLACK_LENGTH) {
        return false;
    }
    look->element = wall->piece->element;
    return sp_standing_top(look->hearing, wall, look->time) > look->z;
}

static bool is_warned_of(const sp_schedule *schedule, const sp_job *job)
{
    for (size_t i = 0; i < schedule->finding_count; i++) {
        const sp_finding *finding = &schedule->findings[i];
        for (size_t p = job->first_piece;
             p < job->end_piece && g_str_equal(finding->code, "arm-through-wall"); p++) {
            const size_t element = schedule->plan->pieces[p].element;
            if (g_strcmp0(finding->element, schedule->scenario->elements[element].id) == 0) {
                return true;
            }
        }
    }
    return false;
}

static void judge_job(const sp_hearing *h, const sp_presence *own)
{
    const sp_robot *robot = &h->scenario->robots[own->robot];
    const sp_position *position = sp_hearing_position(h, own->job);
    const sp_process *process = &h->scenario->process;
    g_autoptr(GArray) chords = sp_standing_list(h, own);
    g_autoptr(sp_index) index = sp_standing_index(chords);
    for (size_t i = 0; i < own->print_count && chords->len > 0; i++) {
        const sp_track track = h->tracks[own->prints[i]];
        for (size_t k = 1; k < track.count; k++) {
            const sp_mark *to = &track.marks[k];
            const double height = to->z - h->scenario->levels[position->level].z;
            if (to->element == SP_NONE || sp_process_layers(process, height) % LAYER_STRIDE != 1) {
                continue;
            }
            sight look = {
                .hearing = h,
                .chords = (void *)chords->data,
                .arm = sp_segment_line(position->at, sp_point_between(to[-1].at, to->at, 0.5)),
                .z = to->z + robot->nozzle_length + 2 * process->layer_height,
                .time = to[-1].time};
            if (sp_index_search(index, look.arm, SP_EPSILON, stands_between, &look)) {
                sp_hearing_breach(h, "rule-reach", look.time,
                                  "the arm of %s passes through %s, and no warning says so",
                                  robot->id, h->scenario->elements[look.element].id);
                return;
            }
        }
    }
}

void sp_judge_reaching(const sp_hearing *h)
{
    for (size_t job = 0; job < h->schedule->plan->job_count; job++) {
        const sp_presence *own = &h->presences[job];
        if (own->robot != SP_NONE && !h->scenario->robots[own->robot].gantry &&
            !is_warned_of(h->schedule, &h->schedule->plan->jobs[job])) {
            judge_job(h, own);
        }
    }
}
