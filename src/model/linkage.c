/*
 * With links a, b, c and the bend q, the nozzle lies at
 *
 *     C:  (b + (a + c) cos q, (c - a) sin q)   in the frame of the second link,
 *     Z:  (a + c + b cos q, b sin q)           in that of the first.
 *
 * So its squared distance is a polynomial in cos q, of the second degree or of the first.
 */
#include "model/linkage.h"

#include <glib.h>

/* Travel may come a little nearer than beads, so that it can pass one at `min-reach`. */
static const double HOLE_SHARE = 0.9;

typedef struct polynomial {
    double square, linear, constant;
} polynomial;

static polynomial squared_radius(const sp_linkage *linkage)
{
    const double a = linkage->lengths[0];
    const double b = linkage->lengths[1];
    const double c = linkage->lengths[2];
    return linkage->fold == SP_FOLD_C
               ? (polynomial){4 * a * c, 2 * b * (a + c), b * b + (c - a) * (c - a)}
               : (polynomial){0, 2 * b * (a + c), b * b + (a + c) * (a + c)};
}

static double radius_at(polynomial p, double cosine)
{
    return sqrt(fmax(0, (p.square * cosine + p.linear) * cosine + p.constant));
}

/* A C that is bent further takes the nozzle away from the base again. */
static double least_cosine(polynomial p)
{
    return p.linear < 2 * p.square ? -p.linear / (2 * p.square) : -1;
}

double sp_linkage_longest(const sp_linkage *linkage)
{
    return linkage->lengths[0] + linkage->lengths[1] + linkage->lengths[2];
}

double sp_linkage_shortest(const sp_linkage *linkage)
{
    const polynomial p = squared_radius(linkage);
    return radius_at(p, least_cosine(p));
}

double sp_linkage_radius(const sp_linkage *linkage, double bend)
{
    return radius_at(squared_radius(linkage), cos(bend));
}

double sp_linkage_bend(const sp_linkage *linkage, double radius)
{
    const polynomial p = squared_radius(linkage);
    const double excess = radius * radius - p.constant;
    /* This form of the greater root also holds where the square's factor is 0. */
    const double root = sqrt(fmax(0, p.linear * p.linear + 4 * p.square * excess));
    return acos(fmin(1, fmax(least_cosine(p), 2 * excess / (p.linear + root))));
}

/* The angle at the base between the first link and the nozzle. */
static double lead(const sp_linkage *linkage, double bend)
{
    const double *lengths = linkage->lengths;
    const double outer = lengths[0] + lengths[2];
    return linkage->fold == SP_FOLD_C
               ? bend + atan2((lengths[2] - lengths[0]) * sin(bend), lengths[1] + outer * cos(bend))
               : atan2(lengths[1] * sin(bend), outer + lengths[1] * cos(bend));
}

void sp_linkage_angles(const sp_linkage *linkage, sp_point base, sp_point nozzle,
                       double angles[SP_LINKS])
{
    const double bend = sp_linkage_bend(linkage, sp_point_distance(base, nozzle));
    const double side = linkage->left ? 1 : -1;
    angles[0] = sp_point_bearing(base, nozzle) + side * lead(linkage, bend);
    angles[1] = -side * bend;
    angles[2] = linkage->fold == SP_FOLD_C ? angles[1] : -angles[1];
}

sp_posture sp_linkage_posture(const sp_linkage *linkage, sp_point base, sp_point nozzle)
{
    double angles[SP_LINKS];
    sp_linkage_angles(linkage, base, nozzle, angles);
    const sp_point first = sp_point_polar(base, linkage->lengths[0], angles[0]);
    const sp_point second = sp_point_polar(first, linkage->lengths[1], angles[0] + angles[1]);
    return (sp_posture){{base, first, second, nozzle}};
}

/* The second elbow only comes nearer as the arm bends. */
double sp_linkage_span(const sp_linkage *linkage, double reach)
{
    const sp_point base = {0, 0};
    const sp_posture out = sp_linkage_posture(linkage, base, (sp_point){reach, 0});
    return fmax(reach, fmax(linkage->lengths[0], sp_point_distance(base, out.joints[2])));
}

double sp_linkage_hole(const sp_linkage *linkage, double min_reach)
{
    return fmax(sp_linkage_shortest(linkage), HOLE_SHARE * min_reach);
}

sp_turning sp_linkage_turning(const sp_linkage *linkage, const double from[SP_LINKS],
                              const double to[SP_LINKS])
{
    sp_turning turning = {0, 0, 0};
    for (size_t joint = 0; joint < SP_LINKS; joint++) {
        const double turn = fabs(remainder(to[joint] - from[joint], 2 * G_PI));
        turning.most = fmax(turning.most, turn);
        if (turn / linkage->speeds[joint] > turning.seconds) {
            turning.seconds = turn / linkage->speeds[joint];
            turning.joint = joint;
        }
    }
    return turning;
}

bool sp_linkage_has_speeds(const sp_linkage *linkage)
{
    return isfinite(fmin(linkage->speeds[0], fmin(linkage->speeds[1], linkage->speeds[2])));
}

bool sp_linkage_same_shape(const sp_linkage *a, const sp_linkage *b)
{
    return a->fold == b->fold && a->left == b->left && a->lengths[0] == b->lengths[0] &&
           a->lengths[1] == b->lengths[1] && a->lengths[2] == b->lengths[2];
}
