/* Finds circles in what waits for what: tasks, steps, parts, levels, and turns in the order. */
#include "model/validate.h"

#include <limits.h>
#include <string.h>

enum {
    MOST_NAMES_SHOWN = 12
};

typedef struct event {
    const char *id;
    sp_origin origin;
    GArray *awaits; /* of size_t */
    size_t next;    /* the first of them that the search has yet to follow */
    enum {
        UNSEEN,
        ON_PATH,
        SETTLED,
    } state;
} event;

/* The events of each kind follow one another in one array, with the tasks first. */
typedef struct network {
    event *events;
    size_t steps, elements, floors, level_starts, level_ends, positions, count;
    const sp_scenario *scenario;
    size_t *turns; /* for each event its place in the order, from 1; NULL until that is added */
} network;

static void add_wait(network *net, size_t waiting, size_t awaited)
{
    g_array_append_val(net->events[waiting].awaits, awaited);
}

static void add_levels(network *net, const sp_scenario *scenario)
{
    for (size_t i = 0; i < scenario->level_count; i++) {
        const sp_level *level = &scenario->levels[i];
        event *start = &net->events[net->level_starts + i];
        event *end = &net->events[net->level_ends + i];
        start->id = end->id = level->id;
        start->origin = end->origin = level->origin;
        add_wait(net, net->level_ends + i, net->level_starts + i);
        for (size_t k = 0; k < level->on_count; k++) {
            add_wait(net, net->level_starts + i, net->level_ends + level->on[k]);
        }
    }
}

static void add_elements(network *net, const sp_scenario *scenario)
{
    for (size_t i = 0; i < scenario->element_count; i++) {
        const sp_element *element = &scenario->elements[i];
        const size_t self = net->elements + i;
        net->events[self].id = element->id;
        net->events[self].origin = element->origin;
        add_wait(net, self, net->level_starts + element->level);
        if (element->kind == SP_ELEMENT_PREFAB) {
            add_wait(net, self, net->level_starts + element->install_on);
            add_wait(net, net->level_ends + element->install_on, self);
        } else {
            add_wait(net, net->level_ends + element->level, self);
        }
    }
}

static void add_floors(network *net, const sp_scenario *scenario)
{
    for (size_t i = 0; i < scenario->floor_count; i++) {
        const sp_flooring *floor = &scenario->floors[i];
        const size_t self = net->floors + i;
        net->events[self].id = floor->id;
        net->events[self].origin = floor->origin;
        add_wait(net, self, net->level_starts + floor->level);
        add_wait(net, self, net->level_starts + floor->install_on);
        add_wait(net, net->level_ends + floor->install_on, self);
    }
}

/* An element waits at least until the first step that may print it. */
static void add_steps_before_elements(network *net, const sp_scenario *scenario, sp_arena *arena)
{
    size_t *of_level = SP_NEW(arena, size_t, scenario->level_count);
    size_t *of_element = SP_NEW(arena, size_t, scenario->element_count);
    memset(of_level, UCHAR_MAX, scenario->level_count * sizeof *of_level); /* SP_NONE */
    memset(of_element, UCHAR_MAX, scenario->element_count * sizeof *of_element);
    for (size_t i = 0; i < scenario->position_count; i++) {
        const sp_position *position = &scenario->positions[i];
        const size_t step = position->step == SP_NONE ? 0 : position->step;
        of_level[position->level] = MIN(of_level[position->level], step);
        for (size_t k = 0; k < position->print_count; k++) {
            of_element[position->prints[k]] = MIN(of_element[position->prints[k]], step);
        }
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        const size_t level = scenario->elements[i].level;
        /* A position that the planner adds is in no step. */
        const size_t unlisted = scenario->levels[level].more_positions ? SP_NONE : of_level[level];
        const size_t step = of_element[i] != SP_NONE ? of_element[i] : unlisted;
        if (step != SP_NONE && step > 0) {
            add_wait(net, net->elements + i, net->steps + step - 1);
        }
    }
}

static void add_steps(network *net, const sp_scenario *scenario)
{
    for (size_t i = 0; i < scenario->step_count; i++) {
        net->events[net->steps + i].id = scenario->steps[i].id;
        net->events[net->steps + i].origin = scenario->steps[i].origin;
        if (i > 0) {
            add_wait(net, net->steps + i, net->steps + i - 1);
        }
    }
    for (size_t i = 0; i < scenario->position_count; i++) {
        const sp_position *position = &scenario->positions[i];
        if (position->step != SP_NONE) {
            add_wait(net, net->steps + position->step, net->level_starts + position->level);
        }
    }
}

