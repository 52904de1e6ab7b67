/* Checks on a scenario as a whole, whatever it was read from. */
#ifndef SP_MODEL_VALIDATE_H
#define SP_MODEL_VALIDATE_H

#include "model/scenario.h"

/* The most that a building may measure along x or y, in metres. */
#define SP_MOST_EXTENT 2000

/* The most that a level may lie above one that carries it, in metres. */
#define SP_MOST_RISE 100

/* The most layers of all walls and prefabs together, and the most years of tasks and rhythm. */
#define SP_MOST_LAYERS_IN_ALL 5000000
#define SP_MOST_YEARS 1000

/* Refuses a scenario too large to be meant, and runs the two checks below. */
bool sp_validate(const sp_scenario *scenario, sp_error **error);

/* Refuses work that waits for itself, and an order that cannot be kept. */
bool sp_validate_order(const sp_scenario *scenario, sp_error **error);

/* Refuses two beads or centre lines of walls that have the same course at the same height. */
bool sp_validate_overlap(const sp_scenario *scenario, sp_error **error);

/* The box of an element's beads and centre lines. */
sp_box sp_validate_element_box(const sp_element *element);

#endif
