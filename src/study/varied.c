#include "study/varied.h"

#include "base/copy.h"
#include "base/units.h"
#include "model/curing.h"
#include "model/gantry.h"
#include "model/halts.h"
#include "model/pump.h"
#include "model/rheology.h"
#include "model/weather.h"

#include <string.h>

/* Where a variation's value goes: to one of the two. */
typedef struct slot {
    size_t variation;
    sp_time *time;
    double *number;
} slot;

struct sp_varied {
    const sp_scenario *planned;
    sp_scenario *scenario;
    sp_robot *robots;
    sp_gantry *gantry; /* or NULL */
    sp_crane *cranes;
    sp_supply *supplies;
    sp_task *tasks;
    sp_rheology *rheology; /* or NULL */
    GArray *slots;
    bool retimes, warms, was_set;
    sp_weather *weather; /* these two are laid out anew for each temperature */
    sp_halts *halts;
    sp_arena *spells; /* owns their spells, from the second set of values on */
};

/* One variation, as its slots are sought. */
typedef struct search {
    sp_varied *varied;
    size_t index;
    const sp_variation *variation;
    const char *attribute;
    bool known;
    const char *lack; /* what the scenario would need for it */
} search;

static bool is_for(const search *s, const char *kind, const char *id)
{
    return g_str_equal(s->variation->kind, kind) &&
           (!s->variation->owner || g_strcmp0(s->variation->owner, id) == 0);
}

static bool offer(search *s, const char *attribute, slot place)
{
    if (!g_str_equal(s->attribute, attribute)) {
        return false;
    }
    place.variation = s->index;
    g_array_append_val(s->varied->slots, place);
    s->known = true;
    return true;
}

#define TIME(attribute, field) offer(s, attribute, (slot){.time = &(field)})
#define NUMBER(attribute, field) offer(s, attribute, (slot){.number = &(field)})

static void needs(search *s, bool offered, bool has, const char *lack)
{
    s->lack = offered && !has ? lack : s->lack;
}

static void offer_gate(search *s, const char *attribute, sp_time *age, double *strength)
{
    slot place = {0};
    place.time = age;
    if (offer(s, attribute, place)) {
        const char *const texts[] = {s->variation->min, s->variation->mode, s->variation->max};
        for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
            sp_complaint why;
            needs(s, true, !sp_units_parse(texts[i], SP_DIMENSION_PRESSURE, strength, &why),
                  "ages, not strengths");
        }
        *strength = 0;
    }
}

static void seek_in_process(search *s)
{
    sp_process *process = &s->varied->scenario->process;
    NUMBER("speed", process->speed);
    NUMBER("travel-speed", process->travel_speed);
    needs(s, TIME("layer-change", process->layer_change), process->layer_change > 0,
          "a layer-change of more than 0 s in <process>");
    s->varied->retimes = true;
}

static void seek_in_concrete(search *s)
{
    sp_scenario *scenario = s->varied->scenario;
    sp_rheology *rheology = s->varied->rheology;
    if (is_for(s, "material", NULL)) {
        TIME("min-layer-time", scenario->material.min_layer_time);
        TIME("max-layer-time", scenario->material.max_layer_time);
    }
    if (is_for(s, "material", NULL) && rheology) {
        TIME("min-layer-time", rheology->given_min);
        TIME("max-layer-time", rheology->given_max);
    }
    if (is_for(s, "curing", NULL)) {
        sp_curing *curing = &scenario->curing;
        offer_gate(s, "lift", &curing->lift, &curing->lift_strength);
        offer_gate(s, "bear", &curing->bear, &curing->bear_strength);
        offer_gate(s, "stand", &curing->stand, &curing->stand_strength);
    }
    if (is_for(s, "weather", NULL) && NUMBER("temperature", scenario->temperature)) {
        const sp_weather *weather = scenario->weather;
        needs(s, true, !weather || (!weather->climate.monthly && weather->series.count == 0),
              "one mean temperature in <weather>, not months or a series");
        s->varied->warms = true;
    }
}

static void seek_in_robot(search *s, sp_robot *robot)
{
    TIME("setup", robot->setup);
    TIME("restart", robot->restart);
    TIME("clean", robot->clean);
    NUMBER("drive-speed", robot->drive_speed);
    needs(s,
          TIME("breakdown-every", robot->breakdown.every) ||
              TIME("repair", robot->breakdown.duration),
          robot->breakdown.every > 0, "breakdown-every and repair on the machine");
    needs(s,
          TIME("blockage-every", robot->blockage.every) ||
              TIME("unblock", robot->blockage.duration),
          robot->blockage.every > 0, "blockage-every and unblock on the machine");
    if (robot->gantry) {
        TIME("erect", s->varied->gantry->erect);
        TIME("move", s->varied->gantry->move);
        TIME("dismantle", s->varied->gantry->dismantle);
    }
}

