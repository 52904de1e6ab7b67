#include "geometry/segment.h"
#include "support/harness.h"

#define SUITE "segment"

enum {
    SAMPLES = 4000
};

/* An arc by its centre, which is not how a segment keeps it. */
typedef struct arc {
    sp_point centre;
    double radius, start, turn;
} arc;

static sp_point random_point(GRand *random)
{
    const double x = g_rand_double_range(random, -5, 5);
    return (sp_point){x, g_rand_double_range(random, -5, 5)};
}

static arc random_arc(GRand *random)
{
    arc made = {.centre = random_point(random)};
    made.radius = g_rand_double_range(random, 0.05, 6);
    made.start = g_rand_double_range(random, -G_PI, G_PI);
    made.turn = g_rand_double_range(random, 0.01, 6.2);
    made.turn *= g_rand_boolean(random) ? 1 : -1;
    return made;
}

static sp_point on_arc(arc shape, double share)
{
    return sp_point_polar(shape.centre, shape.radius, shape.start + share * shape.turn);
}

static sp_segment segment_of(arc shape)
{
    return (sp_segment){on_arc(shape, 0), on_arc(shape, 1), shape.turn};
}

#define assert_at(a, b, within) ck_assert_double_le(sp_point_distance((a), (b)), (within))

TEST(a_line_follows_pythagoras)
{
    const sp_segment line = sp_segment_line((sp_point){1, 1}, (sp_point){4, 5});
    ck_assert_double_eq_tol(sp_segment_length(line), 5, 1e-12);
    ck_assert_double_infinite(sp_segment_radius(line));
    assert_at(sp_segment_at(line, 0.2), ((sp_point){1.6, 1.8}), 1e-12);
    assert_at(sp_segment_direction(line, 0.7), ((sp_point){0.6, 0.8}), 1e-12);
    ck_assert_double_eq_tol(sp_segment_distance(line, (sp_point){4, 1}), 2.4, 1e-12);
    ck_assert_double_eq_tol(sp_segment_distance(line, (sp_point){4, 7}), 2, 1e-12);
    ck_assert_double_eq_tol(sp_segment_farthest(line, (sp_point){4, 1}), 4, 1e-12);
    ck_assert_uint_eq(sp_segment_chords(line), 1);
}

TEST(a_segment_of_no_length_is_a_point)
{
    const sp_segment dot = sp_segment_line((sp_point){1, 1}, (sp_point){1, 1});
    ck_assert_double_eq_tol(sp_segment_distance(dot, (sp_point){4, 5}), 5, 1e-12);
    assert_at(sp_segment_direction(dot, 0), ((sp_point){1, 0}), 0);
}

PROPERTY(an_arc_agrees_with_its_centre_and_radius, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    const arc shape = random_arc(random);
    const sp_segment segment = segment_of(shape);
    const double share = g_rand_double(random);
    const double heading = shape.start + share * shape.turn + copysign(G_PI / 2, shape.turn);
    ck_assert_double_eq_tol(sp_segment_radius(segment), shape.radius, 1e-9);
    ck_assert_double_eq_tol(sp_segment_length(segment), shape.radius * fabs(shape.turn), 1e-9);
    assert_at(sp_segment_centre(segment), shape.centre, 1e-9);
    assert_at(sp_segment_at(segment, share), on_arc(shape, share), 1e-9);
    assert_at(sp_segment_at(sp_segment_reversed(segment), 1 - share), on_arc(shape, share), 1e-9);
    assert_at(sp_segment_direction(segment, share), ((sp_point){cos(heading), sin(heading)}), 1e-9);
    assert_at(sp_segment_at(sp_segment_part(segment, 0.2, 0.6), 0.25), on_arc(shape, 0.3), 1e-9);
}

PROPERTY(the_box_and_distances_of_an_arc_agree_with_sampling, 60)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    const arc shape = random_arc(random);
    const sp_segment segment = segment_of(shape);
    const sp_point point = _i == 0 ? shape.centre : random_point(random);
    sp_box box = sp_box_empty();
    double least = INFINITY;
    double most = 0;
    for (int i = 0; i <= SAMPLES; i++) {
        const sp_point sample = on_arc(shape, (double)i / SAMPLES);
        box = sp_box_with(box, sample);
        least = fmin(least, sp_point_distance(sample, point));
        most = fmax(most, sp_point_distance(sample, point));
    }
    const double step = shape.radius * fabs(shape.turn) / SAMPLES;
    assert_at(sp_segment_box(segment).min, box.min, 1e-5);
    assert_at(sp_segment_box(segment).max, box.max, 1e-5);
    ck_assert_double_eq_tol(sp_segment_distance(segment, point), least, step);
    ck_assert_double_eq_tol(sp_segment_farthest(segment, point), most, step);
}

TEST(a_very_flat_arc_far_from_the_origin_keeps_its_rise)
{
    /* The rise of a flat arc is its chord times an eighth of its turn. */
    const sp_segment flat = {{5e6, 5e6}, {5e6 + 80, 5e6}, -1e-6};
    ck_assert_double_eq_tol(sp_segment_at(flat, 0.5).y - 5e6, 1e-5, 1e-8);
    ck_assert_double_eq_tol(sp_segment_box(flat).max.y - 5e6, 1e-5, 1e-8);
    ck_assert_double_eq_tol(sp_segment_nearest(flat, (sp_point){5e6 + 20, 5e6 + 1}), 0.25, 1e-6);
}

PROPERTY(the_gap_between_lines_agrees_with_sampling, 60)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    sp_point ends[4];
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        ends[i] = random_point(random);
    }
    const sp_segment a = sp_segment_line(ends[0], ends[1]);
    const sp_segment b = sp_segment_line(ends[2], ends[3]);
    double least = INFINITY;
    for (int i = 0; i <= SAMPLES; i++) {
        least = fmin(least, sp_segment_distance(b, sp_segment_at(a, (double)i / SAMPLES)));
    }
    ck_assert_double_eq_tol(sp_segment_gap(a, b), least, sp_segment_length(a) / SAMPLES);
}

TEST(segments_apart_on_one_line_do_not_cross)
{
    const sp_segment a = sp_segment_line((sp_point){0.3, 0.4}, (sp_point){0.9, 1.2});
    const sp_segment b = sp_segment_line((sp_point){2.1, 2.8}, (sp_point){3.3, 4.4});
    ck_assert_double_eq_tol(sp_segment_gap(a, b), 2, 1e-12);
}

PROPERTY(chords_stay_within_the_tolerance_without_waste, 40)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    const arc shape = random_arc(random);
    const double chords = (double)sp_segment_chords(segment_of(shape));
    const double widest = fmin(2 * acos(1 - SP_CHORD_TOLERANCE / shape.radius), G_PI / 18);
    ck_assert_double_le(fabs(shape.turn) / chords, widest);
    ck_assert_double_le(chords, fabs(shape.turn) / widest + 2);
}
