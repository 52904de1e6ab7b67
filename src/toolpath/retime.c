/*
 * A stretch is a row of legs of one kind: one piece's beads, travel, or a pause. Times are scaled
 * from the start of their stretch, so that a condensed toolpath rounds just as the whole one does.
 */
#include "toolpath/retime.h"

#include "base/copy.h"
#include "toolpath/axes.h"

typedef enum stretch_kind {
    BEAD,
    TRAVEL,
    HOP, /* the rise over a taller part, or the way down */
    LAYER_CHANGE,
} stretch_kind;

typedef struct stretch {
    size_t first, end, band;
    stretch_kind kind;
} stretch;

struct sp_retiming {
    sp_toolpath planned;
    const sp_process *process; /* as planned */
    const sp_robot *robot;
    bool even;
    const stretch *stretches;
    size_t stretch_count;
    size_t *heads; /* for each leg, the first of its stretch */

    double scale;   /* of the time along a bead */
    sp_time *doubt; /* for each leg, the most that a point in it is off that scale; NULL if even */
    sp_move *moves; /* NULL if they are left as planned */
    sp_leg *legs;
    sp_band *bands;
    sp_bond *bonds;
};

bool sp_retime_is_even(const sp_toolpath *toolpath, const sp_process *process,
                       const sp_robot *robot)
{
    bool even =
        process->acceleration == 0 && !(robot->linkage && sp_linkage_has_speeds(robot->linkage));
    for (sp_axis axis = 0; robot->gantry && axis < SP_AXIS_COUNT; axis++) {
        even &= isinf(robot->gantry->speed[axis]) && isinf(robot->gantry->acceleration[axis]);
    }
    for (size_t i = 0; i < toolpath->band_count; i++) {
        even &= toolpath->bands[i].speed == 0;
    }
    return even;
}

static stretch_kind kind_of(const sp_toolpath *toolpath, const sp_band *band, size_t leg)
{
    if (toolpath->legs[leg].piece != SP_NONE) {
        return BEAD;
    }
    if (toolpath->moves[toolpath->legs[leg].first_move].cruise > 0) {
        return TRAVEL;
    }
    return leg + 1 == band->leave ? LAYER_CHANGE : HOP;
}

static const stretch *list_stretches(const sp_toolpath *toolpath, size_t *heads, size_t *count,
                                     sp_arena *arena)
{
    g_autoptr(GArray) list = SP_ARRAY_OF(stretch);
    for (size_t b = 0; b < toolpath->band_count; b++) {
        const sp_band *band = &toolpath->bands[b];
        for (size_t leg = band->again; leg < band->end; leg++) {
            const stretch next = {leg, leg + 1, b, kind_of(toolpath, band, leg)};
            stretch *last = leg == band->again || leg == band->body || leg == band->leave
                                ? NULL
                                : &g_array_index(list, stretch, list->len - 1);
            if (last && last->kind == next.kind &&
                toolpath->legs[leg - 1].piece == toolpath->legs[leg].piece) {
                last->end++;
                heads[leg] = last->first;
            } else {
                g_array_append_val(list, next);
                heads[leg] = leg;
            }
        }
    }
    return sp_arena_copy_array(arena, list, count);
}

/* What turns a bond of two legs into one of their stretches. */
static sp_time lead_of(const sp_leg *upper, const size_t *upper_heads, const sp_leg *lower,
                       const size_t *lower_heads, sp_bond bond)
{
    return upper[bond.leg].offset - upper[upper_heads[bond.leg]].offset -
           (lower[bond.below].offset - lower[lower_heads[bond.below]].offset);
}

static void join_bond(GArray *bonds, size_t first, sp_bond bond)
{
    for (size_t i = bonds->len; i-- > first;) {
        sp_bond *same = &g_array_index(bonds, sp_bond, i);
        if (same->leg == bond.leg && same->below == bond.below) {
            same->least = MIN(same->least, bond.least);
            same->most = MAX(same->most, bond.most);
            return;
        }
        if (same->leg != bond.leg) {
            break;
        }
    }
    g_array_append_val(bonds, bond);
}

