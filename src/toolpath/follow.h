/* The order of a band that lies on another. */
#ifndef SP_TOOLPATH_FOLLOW_H
#define SP_TOOLPATH_FOLLOW_H

#include "toolpath/tour.h"

/*
 * A place printed early in one layer and late in the next waits for nearly two layers. So this
 * orders the visits as the layer below was printed, and departs from that, for less travel, only
 * where no place then waits much longer than a layer or longer than the window.
 */
void sp_tour_follow(const sp_toolpath_request *request, const sp_trail *below, sp_visit *visits,
                    size_t count);

#endif
