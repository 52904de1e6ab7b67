#include "import/ifc/placement.h"

#include "geometry/point.h"
#include "import/ifc/curve.h"

#include <string.h>

static const sp_vector X = {1, 0, 0}, Y = {0, 1, 0}, Z = {0, 0, 1};

/* The schema's IfcBuildAxes: x is what is left of `towards` at right angles to z. */
static sp_frame build_axes(sp_vector origin, sp_vector z, sp_vector towards)
{
    const sp_vector tries[] = {towards, X, Y};
    sp_vector y = {0, 0, 0};
    for (size_t i = 0; i < G_N_ELEMENTS(tries) && sp_vector_length(y) < SP_EPSILON; i++) {
        y = sp_vector_cross(z, tries[i]);
    }
    y = sp_vector_unit(y);
    return (sp_frame){sp_vector_cross(y, z), y, z, origin};
}

sp_frame sp_ifc_axes_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at, const sp_frame *within)
{
    if (!sp_ifc_has(list, at)) {
        return *within;
    }
    const sp_ifc_list axes = sp_ifc_follow(reader, list, at);
    const bool flat = sp_ifc_is(axes.owner, "IFCAXIS2PLACEMENT2D");
    if (!flat && !sp_ifc_is(axes.owner, "IFCAXIS2PLACEMENT3D")) {
        sp_ifc_unsupported(reader, axes.owner, "a placement");
        return *within;
    }
    const sp_vector origin = sp_ifc_point_at(reader, axes, 0);
    const sp_vector z = flat ? Z : sp_ifc_direction_or(reader, axes, 1, Z);
    const sp_frame frame =
        build_axes(origin, z, sp_ifc_direction_or(reader, axes, flat ? 1 : 2, X));
    return sp_frame_then(&frame, within);
}

sp_frame sp_ifc_operator_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at,
                            const sp_frame *within)
{
    enum {
        AXIS_1,
        AXIS_2,
        ORIGIN,
        SCALE,
        AXIS_3
    };
    if (!sp_ifc_has(list, at)) {
        return *within;
    }
    const sp_ifc_list change = sp_ifc_follow(reader, list, at);
    const bool flat = strstr(change.owner->type, "2D") != NULL;
    const sp_vector second = sp_ifc_direction_or(reader, change, AXIS_2, Y);
    const sp_vector first =
        sp_ifc_direction_or(reader, change, AXIS_1, flat ? sp_vector_cross(second, Z) : X);
    const sp_vector third = flat ? Z : sp_ifc_direction_or(reader, change, AXIS_3, Z);
    sp_frame frame = build_axes(sp_ifc_point_at(reader, change, ORIGIN), third, first);
    /* In space the schema takes an absent second axis to be Y, and so may mirror. */
    const bool mirrored =
        (!flat || sp_ifc_has(change, AXIS_2)) && sp_vector_dot(frame.y, second) < -SP_EPSILON;
    const double scale = sp_ifc_number_or(reader, change, SCALE, 1);
    const double across = sp_ifc_number_or(reader, change, flat ? SCALE + 1 : AXIS_3 + 1, scale);
    frame.x = sp_vector_scale(frame.x, scale);
    frame.y = sp_vector_scale(frame.y, mirrored ? -across : across);
    frame.z = sp_vector_scale(frame.z, sp_ifc_number_or(reader, change, AXIS_3 + 2, scale));
    return sp_frame_then(&frame, within);
}

/* A point of a straight grid axis moved to its left, with the axis's direction as x. */
static sp_frame grid_line(sp_ifc_reader *reader, sp_ifc_list crossing, size_t which)
{
    const sp_ifc_list axis = sp_ifc_follow(reader, sp_ifc_list_at(reader, crossing, 0), which);
    g_autoptr(GArray) points = sp_ifc_curve_at(reader, axis, 1);
    if (points->len != 2) {
        sp_ifc_unsupported(reader, axis.owner, "a bent grid axis");
        return sp_frame_scale(1);
    }
    const sp_vector *ends = &g_array_index(points, sp_vector, 0);
    const sp_vector along = sp_vector_unit(sp_vector_sub(ends[1], ends[0]));
    sp_frame line =
        build_axes(ends[0], Z, sp_vector_scale(along, sp_ifc_is_false(axis, 2) ? -1 : 1));
    const double offset = sp_ifc_length_at(reader, sp_ifc_list_at(reader, crossing, 1), which);
    line.origin = sp_frame_point(&line, (sp_vector){0, offset, 0});
    return line;
}

