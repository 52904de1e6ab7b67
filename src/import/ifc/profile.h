/* The flat shapes that solids are swept from. */
#ifndef SP_IMPORT_IFC_PROFILE_H
#define SP_IMPORT_IFC_PROFILE_H

#include "import/ifc/reader.h"

/* Its last point does not repeat its first. An outline runs anticlockwise, a hole clockwise. */
typedef struct sp_ifc_ring {
    GArray *points; /* of sp_vector */
    bool hole;      /* in the last outline before it */
} sp_ifc_ring;

/* A profile is an array of sp_ifc_ring that owns them. */
GArray *sp_ifc_profile_new(void);
GArray *sp_ifc_profile_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

/* These add a ring to a profile. The first takes over the points. */
void sp_ifc_profile_add(GArray *profile, GArray *points, bool hole);
void sp_ifc_profile_add_ellipse(GArray *profile, double rx, double ry, bool hole);
void sp_ifc_profile_add_rectangle(GArray *profile, double width, double depth, double radius,
                                  bool hole);

#endif
