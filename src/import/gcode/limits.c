/* The limits that a program sets for its machine, with Marlin's meanings. */
#include "import/gcode/machine.h"

#include <string.h>

/* A smaller limit, in SI, is taken as none: slicers write 0 for that. */
static const double LEAST = 1e-7;

static void set(double *limit, double value)
{
    if (isfinite(value)) {
        *limit = value < LEAST ? 0 : value;
    }
}

static void set_axes(double *limits, const sp_gcode_block *block, double unit)
{
    for (size_t axis = 0; axis < SP_GCODE_AXES; axis++) {
        set(&limits[axis], sp_gcode_value(block, "XYZE"[axis], NAN) * unit);
    }
}

bool sp_gcode_set_limits(sp_gcode_machine *machine, int number, const sp_gcode_block *block)
{
    sp_gcode_limits *limits = &machine->limits;
    const double unit = machine->unit;
    const double both = sp_gcode_value(block, 'S', NAN);
    switch (number) {
    case 201:
        set_axes(limits->acceleration, block, unit);
        machine->program->own_limits = true;
        return true;
    case 203:
        set_axes(limits->speed, block, unit);
        return true;
    case 204:
        set(&limits->printing, sp_gcode_value(block, 'P', both) * unit);
        /* In the old form, with S, T is for retraction. */
        set(&limits->travelling, (isnan(both) ? sp_gcode_value(block, 'T', NAN) : both) * unit);
        set(&limits->retracting,
            sp_gcode_value(block, isnan(both) || sp_gcode_has(block, 'R') ? 'R' : 'T', NAN) * unit);
        machine->program->own_limits = true;
        return true;
    case 205:
        set(&limits->jerk[SP_GCODE_Y], sp_gcode_value(block, 'X', NAN) * unit);
        set_axes(limits->jerk, block, unit);
        set(&limits->deviation, sp_gcode_value(block, 'J', NAN) * unit);
        return true;
    case 566:
        set_axes(limits->jerk, block, unit / 60);
        return true;
    default:
        return false;
    }
}

static double listed(const char *tail, const char *name, const char *which)
{
    g_autofree char *key = g_strconcat("; machine_max_", name, "_", which, " = ", NULL);
    const char *at = strstr(tail, key);
    return at ? g_ascii_strtod(at + strlen(key), NULL) * SP_GCODE_MM : NAN;
}

void sp_gcode_read_listed_limits(sp_gcode_machine *machine, const char *tail)
{
    static const char *const axes[SP_GCODE_AXES] = {"x", "y", "z", "e"};
    if (!strstr(tail, "; machine_max_acceleration_x = ") ||
        strstr(tail, "; machine_limits_usage = ignore")) {
        return;
    }
    sp_gcode_limits *limits = &machine->limits;
    for (size_t axis = 0; axis < SP_GCODE_AXES; axis++) {
        set(&limits->speed[axis], listed(tail, "feedrate", axes[axis]));
        set(&limits->acceleration[axis], listed(tail, "acceleration", axes[axis]));
        set(&limits->jerk[axis], listed(tail, "jerk", axes[axis]));
    }
    set(&limits->printing, listed(tail, "acceleration", "extruding"));
    limits->travelling = limits->printing;
    set(&limits->travelling, listed(tail, "acceleration", "travel"));
    set(&limits->retracting, listed(tail, "acceleration", "retracting"));
    machine->program->own_limits = true;
}
