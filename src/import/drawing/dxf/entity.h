/* From records to entities. */
#ifndef SP_IMPORT_DRAWING_DXF_ENTITY_H
#define SP_IMPORT_DRAWING_DXF_ENTITY_H

#include "import/drawing/dxf/dxf.h"

typedef struct sp_dxf_reader {
    sp_dxf *dxf;
    sp_dxf_source *source;
    sp_dxf_record record; /* the one in hand */
    sp_error **error;
} sp_dxf_reader;

/* Appends the entity in hand to an array of sp_dxf_entity, unless it lies in paper space. */
bool sp_dxf_read_entity(sp_dxf_reader *reader, GArray *entities);

/* The point that starts at a code; what is missing of it is 0. */
sp_vector sp_dxf_record_point(const sp_dxf_record *record, int code);

/*
 * Appends the record's points of one code to an array of sp_dxf_vertex. False if a coordinate is
 * missing, or their number is not the one that the group `count_code` declares.
 */
bool sp_dxf_read_points(sp_dxf_reader *reader, int code, int count_code, GArray *points);

/* Appends the SPLINE in hand to the file's vertices, as Bézier curves. */
bool sp_dxf_read_spline(sp_dxf_reader *reader, sp_dxf_entity *entity);

#endif