static void seek_in_crane(search *s, sp_crane *crane)
{
    static const char own[] = "a value of its own in <crane>";
    needs(s, TIME("lift-time", crane->lift_time), !sp_crane_has_speeds(crane),
          "a crane with no speeds; one with speeds has a rig-time");
    TIME("rig-time", crane->lift_time);
    needs(s, NUMBER("hoist-speed", crane->hoist_speed), crane->hoist_speed > 0, own);
    needs(s, NUMBER("trolley-speed", crane->trolley_speed), crane->trolley_speed > 0, own);
    needs(s, TIME("slew-time", crane->slew_time), crane->slew_time > 0, own);
}

static void seek_in_machines(search *s)
{
    const sp_varied *v = s->varied;
    const sp_scenario *scenario = v->scenario;
    for (size_t i = 0; i < scenario->robot_count; i++) {
        if (is_for(s, v->gantry ? "gantry" : "robot", v->robots[i].id)) {
            seek_in_robot(s, &v->robots[i]);
        }
    }
    /* A scenario may describe both kinds of machine, and only one of them works. */
    s->known |= g_str_equal(s->variation->kind, v->gantry ? "robot" : "gantry");
    for (size_t i = 0; i < scenario->crane_count; i++) {
        if (is_for(s, "crane", v->cranes[i].id)) {
            seek_in_crane(s, &v->cranes[i]);
        }
    }
    for (size_t i = 0; i < scenario->supply_count; i++) {
        if (is_for(s, "supply", v->supplies[i].id)) {
            needs(s, NUMBER("mixer-rate", v->supplies[i].rate), isfinite(v->supplies[i].rate),
                  "a mixer-rate in <supply>");
            TIME("refill", v->supplies[i].refill);
        }
    }
}

static void seek(search *s)
{
    sp_scenario *scenario = s->varied->scenario;
    if (is_for(s, "process", NULL)) {
        seek_in_process(s);
    }
    seek_in_concrete(s);
    seek_in_machines(s);
    if (is_for(s, "platform", NULL)) {
        TIME("fix-time", scenario->platform.fix_time);
    }
    if (is_for(s, "handling", NULL)) {
        TIME("turn-time", scenario->handling.turn_time);
    }
    for (sp_task *task = s->varied->tasks; task < s->varied->tasks + scenario->task_count; task++) {
        if (is_for(s, "task", task->id) && (s->variation->owner || task->role == SP_TASK_PLAIN)) {
            TIME("duration", task->duration);
            offer_gate(s, "wait", &task->wait, &task->wait_strength);
        }
    }
}

static bool add_variation(sp_varied *varied, size_t index, sp_error **error)
{
    const sp_variation *variation = &varied->planned->variations[index];
    search s = {varied, index, variation, strrchr(variation->key, '.') + 1, false, NULL};
    seek(&s);
    if (s.lack) {
        sp_error_add(error, SP_BAD_INPUT, varied->planned->origin, variation->key,
                     "it cannot vary as it stands");
        return sp_error_remedy(error, "It needs %s.", s.lack);
    }
    if (!s.known) {
        sp_error_add(error, SP_BAD_INPUT, varied->planned->origin, variation->key,
                     "it cannot vary while the plan stays the same");
        return sp_error_remedy(error, "Vary a speed, a duration, a curing age or the temperature "
                                      "of something in the plan; or try its values with `sweep`.");
    }
    return true;
}

#define COPY(items, count) sp_arena_copy(scenario->arena, items, count, sizeof *(items))

static void copy_parts(sp_varied *v)
{
    sp_scenario *scenario = v->scenario;
    scenario->robots = v->robots = COPY(scenario->robots, scenario->robot_count);
    scenario->cranes = v->cranes = COPY(scenario->cranes, scenario->crane_count);
    scenario->tasks = v->tasks = COPY(scenario->tasks, scenario->task_count);
    scenario->supplies = v->supplies = COPY(scenario->supplies, scenario->supply_count);
    for (sp_robot *robot = v->robots; robot < v->robots + scenario->robot_count; robot++) {
        robot->supply = robot->supply ? &v->supplies[robot->supply - v->planned->supplies] : NULL;
        if (robot->gantry) {
            robot->gantry = v->gantry = COPY(robot->gantry, 1);
        }
    }
    if (scenario->material.rheology) {
        scenario->material.rheology = v->rheology = COPY(scenario->material.rheology, 1);
    }
    if (scenario->weather) {
        scenario->weather = v->weather = COPY(scenario->weather, 1);
    }
    if (scenario->halts) {
        scenario->halts = v->halts = COPY(scenario->halts, 1);
    }
}

