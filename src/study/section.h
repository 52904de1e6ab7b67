/* Upright cuts through the building: where to make them, and what they meet. */
#ifndef SP_STUDY_SECTION_H
#define SP_STUDY_SECTION_H

#include "sim/plan.h"

/* One looks to the left of `along`, which then runs to the right. */
typedef struct sp_section {
    sp_point origin, along; /* a unit vector */
} sp_section;

/* x runs along the cut, and y away from the eye. */
static inline sp_point sp_section_into(sp_section section, sp_point at)
{
    const sp_point d = sp_point_sub(at, section.origin);
    return (sp_point){sp_point_dot(section.along, d), sp_point_cross(section.along, d)};
}

enum {
    SP_SECTIONS = 2
};

/*
 * One along most of the walls and one across them, each where it meets the most walls, openings,
 * levels and positions. The plan has a job.
 */
void sp_sections_choose(const sp_plan *plan, sp_section sections[SP_SECTIONS]);

/* Metres. A position that is no further from the cut is shown in it. */
#define SP_NEAR_THE_CUT 1.5

bool sp_section_shows(sp_section section, const sp_plan *plan, size_t job);

/* Walls, or prefabs as they are printed where there are no walls. */
sp_element_kind sp_section_subject(const sp_scenario *scenario);

/* These append boxes to an array of sp_box, with x along the cut and z as y. */
void sp_section_cut_piece(sp_section section, const sp_plan *plan, const sp_piece *piece,
                          GArray *boxes);

/* What an odd number of closed curves enclose, between two heights. */
void sp_section_cut_slab(sp_section section, const sp_curve *edges, size_t count, double bottom,
                         double top, GArray *boxes);

#endif