static sp_frame grid_crossing(sp_ifc_reader *reader, sp_ifc_list crossing)
{
    sp_frame first = grid_line(reader, crossing, 0);
    const sp_frame second = grid_line(reader, crossing, 1);
    const double closing = sp_vector_dot(first.x, second.y);
    if (fabs(closing) < SP_EPSILON) {
        sp_ifc_unsupported(reader, crossing.owner, "a crossing of parallel axes");
        return first;
    }
    const double along = sp_vector_dot(sp_vector_sub(second.origin, first.origin), second.y);
    const double up = sp_ifc_number_or(reader, sp_ifc_list_at(reader, crossing, 1), 2, 0);
    first.origin = sp_frame_point(&first, (sp_vector){along / closing, 0, up * reader->metres});
    return first;
}

/* Before IFC 4X3 a placement does not name its grid's; only the grid lists its axes. */
static sp_frame grid_frame(sp_ifc_reader *reader, sp_ifc_list crossing)
{
    enum {
        PLACEMENT = 5,
        U_AXES = 7,
        W_AXES = 9
    };
    const sp_ifc_entity *axis = sp_ifc_entity_at(reader, sp_ifc_list_at(reader, crossing, 0), 0);
    for (size_t i = 0; i < reader->grids->len; i++) {
        const sp_ifc_list grid = sp_ifc_attributes(reader, reader->grids->pdata[i]);
        for (size_t set = U_AXES; set <= W_AXES && sp_ifc_has(grid, set); set++) {
            const sp_ifc_list axes = sp_ifc_list_at(reader, grid, set);
            for (size_t j = 0; j < axes.count; j++) {
                if (sp_ifc_entity_at(reader, axes, j) == axis) {
                    return sp_ifc_placement_at(reader, grid, PLACEMENT);
                }
            }
        }
    }
    sp_ifc_damaged(reader, crossing.owner, "has an axis that is in no grid");
    return sp_frame_scale(1);
}

static sp_frame on_grid(sp_ifc_reader *reader, sp_ifc_list placement)
{
    const size_t location = placement.count > 2 ? 1 : 0;
    const sp_ifc_list crossing = sp_ifc_follow(reader, placement, location);
    sp_frame frame = grid_crossing(reader, crossing);
    if (sp_ifc_has(placement, location + 1)) {
        const sp_ifc_list aim = sp_ifc_follow(reader, placement, location + 1);
        frame = build_axes(frame.origin, Z,
                           sp_ifc_is(aim.owner, "IFCDIRECTION")
                               ? sp_ifc_direction_or(reader, placement, location + 1, X)
                               : sp_vector_sub(grid_crossing(reader, aim).origin, frame.origin));
    }
    const sp_frame grid = grid_frame(reader, crossing);
    return sp_frame_then(&frame, &grid);
}

sp_frame sp_ifc_placement_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    enum {
        RELATIVE_TO,
        RELATIVE,
        CARTESIAN
    };
    sp_frame frame = sp_frame_scale(1);
    if (!sp_ifc_has(list, at)) {
        return frame;
    }
    const sp_ifc_list placement = sp_ifc_follow(reader, list, at);
    if (!sp_ifc_enter(reader, placement.owner)) {
        return frame;
    }
    const bool linear = sp_ifc_is(placement.owner, "IFCLINEARPLACEMENT") &&
                        placement.count == CARTESIAN + 1 && sp_ifc_has(placement, CARTESIAN);
    if (linear || sp_ifc_is(placement.owner, "IFCLOCALPLACEMENT")) {
        const sp_frame parent = sp_ifc_placement_at(reader, placement, RELATIVE_TO);
        frame = sp_ifc_axes_at(reader, placement, linear ? CARTESIAN : RELATIVE, &parent);
    } else if (sp_ifc_is(placement.owner, "IFCGRIDPLACEMENT")) {
        frame = on_grid(reader, placement);
    } else {
        sp_ifc_unsupported(reader, placement.owner, "a placement");
    }
    sp_ifc_leave(reader);
    return frame;
}
