/* The nozzle's way between beads, clear of the parts that are taller than it. */
#ifndef SP_TOOLPATH_TRAVEL_H
#define SP_TOOLPATH_TRAVEL_H

#include "toolpath/toolpath.h"

typedef struct sp_travel sp_travel;

/* Among the obstacles that stand above a layer. It borrows the request. */
sp_travel *sp_travel_new(const sp_toolpath_request *request, size_t layer);
void sp_travel_free(sp_travel *travel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_travel, sp_travel_free)

/*
 * Appends to an array of sp_segment the way from the end of one bead to the start of another.
 * Where none leads round, it appends the straight way and returns the `end_layer` of the tallest
 * part to be cleared; otherwise it returns 0.
 */
size_t sp_travel_way(sp_travel *travel, const sp_curve *from, const sp_curve *to, GArray *way);

/* The lowest `end_layer` of the parts that lie across the straight way; SP_NONE if none does. */
size_t sp_travel_blocked_until(const sp_travel *travel, const sp_curve *from, const sp_curve *to);

/*
 * Appends a way that draws in by the request's `retreat`, crosses and reaches out again. False,
 * with nothing appended, where that is no use or a taller part is in the way.
 */
bool sp_travel_way_within(const sp_travel *travel, const sp_curve *from, const sp_curve *to,
                          GArray *way);

#endif
