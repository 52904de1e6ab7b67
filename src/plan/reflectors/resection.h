/* The geometry of finding one's place from marks. */
#ifndef SP_PLAN_REFLECTORS_RESECTION_H
#define SP_PLAN_REFLECTORS_RESECTION_H

#include "sim/sightings.h"

/* The fix by the marks in an array of sp_point. */
sp_fix sp_resection_fix(sp_point station, const GArray *marks);

/* The same with one more mark, where `fix` is that of `marks` alone. */
sp_fix sp_resection_with(sp_point station, const GArray *marks, sp_fix fix, sp_point mark);

/* Whether a reflector at `front` stands in the sight line to one at `back`. */
bool sp_resection_hides(sp_point station, sp_point front, sp_point back);

#endif