sp_varied *sp_varied_new(const sp_scenario *planned, sp_error **error)
{
    sp_varied *varied = g_new(sp_varied, 1);
    *varied = (sp_varied){
        .planned = planned, .scenario = sp_scenario_derive(planned), .slots = SP_ARRAY_OF(slot)};
    copy_parts(varied);
    bool sound = true;
    /* What is said of one by its id comes last, and so holds over what is said of its kind. */
    for (int by_id = 0; by_id <= 1; by_id++) {
        for (size_t i = 0; i < planned->variation_count; i++) {
            if ((planned->variations[i].owner != NULL) == by_id) {
                sound &= add_variation(varied, i, error);
            }
        }
    }
    if (!sound) {
        g_clear_pointer(&varied, sp_varied_free);
    }
    return varied;
}

void sp_varied_free(sp_varied *varied)
{
    if (varied) {
        sp_arena_free(varied->spells);
        sp_scenario_free(varied->scenario);
        g_array_unref(varied->slots);
        g_free(varied);
    }
}

sp_scenario *sp_varied_scenario(const sp_varied *varied)
{
    return varied->scenario;
}

bool sp_varied_retimes(const sp_varied *varied)
{
    return varied->retimes;
}

static void age_by_strength(const sp_scenario *scenario, sp_time *age, double strength)
{
    *age = strength > 0 ? sp_curing_age(scenario, strength) : *age;
}

/* The first values go into the scenario's own arena, so that a share of it stays whole. */
static sp_arena *room_for_spells(sp_varied *v)
{
    g_clear_pointer(&v->spells, sp_arena_free);
    v->spells = v->was_set ? sp_arena_new() : NULL;
    return v->spells ? v->spells : v->scenario->arena;
}

static void follow_temperature(sp_varied *v)
{
    sp_scenario *scenario = v->scenario;
    sp_arena *arena = room_for_spells(v);
    if (v->weather) {
        for (size_t i = 0; i < SP_MONTHS; i++) {
            v->weather->climate.temperatures[i] = scenario->temperature;
        }
        sp_weather_lay_out(v->weather, scenario->calendar.start, scenario->material.activation,
                           arena);
        scenario->temperature = v->weather->spells[0].temperature;
    }
    if (v->halts) {
        sp_halts_foresee(v->halts, scenario, arena);
    }
    sp_curing *curing = &scenario->curing;
    age_by_strength(scenario, &curing->lift, curing->lift_strength);
    age_by_strength(scenario, &curing->bear, curing->bear_strength);
    age_by_strength(scenario, &curing->stand, curing->stand_strength);
    for (size_t i = 0; i < scenario->task_count; i++) {
        age_by_strength(scenario, &v->tasks[i].wait, v->tasks[i].wait_strength);
    }
}

bool sp_varied_set(sp_varied *varied, const double *values, sp_error **error)
{
    sp_scenario *scenario = varied->scenario;
    for (size_t i = 0; i < varied->slots->len; i++) {
        const slot *place = &g_array_index(varied->slots, slot, i);
        if (place->time) {
            *place->time = sp_time_from_seconds(values[place->variation]);
        } else {
            *place->number = values[place->variation];
        }
    }
    const sp_speeds speeds = sp_pump_speeds(scenario);
    if (scenario->process.speed != varied->planned->process.speed) {
        scenario->process.speed = CLAMP(scenario->process.speed, speeds.least, speeds.most);
    }
    sp_rheology_narrow(&scenario->material, &scenario->process);
    if (varied->warms) {
        follow_temperature(varied);
    }
    varied->was_set = true;
    const sp_material *mix = &scenario->material;
    if (!mix->rheology && mix->min_layer_time > mix->max_layer_time) {
        sp_error_add(error, SP_IMPOSSIBLE, scenario->origin, NULL,
                     "min-layer-time is drawn longer than max-layer-time");
        return sp_error_remedy(error, "Keep their ranges apart.");
    }
    return sp_rheology_check(scenario, error) &&
           (!varied->warms || sp_curing_check(scenario, error));
}
