/* Where walls are cut, and how the layer time of a section comes out. */
#include "plan/layout/fixture.h"

#include <string.h>

#define SUITE "layout-sections"

#define GROUND(parts) "<level id='L1' z='0'>" parts "</level>"
#define POSTS "<position id='A' x='4' y='2'/><position id='B' x='10' y='2'/>"
#define SKINS "<wall id='W' height='2.5 m' thickness='300 mm' pattern='skins'>"

TEST(both_skins_are_cut_in_one_joint)
{
    g_autoptr(site) laid = site_lay(GROUND(POSTS SKINS "<path points='0,0 14,0'/></wall>"));
    ck_assert_uint_eq(laid->layout.joint_count, 1);
    const sp_joint joint = laid->layout.joints[0];
    ck_assert(joint.pieces[0] == 0 && joint.pieces[1] == 1);
    ck_assert_double_eq_tol(joint.at.x, 7, 0.11);
    ck_assert_double_eq_tol(joint.at.y, 0, 1e-6);
    ck_assert_double_eq_tol(joint.height, 2.5, 1e-9);
    assert_contains(site_finding(laid, "split-wall"), "with an upright joint at (7, 0)");
}

TEST(a_joint_in_a_window_is_lower_by_the_window)
{
    g_autoptr(site) laid = site_lay(
        GROUND(POSTS SKINS "<path points='0,0 14,0'/>"
                           "<opening at='7.5 m' width='1.2 m' from='0.9 m' to='2.1 m'/></wall>"));
    ck_assert_uint_eq(laid->layout.joint_count, 1);
    ck_assert_double_eq_tol(laid->layout.joints[0].at.x, 8.1, 0.6);
    ck_assert_double_eq_tol(laid->layout.joints[0].height, 2.5 - 1.2, 1e-9);
}

/* By distance alone, the cut would lie 1.1 m past the corner. */
TEST(a_cut_goes_to_a_corner)
{
    g_autoptr(site) laid =
        site_lay(GROUND("<position id='A' x='4.5' y='1.5'/><position id='B' x='10' y='4'/>"
                        "<wall id='W' height='1 m'><path points='0,0 8.1,0 8.1,8.3'/></wall>"));
    ck_assert_uint_eq(laid->layout.joint_count, 1);
    ck_assert_double_eq_tol(laid->layout.joints[0].at.x, 8.1, 1e-5);
    ck_assert_double_eq_tol(laid->layout.joints[0].at.y, 0, 1e-5);
}

#define COLUMNS                                                                                    \
    GROUND("<position id='A' x='0' y='2'/><position id='B' x='4' y='2'/>"                          \
           "<wall id='U' height='2 m'><circle x='0' y='0' r='0.3'/></wall>"                        \
           "<wall id='V' height='2 m'><circle x='4' y='0' r='0.3'/></wall>")

/* A column's layer takes 9 s, so apart each would wait 111 s in every layer. */
TEST(short_parts_are_grouped_where_the_robot_would_wait)
{
    g_autoptr(site) quick = site_lay(COLUMNS);
    g_autoptr(site) slow = site_lay("<material min-layer-time='120 s'/>" COLUMNS);
    ck_assert_uint_eq(quick->layout.station_count, 2);
    ck_assert_uint_eq(slow->layout.station_count, 1);
}

/* Halved, the wall leaves B a layer of 7 / 0.2 + 7 / 0.4 = 52.5 s, while A has a ring as well. */
TEST(a_cut_moves_to_fill_a_layer_that_is_too_short)
{
    g_autoptr(site) laid = site_lay("<material min-layer-time='60 s'/>" GROUND(
        POSTS "<wall id='W' height='2 m'><path points='0,0 14,0'/></wall>"
              "<wall id='C' height='2 m'><circle x='2' y='4.5' r='1'/></wall>"));
    const double length = site_path(laid, "B", "W") / 200;
    ck_assert_double_ge(length / 0.2 + length / 0.4, 60 - 1e-6);
}
