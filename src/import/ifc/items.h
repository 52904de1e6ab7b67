/* The solids of representation items, each of which is given in a frame. */
#ifndef SP_IMPORT_IFC_ITEMS_H
#define SP_IMPORT_IFC_ITEMS_H

#include "import/ifc/solid.h"

typedef const sp_ifc_solid *sp_ifc_item_reader(sp_ifc_reader *reader, sp_ifc_list item,
                                               const sp_frame *frame);

/* In sweeps.c */
sp_ifc_item_reader sp_ifc_extrusion, sp_ifc_revolution, sp_ifc_block, sp_ifc_pyramid,
    sp_ifc_cylinder, sp_ifc_cone, sp_ifc_sphere;

/* As much of a half space as can meet another solid. */
const sp_ifc_solid *sp_ifc_half_space(sp_ifc_reader *reader, sp_ifc_list item,
                                      const sp_frame *frame, const sp_ifc_solid *other);

/* In shells.c */
sp_ifc_item_reader sp_ifc_brep, sp_ifc_surface_model, sp_ifc_triangle_set, sp_ifc_polygon_set;

/*
 * In body.c: the body of a product, in the project's coordinates. `identifier` is "Body", or
 * "Reference" for the openings that are already cut. `found` says whether it has one.
 */
const sp_ifc_solid *sp_ifc_body(sp_ifc_reader *reader, sp_ifc_list product, const char *identifier,
                                bool *found);

#endif
