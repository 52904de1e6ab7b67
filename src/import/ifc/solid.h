/* A solid is a tree of boolean operations on polyhedra. NULL is the empty one. */
#ifndef SP_IMPORT_IFC_SOLID_H
#define SP_IMPORT_IFC_SOLID_H

#include "import/ifc/model.h"
#include "import/ifc/reader.h"

typedef enum sp_ifc_operation {
    SP_IFC_POLYHEDRON,
    SP_IFC_UNION,
    SP_IFC_DIFFERENCE,
    SP_IFC_INTERSECTION,
} sp_ifc_operation;

/* A face has an outline and may have holes, in any order. */
typedef struct sp_ifc_loop {
    uint32_t first, count; /* of the corners */
    bool ends_face;
} sp_ifc_loop;

struct sp_ifc_solid {
    sp_ifc_operation operation;
    sp_vector min, max; /* bounds, which are tight for a polyhedron */
    const sp_ifc_solid *first, *second;
    const sp_vector *corners; /* in the project's coordinates */
    const sp_ifc_loop *loops;
    size_t loop_count;
    size_t corner_count; /* of the whole tree */
    bool unproven;       /* its faces are the file's own, and may not close */
};

/* A polyhedron in the making. */
typedef struct sp_ifc_faces {
    sp_ifc_reader *reader;
    const sp_ifc_entity *source;
    sp_frame frame; /* that the points are given in */
    GArray *corners, *loops;
} sp_ifc_faces;

sp_ifc_faces sp_ifc_faces_begin(sp_ifc_reader *reader, const sp_ifc_entity *source,
                                const sp_frame *frame);
void sp_ifc_faces_add_loop(sp_ifc_faces *faces, const sp_vector *points, size_t count);
void sp_ifc_faces_end_face(sp_ifc_faces *faces);
void sp_ifc_faces_add_polyhedron(sp_ifc_faces *faces, const sp_ifc_solid *polyhedron);
const sp_ifc_solid *sp_ifc_faces_finish(sp_ifc_faces *faces, bool unproven);

const sp_ifc_solid *sp_ifc_combine(sp_arena *arena, sp_ifc_operation operation,
                                   const sp_ifc_solid *first, const sp_ifc_solid *second);

/* Of an array of solids. */
const sp_ifc_solid *sp_ifc_unite(sp_arena *arena, const GPtrArray *solids);

#endif
