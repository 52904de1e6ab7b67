#include "sim/ways.h"

#include "geometry/router.h"
#include "sim/passing.h"

sp_box sp_ways_box(const sp_plan *plan)
{
    sp_box box = sp_box_empty();
    for (size_t i = 0; i < plan->piece_count; i++) {
        box = sp_box_union(box, plan->pieces[i].box);
    }
    for (size_t i = 0; i < plan->job_count; i++) {
        box = sp_box_with(box, plan->jobs[i].position.at);
    }
    return box;
}

static bool is_forbidden(const sp_scenario *scenario, sp_point place, double berth)
{
    bool forbidden = false;
    for (size_t i = 0; i < scenario->no_go_count; i++) {
        forbidden |=
            sp_box_overlaps(sp_curve_box(&scenario->no_gos[i]), sp_box_around(place, berth));
    }
    return forbidden;
}

/*
 * The nearest place to park: outside the building's box, by the robot's width and clearance, and on
 * a side with no no-go area if there is one.
 */
static sp_point parking(const sp_site *site, size_t robot, sp_point near)
{
    const sp_robot *machine = &site->scenario->robots[robot];
    const sp_box box = sp_box_grown(site->box, machine->width + machine->clearance +
                                                   site->scenario->process.bead_width);
    if (!sp_box_overlaps(box, sp_box_around(near, 0))) {
        return near;
    }
    const sp_point sides[] = {
        {box.min.x, near.y}, {box.max.x, near.y}, {near.x, box.min.y}, {near.x, box.max.y}};
    const double across = sp_point_distance(box.min, box.max);
    sp_point best = near;
    double least = INFINITY;
    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
        const double cost = sp_point_distance(near, sides[i]) +
                            (is_forbidden(site->scenario, sides[i], machine->width) ? across : 0);
        best = cost < least ? sides[i] : best;
        least = fmin(least, cost);
    }
    return best;
}

static sp_point place_of(const sp_site *site, size_t robot, size_t job, sp_point near)
{
    return job != SP_NONE ? site->plan->jobs[job].position.at : parking(site, robot, near);
}

sp_segment sp_ways_lift(const sp_site *site, size_t robot, size_t from, size_t to, size_t crane)
{
    const sp_crane *machine = &site->scenario->cranes[crane];
    const sp_point near =
        machine->fixed ? machine->mast : site->plan->jobs[from != SP_NONE ? from : to].position.at;
    return sp_segment_line(place_of(site, robot, from, near), place_of(site, robot, to, near));
}

/* The search for a way, among what lies in a window. */
typedef struct drive {
    const sp_site *site;
    size_t robot, to, level;
    sp_segment ends;
    double berth; /* from a bead's centre line */
    sp_box window;
    GArray *key;
    bool round_arms;
} drive;

static bool is_at_height(const sp_site *site, size_t robot, double z, const sp_piece *piece,
                         const sp_stroke *stroke)
{
    const sp_scenario *scenario = site->scenario;
    const double layer = scenario->process.layer_height;
    const double base = scenario->levels[scenario->elements[piece->element].level].z - z;
    return !stroke->inner && base + (double)stroke->end_layer * layer > layer / 2 &&
           base + (double)stroke->first_layer * layer < scenario->robots[robot].height;
}

/*
 * A part is in the way from its position's setup on, and a prefab until it is lifted. Without
 * `walls`, the pieces go into the key.
 */
static void list_walls(const drive *d, GArray *walls)
{
    const sp_site *site = d->site;
    for (size_t i = 0; i < site->plan->piece_count; i++) {
        const sp_piece *piece = &site->plan->pieces[i];
        if (site->job_times[piece->job].setup == SP_NEVER ||
            site->element_times[piece->element].taken != SP_NONE ||
            !sp_box_overlaps(d->window, piece->box)) {
            continue;
        }
        for (size_t k = 0; k < piece->stroke_count; k++) {
            if (!is_at_height(site, d->robot, site->scenario->levels[d->level].z, piece,
                              &piece->strokes[k])) {
                continue;
            }
            if (!walls) {
                sp_memo_key_add(d->key, i);
                break;
            }
            g_array_append_vals(walls, &piece->strokes[k].curve, 1);
        }
    }
}

