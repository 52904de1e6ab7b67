/* The links between the gates' milestones, for whoever passes them on to another scheduler. */
#ifndef SP_SIM_PRECEDENCE_H
#define SP_SIM_PRECEDENCE_H

#include "sim/gates.h"

/* Milestones are numbered from 0. `to` comes no sooner than `curing` after `from`. */
typedef struct sp_precedence {
    size_t from, to;
    sp_cure curing;
} sp_precedence;

/* False after the last. */
bool sp_network_link_at(const sp_network *network, size_t index, sp_precedence *link);

const sp_network *sp_gates_network(const sp_gates *gates);

/* Kinds follow one another, so the number of (SP_MILESTONE_KINDS, 0) is the count of all. */
size_t sp_gates_number(const sp_gates *gates, sp_milestone kind, size_t index);
sp_milestone sp_gates_kind(const sp_gates *gates, size_t number);

#endif