static void add_task(network *net, const sp_scenario *scenario, size_t self)
{
    const sp_task *task = &scenario->tasks[self];
    net->events[self].id = task->id;
    net->events[self].origin = task->origin;
    const size_t firsts[] = {[SP_AFTER_TASK] = 0,
                             [SP_AFTER_ELEMENT] = net->elements,
                             [SP_AFTER_LEVEL] = net->level_ends,
                             [SP_AFTER_FLOOR] = net->floors};
    for (size_t i = 0; i < task->after_count; i++) {
        add_wait(net, self, firsts[task->after[i].kind] + task->after[i].index);
    }
    if (task->on == SP_NONE) {
        return;
    }
    add_wait(net, self, net->level_ends + task->on);
    for (size_t i = 0; i < scenario->level_count; i++) {
        for (size_t k = 0; k < scenario->levels[i].on_count; k++) {
            if (scenario->levels[i].on[k] == task->on) {
                add_wait(net, net->level_starts + i, self);
            }
        }
    }
}

static size_t event_of(const network *net, sp_turn turn)
{
    return turn.is_task ? turn.index : net->positions + turn.index;
}

/* A position's event is its start. */
static void add_positions(network *net, const sp_scenario *scenario)
{
    for (size_t i = 0; i < scenario->position_count; i++) {
        const sp_position *position = &scenario->positions[i];
        const size_t self = net->positions + i;
        net->events[self].id = position->id;
        net->events[self].origin = position->origin;
        add_wait(net, self, net->level_starts + position->level);
        if (position->step != SP_NONE) {
            add_wait(net, net->steps + position->step, self);
        }
        if (position->step != SP_NONE && position->step > 0) {
            add_wait(net, self, net->steps + position->step - 1);
        }
        for (size_t k = 0; k < position->print_count; k++) {
            add_wait(net, net->elements + position->prints[k], self);
        }
    }
}

/* Where the order has all positions of a level, nothing is printed there before the first. */
static void add_first_positions(network *net, const sp_scenario *scenario, sp_arena *arena)
{
    size_t *first = SP_NEW(arena, size_t, scenario->level_count); /* its turn; 0 with none */
    bool *open = SP_NEW(arena, bool, scenario->level_count);
    for (size_t i = 0; i < scenario->position_count; i++) {
        const size_t level = scenario->positions[i].level;
        const size_t turn = net->turns[net->positions + i];
        open[level] |= turn == 0 || scenario->levels[level].more_positions;
        first[level] = first[level] == 0 ? turn : MIN(first[level], turn);
    }
    for (size_t i = 0; i < scenario->element_count; i++) {
        const size_t level = scenario->elements[i].level;
        if (first[level] > 0 && !open[level]) {
            add_wait(net, net->elements + i, event_of(net, scenario->order[first[level] - 1]));
        }
    }
}

static void add_order(network *net, const sp_scenario *scenario, sp_arena *arena)
{
    net->turns = SP_NEW(arena, size_t, net->count);
    add_positions(net, scenario);
    for (size_t i = 0; i < scenario->order_count; i++) {
        const size_t self = event_of(net, scenario->order[i]);
        net->turns[self] = i + 1;
        if (i > 0) {
            add_wait(net, self, event_of(net, scenario->order[i - 1]));
        }
    }
    add_first_positions(net, scenario, arena);
}

/* "A after B after C", for `count` events of a circle from `first` on. The caller frees it. */
static char *chain_text(const network *net, const size_t *circle, size_t length, size_t first,
                        size_t count)
{
    const char *last = net->events[circle[first]].id;
    GString *chain = g_string_new(last);
    for (size_t i = 1; i < count; i++) {
        const char *id = net->events[circle[(first + i) % length]].id;
        if (id != last && i <= MOST_NAMES_SHOWN) {
            g_string_append_printf(chain, " after %s", i < MOST_NAMES_SHOWN ? id : "...");
        }
        last = id;
    }
    return g_string_free(chain, FALSE);
}