static void list_edges(const sp_site *site, size_t index, GArray *walls)
{
    const sp_level *level = &site->scenario->levels[index];
    if (level->on_count > 0) {
        const sp_deck *deck = &site->plan->decks[index];
        g_array_append_vals(walls, deck->edges, (guint)deck->edge_count);
    }
    g_array_append_vals(walls, level->voids, (guint)level->void_count);
    g_array_append_vals(walls, site->scenario->no_gos, (guint)site->scenario->no_go_count);
}

static bool is_on_platform(const sp_site *site, size_t job)
{
    return job != SP_NONE && site->plan->jobs[job].platform;
}

/* The level whose floor both places lie on, or SP_NONE. Off the building is on the ground. */
static size_t common_level(const sp_site *site, size_t from, size_t to)
{
    if (is_on_platform(site, from) || is_on_platform(site, to)) {
        return SP_NONE;
    }
    const size_t level = site->plan->jobs[from != SP_NONE ? from : to].position.level;
    if (from == SP_NONE || to == SP_NONE) {
        return site->scenario->levels[level].on_count == 0 ? level : SP_NONE;
    }
    return site->plan->jobs[to].position.level == level ? level : SP_NONE;
}

/* A job is known by its first piece, which stays the same when a search reorders the jobs. */
static size_t name_of(const sp_site *site, size_t job)
{
    return job != SP_NONE ? site->plan->jobs[job].first_piece : SP_NONE;
}

/* The job where another robot stands or is bound, if its arm could reach into the window. */
static const sp_job *job_beside(const drive *d, size_t other)
{
    const sp_scenario *scenario = d->site->scenario;
    const size_t at = d->site->robots[other].at;
    if (other == d->robot || at == SP_NONE) {
        return NULL;
    }
    const sp_job *job = &d->site->plan->jobs[at];
    const double range = sp_robot_span(&scenario->robots[other]) +
                         scenario->robots[other].clearance + scenario->robots[d->robot].clearance;
    return sp_passing_is_level_with(scenario, d->robot, d->level, job) &&
                   sp_box_overlaps(d->window, sp_box_around(job->position.at, range))
               ? job
               : NULL;
}

static bool is_at_work(const sp_site *site, size_t robot)
{
    const sp_job_times *times = &site->job_times[site->robots[robot].at];
    return times->setup < SP_NEVER && times->done == SP_NEVER;
}

static const sp_way *seek(const drive *d, sp_arena *arena)
{
    const sp_site *site = d->site;
    const sp_scenario *scenario = site->scenario;
    const sp_segment ends = d->ends;
    const double berth = d->berth;
    g_autoptr(sp_arena) scratch = sp_arena_new();
    g_autoptr(GArray) walls = SP_ARRAY_OF(sp_curve);
    list_walls(d, walls);
    list_edges(site, d->level, walls);
    for (size_t r = 0; r < scenario->robot_count; r++) {
        const sp_job *job = job_beside(d, r);
        if (job) {
            const sp_curve base = sp_passing_base(scenario, d->robot, job, ends, berth, scratch);
            g_array_append_val(walls, base);
        }
        if (job && d->round_arms && is_at_work(site, r)) {
            const sp_curve arm = sp_passing_arm(scenario, d->robot, job, berth, scratch);
            g_array_append_val(walls, arm);
        }
    }
    g_autoptr(sp_router) router =
        sp_router_new((void *)walls->data, walls->len, berth, ends.from, INFINITY);
    g_autoptr(GArray) points = SP_ARRAY_OF(sp_point);
    g_array_append_vals(points, &ends.from, 1);
    sp_way *way = SP_NEW(arena, sp_way, 1);
    if (sp_router_find(router, ends.from, ends.to, points)) {
        way->points = sp_arena_copy_array(arena, points, &way->count);
    }
    return way;
}

