/* Curves as arrays of sp_vector, with chords in place of bends. */
#ifndef SP_IMPORT_IFC_CURVE_H
#define SP_IMPORT_IFC_CURVE_H

#include "import/ifc/reader.h"

/* The curve that an item refers to. The caller frees it. */
GArray *sp_ifc_curve_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

/* Appends the way along an IfcOrientedEdge. */
void sp_ifc_add_edge(sp_ifc_reader *reader, sp_ifc_list oriented, GArray *points);

/* Appends a point unless it repeats the last. */
void sp_ifc_add_point(GArray *points, sp_vector point);

/* Appends part of an ellipse round a frame's origin, with both ends. */
void sp_ifc_add_arc(GArray *points, const sp_frame *frame, double rx, double ry, double start,
                    double turn);

size_t sp_ifc_chords(double radius, double turn);
void sp_ifc_reverse(GArray *points);

#endif