/* Tells of a stretch of the circle on which a turn waits for a later one. False if it has none. */
static bool report_turns(const network *net, const size_t *circle, size_t length, sp_error **error)
{
    for (size_t first = 0; first < length; first++) {
        const size_t turn = net->turns[circle[first]];
        size_t count = 1;
        while (turn > 0 && net->turns[circle[(first + count) % length]] == 0) {
            count++;
        }
        const size_t awaited = circle[(first + count) % length];
        if (turn > 0 && net->turns[awaited] > turn) {
            const char *early = net->events[circle[first]].id;
            const char *late = net->events[awaited].id;
            g_autofree char *chain = chain_text(net, circle, length, first, count);
            sp_error_add(error, SP_BAD_INPUT, net->scenario->order_origin, "order",
                         "%s comes before %s, but must wait for it: %s after %s", early, late,
                         chain, late);
            sp_error_remedy(error, "Move %s behind %s, or take one of them out of the order.",
                            early, late);
            return true;
        }
    }
    return false;
}

static const char *remedy_for(const network *net, size_t culprit)
{
    if (culprit < net->steps) {
        return "Take one of these out of a task's `after`, or change its `on`.";
    }
    return culprit < net->elements
               ? "Order the steps so that each follows those that print what carries its level."
               : "Print the prefab on a level that does not wait for its installation.";
}

/* Told from its first task, step or prefab: that is where it can be broken. */
static void report_circle(const network *net, const size_t *circle, size_t length, sp_error **error)
{
    if (net->turns && report_turns(net, circle, length, error)) {
        return;
    }
    size_t first = 0;
    for (size_t i = 1; i < length; i++) {
        first = circle[i] < circle[first] ? i : first;
    }
    const event *culprit = &net->events[circle[first]];
    g_autofree char *chain = chain_text(net, circle, length, first, length);
    sp_error_add(error, SP_BAD_INPUT, culprit->origin, culprit->id,
                 "it waits for itself: %s after %s", chain, culprit->id);
    sp_error_remedy(error, "%s", remedy_for(net, circle[first]));
}

/* Depth first, with a path of its own since a chain of tasks may be long. */
static bool search(network *net, size_t root, size_t *path, sp_error **error)
{
    size_t depth = 0;
    path[depth++] = root;
    net->events[root].state = ON_PATH;
    bool sound = true;
    while (depth > 0) {
        event *top = &net->events[path[depth - 1]];
        if (!sound || top->next == top->awaits->len) {
            top->state = SETTLED;
            depth--;
            continue;
        }
        const size_t awaited = g_array_index(top->awaits, size_t, top->next++);
        if (net->events[awaited].state == UNSEEN) {
            net->events[awaited].state = ON_PATH;
            path[depth++] = awaited;
        } else if (net->events[awaited].state == ON_PATH) {
            size_t start = depth - 1;
            while (start > 0 && path[start] != awaited) {
                start--;
            }
            report_circle(net, path + start, depth - start, error);
            sound = false;
        }
    }
    return sound;
}

static bool search_all(network *net, sp_arena *arena, sp_error **error)
{
    for (size_t i = 0; i < net->count; i++) {
        net->events[i].state = UNSEEN;
        net->events[i].next = 0;
    }
    size_t *path = SP_NEW(arena, size_t, net->count);
    bool sound = true;
    for (size_t i = 0; i < net->count; i++) {
        if (net->events[i].state == UNSEEN) {
            sound &= search(net, i, path, error);
        }
    }
    return sound;
}

bool sp_validate_order(const sp_scenario *scenario, sp_error **error)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    network net = {.steps = scenario->task_count, .scenario = scenario};
    net.elements = net.steps + scenario->step_count;
    net.floors = net.elements + scenario->element_count;
    net.level_starts = net.floors + scenario->floor_count;
    net.level_ends = net.level_starts + scenario->level_count;
    net.positions = net.level_ends + scenario->level_count;
    net.count = net.positions + scenario->position_count;
    net.events = SP_NEW(arena, event, net.count);
    for (size_t i = 0; i < net.count; i++) {
        net.events[i].awaits = SP_ARRAY_OF(size_t);
    }
    add_levels(&net, scenario);
    add_elements(&net, scenario);
    add_floors(&net, scenario);
    add_steps(&net, scenario);
    add_steps_before_elements(&net, scenario, arena);
    for (size_t i = 0; i < scenario->task_count; i++) {
        add_task(&net, scenario, i);
    }
    /* Without the order first, so that it is not blamed for another mistake. */
    bool sound = search_all(&net, arena, error);
    if (sound && scenario->order_count > 0) {
        add_order(&net, scenario, arena);
        sound = search_all(&net, arena, error);
    }
    for (size_t i = 0; i < net.count; i++) {
        g_array_unref(net.events[i].awaits);
    }
    return sound;
}
