#include "model/machines.h"

double sp_crane_capacity(const sp_crane *crane, sp_point at)
{
    if (!crane->fixed) {
        double greatest = 0;
        for (size_t i = 0; i < crane->chart_count; i++) {
            greatest = fmax(greatest, crane->chart[i].load);
        }
        return greatest;
    }
    const double radius = sp_point_distance(crane->mast, at);
    sp_capacity inner = {0, crane->chart[0].load};
    for (size_t i = 0; i < crane->chart_count; i++) {
        const sp_capacity outer = crane->chart[i];
        if (radius <= outer.radius + SP_EPSILON) {
            const double span = outer.radius - inner.radius;
            const double share = span > 0 ? fmin(1, (radius - inner.radius) / span) : 1;
            return inner.load + share * (outer.load - inner.load);
        }
        inner = outer;
    }
    return 0;
}
