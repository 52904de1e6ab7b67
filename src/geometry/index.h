/* Finds the segments near a point or a straight way. It never changes once made. */
#ifndef SP_GEOMETRY_INDEX_H
#define SP_GEOMETRY_INDEX_H

#include "base/arena.h"
#include "geometry/segment.h"

typedef struct sp_index sp_index;

/* Copies the segments. Results count them in the order given. */
sp_index *sp_index_new(const sp_segment *segments, size_t count);
void sp_index_free(sp_index *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_index, sp_index_free)

/* Returns true to end the search. */
typedef bool sp_index_visit(size_t segment, void *data);

/*
 * Visits every segment within `distance` of the straight `way`, some of them twice, and some
 * others. True if a visit ended the search.
 */
bool sp_index_search(const sp_index *index, sp_segment way, double distance, sp_index_visit *visit,
                     void *data);

/* The nearest segment that is less than `distance` from a point, or SP_NONE. */
size_t sp_index_nearest(const sp_index *index, sp_point point, double distance);

/* Whether the straight `way` comes nearer than `distance` to the chord of any segment. */
bool sp_index_blocks(const sp_index *index, sp_segment way, double distance);

#endif
