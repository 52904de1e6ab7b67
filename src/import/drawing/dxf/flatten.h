/* The plan view of an entity, as lines and arcs. */
#ifndef SP_IMPORT_DRAWING_DXF_FLATTEN_H
#define SP_IMPORT_DRAWING_DXF_FLATTEN_H

#include "geometry/segment.h"
#include "import/drawing/dxf/dxf.h"

typedef struct sp_dxf_outline {
    GArray *segments;       /* of sp_segment; no arc turns through more than half a circle */
    double lowest, highest; /* the heights of the vertices */
    size_t room;            /* how many more segments may be made */
    bool overflowed;        /* some coordinate is too large to compute with */
} sp_dxf_outline;

/* Appends a path or Bézier curves, stopping where `room` is 0. `frame` leads to metres. */
void sp_dxf_flatten(const sp_dxf *dxf, const sp_dxf_entity *entity, const sp_frame *frame,
                    sp_dxf_outline *outline);

#endif
