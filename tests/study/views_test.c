#include "sim/fixture.h"
#include "study/section.h"
#include "study/setting_out.h"
#include "study/stages.h"
#include "study/standing.h"

#define SUITE "views"

#define WALL(id, points) "<wall id='" id "' height='0.1 m'><path points='" points "'/></wall>"

TEST(an_empty_site_has_no_marks)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    ck_assert_uint_eq(sp_setting_out_tapes(s, 0).count, 0);
}

/* From 3,4 the corners are 5, sqrt(18), sqrt(34) and sqrt(41) m away. */
TEST(tapes_run_to_the_nearest_corners_of_the_deck)
{
    g_autoptr(sp_schedule) s =
        simulated(GROUND("<deck points='0,0 8,0 8,7 0,7'/>" AT("P", 3, 4) WALL("W", "1,1 4,1")));
    const sp_tapes found = sp_setting_out_tapes(s, 0);
    ck_assert_uint_eq(found.count, 3);
    ck_assert_double_eq_tol(found.tapes[0].distance, sqrt(18), 1e-9);
    ck_assert_double_eq_tol(found.tapes[1].distance, 5, 1e-9);
    ck_assert_double_eq_tol(found.tapes[2].distance, sqrt(34), 1e-9);
}

/* The room's outer face is half a bead outside its line. It hides the deck's west corners. */
TEST(a_wall_gives_corners_only_once_it_stands_and_then_stops_the_tape)
{
    g_autoptr(sp_schedule) s = simulated(GROUND("<deck points='-1,-1 60,-1 60,5 -1,5'/>" AT(
        "P", 2, 2) AT("Q", 7, 2) ROOM("W", 0, 4) WALL("V", "10,0 10,4")));
    const sp_tapes first = sp_setting_out_tapes(s, 0);
    ck_assert_uint_eq(first.count, 2);
    ck_assert(first.tapes[0].kind == SP_MARK_DECK && first.tapes[1].kind == SP_MARK_DECK);
    const sp_tapes second = sp_setting_out_tapes(s, 1);
    ck_assert_uint_eq(second.count, 2);
    for (size_t i = 0; i < 2; i++) {
        ck_assert_str_eq(second.tapes[i].id, "W");
        ck_assert_double_eq_tol(second.tapes[i].at.x, 4.025, 1e-6);
        ck_assert_double_eq_tol(second.tapes[i].distance, hypot(2.975, 2.025), 1e-6);
    }
}

TEST(reflectors_are_marks)
{
    g_autoptr(sp_schedule) s =
        simulated("<reflector id='A' x='5' y='6'/><reflector id='B' x='14' y='-3'/>" ONE_ROOM);
    const sp_tapes found = sp_setting_out_tapes(s, 0);
    ck_assert_uint_eq(found.count, 2);
    ck_assert_double_eq_tol(found.tapes[0].distance, 5, 1e-9);
    ck_assert_double_eq_tol(found.tapes[1].distance, 13, 1e-9);
}

TEST(a_floor_hides_the_inner_corners_of_the_walls_beneath)
{
    g_autoptr(sp_schedule) s =
        simulated(ONE_ROOM "<level id='L2' z='0.3'>" AT("Q", 2, 2) ROOM("V", 0, 4) "</level>");
    const sp_tapes found = sp_setting_out_tapes(s, 1);
    ck_assert_uint_eq(found.count, 3);
    for (size_t i = 0; i < 3; i++) {
        ck_assert_int_eq(found.tapes[i].kind, SP_MARK_WALL_BENEATH);
        ck_assert_double_eq_tol(found.tapes[i].distance, 2.025 * G_SQRT2, 1e-6);
    }
}

static double area_cut(const sp_plan *plan, sp_section section)
{
    g_autoptr(GArray) boxes = SP_ARRAY_OF(sp_box);
    for (size_t i = 0; i < plan->piece_count; i++) {
        sp_section_cut_piece(section, plan, &plan->pieces[i], boxes);
    }
    double area = 0;
    for (size_t i = 0; i < boxes->len; i++) {
        const sp_box box = g_array_index(boxes, sp_box, i);
        area += (box.max.x - box.min.x) * (box.max.y - box.min.y);
    }
    return area;
}

PROPERTY(a_slanting_cut_widens_a_bead_by_the_sine, 10)
{
    const double angle = 0.3 + 0.25 * _i;
    g_autoptr(sp_schedule) s = simulated(GROUND(AT("P", 2, 2) WALL("W", "0,0 4,0")));
    ck_assert_double_eq_tol(area_cut(s->plan, (sp_section){{2, 0}, {cos(angle), sin(angle)}}),
                            0.1 * 0.05 / sin(angle), 1e-9);
}

