#include "model/linkage.h"
#include "support/harness.h"

#define SUITE "linkage"

#define assert_at(point, x0, y0)                                                                   \
    ck_assert_double_lt(sp_point_distance(point, (sp_point){x0, y0}), 1e-6)

static sp_linkage equal_links(sp_fold fold, bool left)
{
    return (sp_linkage){fold, left, {2, 2, 2}, {INFINITY, INFINITY, INFINITY}};
}

static sp_linkage random_links(GRand *random)
{
    sp_linkage linkage = equal_links(g_rand_boolean(random) ? SP_FOLD_C : SP_FOLD_Z, false);
    linkage.left = g_rand_boolean(random);
    for (size_t i = 0; i < SP_LINKS; i++) {
        linkage.lengths[i] = g_rand_double_range(random, 0.3, 4);
    }
    return linkage;
}

/* The forward kinematics. */
static sp_posture end_to_end(const sp_linkage *linkage, sp_point base, const double *angles)
{
    sp_posture arm = {{base}};
    double heading = 0;
    for (size_t i = 0; i < SP_LINKS; i++) {
        heading += angles[i];
        arm.joints[i + 1] = (sp_point){arm.joints[i].x + linkage->lengths[i] * cos(heading),
                                       arm.joints[i].y + linkage->lengths[i] * sin(heading)};
    }
    return arm;
}

TEST(a_c_of_equal_links_is_half_a_hexagon_or_three_sides_of_a_square)
{
    const sp_linkage left = equal_links(SP_FOLD_C, true);
    const sp_posture hexagon = sp_linkage_posture(&left, (sp_point){0, 0}, (sp_point){4, 0});
    assert_at(hexagon.joints[1], 1, sqrt(3));
    assert_at(hexagon.joints[2], 3, sqrt(3));
    const sp_linkage right = equal_links(SP_FOLD_C, false);
    const sp_posture square = sp_linkage_posture(&right, (sp_point){1, 1}, (sp_point){1, 3});
    assert_at(square.joints[1], 3, 1);
    assert_at(square.joints[2], 3, 3);
}

TEST(a_z_at_right_angles_is_a_step)
{
    const sp_linkage z = equal_links(SP_FOLD_Z, true);
    const sp_posture step = sp_linkage_posture(&z, (sp_point){0, 0}, (sp_point){4, -2});
    assert_at(step.joints[1], 2, 0);
    assert_at(step.joints[2], 2, -2);
}

PROPERTY(the_joint_angles_put_the_nozzle_where_it_is_wanted, 20)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const sp_point base = {7, -3};
    for (int trial = 0; trial < 100; trial++) {
        const sp_linkage linkage = random_links(random);
        const double radius = g_rand_double_range(random, sp_linkage_shortest(&linkage),
                                                  sp_linkage_longest(&linkage));
        const sp_point nozzle = sp_point_polar(base, radius, g_rand_double_range(random, -4, 4));
        double angles[SP_LINKS];
        sp_linkage_angles(&linkage, base, nozzle, angles);
        ck_assert_double_eq(angles[2], linkage.fold == SP_FOLD_C ? angles[1] : -angles[1]);
        ck_assert(linkage.left == (angles[1] < 0));
        const sp_posture laid = end_to_end(&linkage, base, angles);
        const sp_posture found = sp_linkage_posture(&linkage, base, nozzle);
        for (size_t i = 0; i <= SP_LINKS; i++) {
            assert_at(found.joints[i], laid.joints[i].x, laid.joints[i].y);
        }
    }
}

PROPERTY(the_range_is_what_all_bends_give, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    const sp_linkage linkage = random_links(random);
    const sp_point base = {0, 0};
    const double reach = (sp_linkage_shortest(&linkage) + sp_linkage_longest(&linkage)) / 2;
    double nearest = INFINITY;
    double span = 0;
    for (int step = 0; step <= 20000; step++) {
        const double bend = G_PI * step / 20000;
        const double angles[] = {0, bend, linkage.fold == SP_FOLD_C ? bend : -bend};
        const sp_posture arm = end_to_end(&linkage, base, angles);
        const double radius = sp_point_distance(base, arm.joints[SP_LINKS]);
        for (size_t i = 1; i <= SP_LINKS && radius <= reach && radius < nearest; i++) {
            span = fmax(span, sp_point_distance(base, arm.joints[i]));
        }
        nearest = fmin(nearest, radius);
    }
    ck_assert_double_eq_tol(sp_linkage_shortest(&linkage), nearest, 0.002);
    ck_assert_double_eq_tol(sp_linkage_span(&linkage, reach), span, 0.002);
}
