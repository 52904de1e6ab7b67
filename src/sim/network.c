#include "sim/network.h"

#include "sim/precedence.h"

#include <string.h>

typedef struct milestone_state {
    size_t pending, first_link;
    size_t next_reached; /* a stack of those whose links are still to follow */
    sp_reason reason;
} milestone_state;

typedef struct precedence {
    size_t from, to, next;
    sp_cure curing;
} precedence;

struct sp_network {
    const sp_scenario *scenario;
    milestone_state *milestones;
    size_t count;
    GArray *links;
    bool *outstanding; /* for each milestone: reached, and not ticked off */
};

sp_network *sp_network_new(const sp_scenario *scenario, size_t milestones)
{
    sp_network *network = g_new(sp_network, 1);
    *network = (sp_network){scenario, g_new(milestone_state, milestones), milestones,
                            SP_ARRAY_OF(precedence), g_new0(bool, milestones + 1)};
    for (size_t i = 0; i < milestones; i++) {
        /* Opening is the one report that all of them expect. */
        network->milestones[i] = (milestone_state){1, SP_NONE, SP_NONE, sp_reason_start()};
    }
    return network;
}

sp_network *sp_network_copy(const sp_network *network)
{
    sp_network *copy = g_memdup2(network, sizeof *network);
    copy->milestones = g_memdup2(network->milestones, network->count * sizeof(milestone_state));
    copy->outstanding = g_memdup2(network->outstanding, (network->count + 1) * sizeof(bool));
    g_array_ref(copy->links);
    return copy;
}

void sp_network_free(sp_network *network)
{
    if (network) {
        g_free(network->milestones);
        g_free(network->outstanding);
        g_array_unref(network->links);
        g_free(network);
    }
}

void sp_network_link(sp_network *network, size_t from, size_t to, sp_cure curing)
{
    const precedence link = {from, to, network->milestones[from].first_link, curing};
    network->milestones[from].first_link = network->links->len;
    network->milestones[to].pending++;
    g_array_append_val(network->links, link);
}

bool sp_network_link_at(const sp_network *network, size_t index, sp_precedence *link)
{
    if (index >= network->links->len) {
        return false;
    }
    const precedence *own = &g_array_index(network->links, precedence, index);
    *link = (sp_precedence){own->from, own->to, own->curing};
    return true;
}

void sp_network_expect(sp_network *network, size_t milestone)
{
    network->milestones[milestone].pending++;
}

static void take(sp_network *network, size_t index, sp_reason reason, size_t *reached)
{
    milestone_state *milestone = &network->milestones[index];
    if (milestone->pending == 0) {
        return; /* it was forced */
    }
    milestone->reason = sp_reason_later(milestone->reason, reason);
    if (--milestone->pending == 0) {
        milestone->next_reached = *reached;
        *reached = index;
        network->outstanding[index] = true;
    }
}

void sp_network_report(sp_network *network, size_t milestone, sp_reason reason)
{
    const precedence *links = (void *)network->links->data;
    size_t reached = SP_NONE;
    take(network, milestone, reason, &reached);
    while (reached != SP_NONE) {
        const milestone_state *from = &network->milestones[reached];
        reached = from->next_reached;
        for (size_t i = from->first_link; i != SP_NONE; i = links[i].next) {
            sp_reason passed = from->reason;
            if (links[i].curing.age > 0) {
                passed.time = sp_curing_end(network->scenario, links[i].curing, passed.time);
                passed.delay = SP_USE_CURING;
            }
            take(network, links[i].to, passed, &reached);
        }
    }
}

void sp_network_force(sp_network *network, size_t milestone, sp_reason reason)
{
    milestone_state *state = &network->milestones[milestone];
    if (state->pending > 0) {
        state->pending = 1;
        state->reason = reason;
        sp_network_report(network, milestone, reason);
    }
}

void sp_network_open(sp_network *network)
{
    for (size_t i = 0; i < network->count; i++) {
        sp_network_report(network, i, sp_reason_start());
    }
}

bool sp_network_is_reached(const sp_network *network, size_t milestone)
{
    return network->milestones[milestone].pending == 0;
}

sp_reason sp_network_reason(const sp_network *network, size_t milestone)
{
    const milestone_state *state = &network->milestones[milestone];
    return state->pending == 0 ? state->reason : sp_reason_at(SP_NEVER, SP_NONE);
}

size_t sp_network_next(const sp_network *network, size_t first, size_t end)
{
    const bool *found = memchr(network->outstanding + first, true, end - first);
    return found ? (size_t)(found - network->outstanding) : SP_NONE;
}

void sp_network_tick_off(sp_network *network, size_t milestone)
{
    network->outstanding[milestone] = false;
}

size_t sp_network_blocker(const sp_network *network, size_t milestone)
{
    const precedence *links = (void *)network->links->data;
    for (size_t i = 0; i < network->links->len; i++) {
        if (links[i].to == milestone && network->milestones[links[i].from].pending > 0) {
            return links[i].from;
        }
    }
    return SP_NONE;
}
