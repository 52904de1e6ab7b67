/* A schedule as the player's data, in metres and seconds. web/types.js describes it. */
#ifndef SP_RENDER_PLAYER_DATA_H
#define SP_RENDER_PLAYER_DATA_H

#include "render/player/values.h"
#include "sim/schedule.h"

/* Each sets its own keys of a plan's object. */
void sp_player_add_building(json_t *plan, const sp_schedule *schedule);
void sp_player_add_machines(json_t *plan, const sp_schedule *schedule);
void sp_player_add_ways(json_t *plan, const sp_schedule *schedule);
void sp_player_add_rows(json_t *plan, const sp_schedule *schedule);

#endif