sp_toolpath sp_retime_condense(const sp_toolpath *toolpath, sp_arena *arena)
{
    g_autoptr(sp_arena) scratch = sp_arena_new();
    sp_toolpath brief = *toolpath;
    size_t *heads = SP_NEW(scratch, size_t, toolpath->leg_count);
    size_t *numbers = SP_NEW(scratch, size_t, toolpath->leg_count + 1);
    const stretch *stretches = list_stretches(toolpath, heads, &brief.leg_count, scratch);
    sp_leg *legs = SP_NEW(arena, sp_leg, brief.leg_count + 1);
    for (size_t i = 0; i < brief.leg_count; i++) {
        legs[i] = toolpath->legs[stretches[i].first];
        legs[i].end_move = toolpath->legs[stretches[i].end].first_move;
        numbers[stretches[i].first] = i;
    }
    legs[brief.leg_count] = toolpath->legs[toolpath->leg_count];
    numbers[toolpath->leg_count] = brief.leg_count;

    g_autoptr(GArray) bonds = SP_ARRAY_OF(sp_bond);
    sp_band *bands = SP_NEW(arena, sp_band, brief.band_count);
    for (size_t b = 0; b < brief.band_count; b++) {
        const sp_band *whole = &toolpath->bands[b];
        bands[b] = *whole;
        bands[b].again = numbers[whole->again];
        bands[b].body = numbers[whole->body];
        bands[b].leave = numbers[whole->leave];
        bands[b].end = numbers[whole->end];
        bands[b].first_bond = bonds->len;
        for (size_t i = whole->first_bond; i < whole->end_bond; i++) {
            const sp_bond bond = toolpath->bonds[i];
            const sp_time lead = lead_of(toolpath->legs, heads, toolpath->legs, heads, bond);
            join_bond(bonds, bands[b].first_bond,
                      (sp_bond){numbers[heads[bond.leg]], numbers[heads[bond.below]],
                                bond.least + lead, bond.most + lead});
        }
        bands[b].end_bond = bonds->len;
    }
    brief.legs = legs;
    brief.bands = bands;
    brief.bonds = sp_arena_copy_array(arena, bonds, &brief.bond_count);
    return brief;
}

sp_retiming *sp_retiming_new(const sp_toolpath *planned, const sp_process *process,
                             const sp_robot *robot, bool moves, sp_arena *arena)
{
    sp_retiming *r = SP_NEW(arena, sp_retiming, 1);
    *r = (sp_retiming){
        .planned = *planned,
        .process = process,
        .robot = robot,
        .even = sp_retime_is_even(planned, process, robot),
        .heads = SP_NEW(arena, size_t, planned->leg_count),
        .legs = sp_arena_copy(arena, planned->legs, planned->leg_count + 1, sizeof(sp_leg)),
        .bands = sp_arena_copy(arena, planned->bands, planned->band_count, sizeof(sp_band)),
        .bonds = SP_NEW(arena, sp_bond, planned->bond_count)};
    r->stretches = list_stretches(planned, r->heads, &r->stretch_count, arena);
    r->doubt = r->even ? NULL : SP_NEW(arena, sp_time, planned->leg_count);
    if (moves || !r->even) {
        r->moves = sp_arena_copy(arena, planned->moves, planned->move_count, sizeof(sp_move));
    }
    return r;
}

/* To the nearest microsecond, without the call that llround is. */
static sp_time scaled(sp_time time, double scale)
{
    return (sp_time)((double)time * scale + (time < 0 ? -0.5 : 0.5));
}

/* A pause that a gantry's upright axis may have set is never shortened. */
static double scale_of(const sp_retiming *r, const sp_process *process, const stretch *own)
{
    const double travel = r->process->travel_speed / process->travel_speed;
    if (own->kind == LAYER_CHANGE) {
        const double rise = sp_axes_rise_seconds(r->robot, process->layer_height);
        return fmax(sp_time_seconds(process->layer_change), rise) /
               fmax(sp_time_seconds(r->process->layer_change), rise);
    }
    if (own->kind == HOP && sp_axes_rise_seconds(r->robot, process->layer_height) > 0) {
        return fmax(travel, 1);
    }
    return own->kind == BEAD ? r->scale : travel;
}

static void scale_stretch(const sp_retiming *r, const stretch *own, double scale)
{
    const sp_leg *old = r->planned.legs;
    for (size_t leg = own->first + 1; leg <= own->end; leg++) {
        r->legs[leg].offset =
            r->legs[own->first].offset + scaled(old[leg].offset - old[own->first].offset, scale);
    }
    for (size_t i = old[own->first].first_move; r->moves && i < old[own->end].first_move; i++) {
        sp_move *move = &r->moves[i];
        move->entry = move->cruise = move->exit =
            own->kind <= TRAVEL ? r->planned.moves[i].cruise / scale : 0;
        move->seconds = r->planned.moves[i].seconds * scale;
    }
}

