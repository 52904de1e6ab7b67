/* Checks on a scenario as a whole, whatever it was read from. */
#ifndef SP_MODEL_VALIDATE_H
#define SP_MODEL_VALIDATE_H

#include "model/scenario.h"

/* The most that a building may measure along x or y, in metres. */
#define SP_MOST_EXTENT 2000

/* Refuses a building too wide to be meant, and work that waits for itself. Indices must be valid.
 */
bool sp_validate(const sp_scenario *scenario, sp_error **error);

/* The second of those checks. */
bool sp_validate_order(const sp_scenario *scenario, sp_error **error);

/* The box of an element's beads and centre lines. */
sp_box sp_validate_element_box(const sp_element *element);

#endif