static const sp_way *find(const drive *d)
{
    const sp_way *way = sp_memo_find(d->site->plan->memo, d->key);
    if (!way) {
        sp_arena *arena = sp_arena_new();
        way = sp_memo_keep(d->site->plan->memo, d->key, seek(d, arena), arena);
    }
    return way;
}

static bool crosses_an_arm(const drive *d, const sp_way *way)
{
    for (size_t r = 0; r < d->site->scenario->robot_count; r++) {
        const sp_job *job = job_beside(d, r);
        if (job && is_at_work(d->site, r) &&
            sp_passing_crosses(d->site->scenario, d->robot, way->points, way->count, job)) {
            return true;
        }
    }
    return false;
}

static const sp_way NO_WAY = {0};

static const sp_way *find_in_window(drive *d)
{
    const sp_site *site = d->site;
    sp_memo_key_add(g_array_set_size(d->key, 0), SP_MEMO_DRIVE);
    sp_memo_key_add(d->key, d->robot);
    sp_memo_key_add(d->key, name_of(site, d->to));
    for (size_t r = 0; r < site->scenario->robot_count; r++) {
        const bool matters = r == d->robot || job_beside(d, r);
        sp_memo_key_add(d->key, matters ? name_of(site, site->robots[r].at) : SP_NONE);
    }
    list_walls(d, NULL);
    d->round_arms = false;
    const sp_way *way = find(d);
    if (!crosses_an_arm(d, way)) {
        return way;
    }
    d->round_arms = true;
    sp_memo_key_add(d->key, SP_NONE);
    for (size_t r = 0; r < site->scenario->robot_count; r++) {
        const sp_job *job = job_beside(d, r);
        sp_memo_key_add(d->key, job && is_at_work(site, r) ? (size_t)job->toolpath.legs : 0);
    }
    way = find(d);
    return crosses_an_arm(d, way) ? &NO_WAY : way;
}

static bool holds(sp_box outer, sp_box inner)
{
    return outer.min.x <= inner.min.x && outer.min.y <= inner.min.y && outer.max.x >= inner.max.x &&
           outer.max.y >= inner.max.y;
}

/*
 * What lies outside the window can only block ways. So where there is none, or the shortest keeps
 * within the window, that is the answer for the whole site.
 */
const sp_way *sp_ways_drive(const sp_site *site, size_t robot, size_t to)
{
    const size_t from = site->robots[robot].at;
    const size_t level = common_level(site, from, to);
    if (level == SP_NONE) {
        return &NO_WAY;
    }
    const sp_point near = site->plan->jobs[from != SP_NONE ? from : to].position.at;
    g_autoptr(GArray) key = SP_ARRAY_OF(size_t);
    drive d = {
        .site = site,
        .robot = robot,
        .to = to,
        .level = level,
        .ends = sp_segment_line(place_of(site, robot, from, near), place_of(site, robot, to, near)),
        .berth = (site->scenario->robots[robot].width + site->scenario->process.bead_width) / 2,
        .key = key};
    d.window = sp_box_grown(sp_segment_box(d.ends), site->scenario->robots[robot].reach);
    while (true) {
        const sp_way *way = find_in_window(&d);
        sp_box needed = d.window;
        for (size_t i = 0; i < way->count; i++) {
            needed = sp_box_union(needed, sp_box_around(way->points[i], d.berth));
        }
        if (holds(d.window, needed)) {
            return way;
        }
        d.window = sp_box_grown(needed, sp_point_distance(needed.min, needed.max) / 2);
    }
}

double sp_way_length(const sp_way *way)
{
    double length = 0;
    for (size_t i = 1; i < way->count; i++) {
        length += sp_point_distance(way->points[i - 1], way->points[i]);
    }
    return length;
}