static void plan_stretch(const sp_retiming *r, const sp_process *process, const stretch *own)
{
    const sp_toolpath *old = &r->planned;
    const size_t first = old->legs[own->first].first_move;
    const size_t end = old->legs[own->end].first_move;
    const double slowed = r->bands[own->band].speed;
    const double laying = slowed > 0 ? slowed : process->speed;
    for (size_t i = first; i < end; i++) {
        r->moves[i] = old->moves[i];
    }
    if (own->kind == BEAD ? r->scale == 1 : process->travel_speed == r->process->travel_speed) {
        for (size_t leg = own->first; leg < own->end; leg++) {
            r->doubt[leg] = 0;
            r->legs[leg + 1].offset = r->legs[leg].offset + sp_toolpath_time(old, leg, leg + 1);
        }
        return;
    }
    sp_motion_again(&(sp_mover){process, r->robot, old->base}, &r->moves[first], end - first,
                    own->kind == BEAD ? laying : process->travel_speed);
    double seconds = 0;
    for (size_t leg = own->first; leg < own->end; leg++) {
        double off = 0;
        for (size_t i = old->legs[leg].first_move; i < old->legs[leg].end_move; i++) {
            seconds += r->moves[i].seconds;
            off += fabs(r->moves[i].seconds - old->moves[i].seconds * r->scale);
        }
        r->doubt[leg] = sp_time_from_seconds(off);
        r->legs[leg + 1].offset = r->legs[own->first].offset + sp_time_from_seconds(seconds);
    }
}

static sp_bond scaled_bond(sp_bond bond, double scale, sp_time doubt)
{
    return (sp_bond){bond.leg, bond.below, scaled(bond.least, scale) - doubt,
                     scaled(bond.most, scale) + doubt};
}

sp_bond sp_retime_bond(const sp_retiming *above, const sp_retiming *below, sp_bond bond)
{
    if (above->even && below->even) {
        const sp_time old =
            lead_of(above->planned.legs, above->heads, below->planned.legs, below->heads, bond);
        const sp_time lead = lead_of(above->legs, above->heads, below->legs, below->heads, bond);
        return (sp_bond){bond.leg, bond.below, scaled(bond.least + old, above->scale) - lead,
                         scaled(bond.most + old, above->scale) - lead};
    }
    const sp_time doubt =
        (above->doubt ? above->doubt[bond.leg] : 0) + (below->doubt ? below->doubt[bond.below] : 0);
    return scaled_bond(bond, above->scale, doubt);
}

/* A band that the plan slows keeps its speed, unless the nozzle is slower still. */
static void note_slowing(const sp_retiming *r, const sp_process *process, size_t index)
{
    const sp_band *old = &r->planned.bands[index];
    sp_band *band = &r->bands[index];
    band->speed = old->speed < process->speed ? old->speed : 0;
    const double saved = old->bead_length * (1 / r->process->speed - 1 / process->speed);
    band->slowed = band->speed > 0 ? MAX(0, old->slowed + scaled(SP_SECOND, saved)) : 0;
}

sp_toolpath sp_retime(sp_retiming *retiming, const sp_process *process)
{
    sp_retiming *r = retiming;
    r->scale = r->process->speed / process->speed;
    for (size_t i = 0; !r->even && i < r->planned.band_count; i++) {
        note_slowing(r, process, i);
    }
    for (const stretch *own = r->stretches; own < r->stretches + r->stretch_count; own++) {
        if (r->even || own->kind > TRAVEL) {
            scale_stretch(r, own, scale_of(r, process, own));
        } else {
            plan_stretch(r, process, own);
        }
    }
    const bool condensed = r->even && r->stretch_count == r->planned.leg_count;
    for (size_t i = 0; i < r->planned.bond_count; i++) {
        const sp_bond bond = r->planned.bonds[i];
        r->bonds[i] = condensed ? scaled_bond(bond, r->scale, 0) : sp_retime_bond(r, r, bond);
    }
    sp_toolpath toolpath = r->planned;
    toolpath.moves = r->moves ? r->moves : toolpath.moves;
    toolpath.legs = r->legs;
    toolpath.bands = r->bands;
    toolpath.bonds = r->bonds;
    return toolpath;
}