/* Two beads of 50 mm, 2 m high, less a window of 1 m. */
TEST(a_section_goes_through_the_window_and_near_the_robot)
{
    g_autoptr(sp_schedule) s = simulated(
        GROUND(AT("P", 3, 2) "<wall id='W' height='2 m' thickness='100 mm'><path points='0,0 6,0'/>"
                             "<opening at='3.5 m' width='0.5 m' from='0.5 m' to='1.5 m'/></wall>"));
    sp_section cuts[SP_SECTIONS];
    sp_sections_choose(s->plan, cuts);
    ck_assert_double_eq_tol(fabs(cuts[1].along.y), 1, 1e-9);
    ck_assert(sp_section_shows(cuts[0], s->plan, 0) && sp_section_shows(cuts[1], s->plan, 0));
    ck_assert_double_eq_tol(area_cut(s->plan, cuts[1]), 2 * 0.05 * (2 - 1), 1e-9);
    ck_assert_double_gt(sp_section_into(cuts[0], (sp_point){3, 0}).y, 0);
}

TEST(sections_follow_a_turned_building)
{
    g_autoptr(sp_schedule) s = simulated(GROUND(AT("P", 0.5, 3.5) WALL("W", "0,0 4,3 1,7 -3,4")));
    sp_section cuts[SP_SECTIONS];
    sp_sections_choose(s->plan, cuts);
    ck_assert_double_eq_tol(sp_point_cross(cuts[0].along, (sp_point){4, 3}), 0, 1e-9);
    ck_assert_double_eq_tol(sp_point_dot(cuts[1].along, (sp_point){4, 3}), 0, 1e-9);
}

/* 3 from the middle, circles of 5 and of 3.25 have half chords of 4 and of 1.25. */
TEST(a_slab_is_cut_around_its_hole)
{
    g_autoptr(sp_arena) arena = sp_arena_new();
    g_autoptr(GArray) boxes = SP_ARRAY_OF(sp_box);
    const sp_curve edges[] = {sp_curve_circle(arena, (sp_point){0, 0}, 5),
                              sp_curve_circle(arena, (sp_point){0, 0}, 3.25)};
    sp_section_cut_slab((sp_section){{0, 3}, {1, 0}}, edges, 2, 0, 1, boxes);
    ck_assert_uint_eq(boxes->len, 2);
    ck_assert_double_eq_tol(g_array_index(boxes, sp_box, 1).min.x, 1.25, 3e-3);
    ck_assert_double_eq_tol(g_array_index(boxes, sp_box, 1).max.x, 4, 3e-3);
}

/* An hour of setup, then 80 s a layer. */
TEST(layers_stand_once_they_are_finished)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    g_autoptr(sp_arena) arena = sp_arena_new();
    ck_assert_uint_eq(sp_standing_layers(s, 3679 * SP_SECOND, arena)[0], 0);
    ck_assert_uint_eq(sp_standing_layers(s, 3841 * SP_SECOND, arena)[0], 3);
}

PROPERTY(stages_hold_each_job_once_and_tapes_cross, 10)
{
    g_autofree char *site = random_site(_i);
    g_autoptr(sp_schedule) s = simulated("%s", site);
    g_autoptr(sp_arena) arena = sp_arena_new();
    size_t count = 0;
    const sp_stage *stages = sp_stages(s, arena, &count);
    size_t *found = SP_NEW(arena, size_t, s->plan->job_count);
    for (const sp_stage *stage = stages; stage < stages + count; stage++) {
        ck_assert(stage == stages || stage[-1].start <= stage->start);
        for (size_t i = 0; i < stage->job_count; i++) {
            const sp_job_times *times = &s->jobs[stage->jobs[i]];
            ck_assert(stage->start <= times->setup && times->done <= stage->end);
            found[stage->jobs[i]]++;
        }
    }
    for (size_t i = 0; i < s->plan->job_count; i++) {
        ck_assert_uint_eq(found[i], 1);
        const sp_tapes own = sp_setting_out_tapes(s, i);
        const sp_point at = s->plan->jobs[i].position.at;
        ck_assert(own.count == 0 || fabs(sin(sp_point_bearing(at, own.tapes[0].at) -
                                             sp_point_bearing(at, own.tapes[1].at))) > 1.0 / 3);
    }
}
