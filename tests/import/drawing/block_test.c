#include "import/drawing/sample.h"

#define SUITE "dxf-block"

#define QUARTER "0 ARC 10 1 20 1 40 1 50 0 51 90 "

/* Its base point is the arc's centre. */
#define WITH_QUARTER(content) SECTION("BLOCKS", BLOCK("Q", "10 1 20 1 " QUARTER)) ENTITIES(content)

TEST(a_block_is_scaled_then_turned_then_moved)
{
    g_autoptr(sp_drawing) drawing =
        sample_read(WITH_QUARTER("0 INSERT 2 q 10 10 20 20 41 -2 42 2 50 90 "));
    ck_assert_uint_eq(drawing->layers[0].segment_count, 1);
    const sp_segment arc = drawing->layers[0].segments[0];
    ck_assert_double_le(sp_point_distance(sp_segment_centre(arc), (sp_point){10, 20}), 1e-9);
    sample_assert_box(drawing->box, 8, 18, 10, 20, 1e-9);
}

TEST(an_insert_seen_from_below_is_mirrored_with_its_place)
{
    g_autoptr(sp_drawing) drawing = sample_read(WITH_QUARTER("0 INSERT 2 Q 10 10 20 20 230 -1 "));
    sample_assert_box(drawing->box, -11, 20, -10, 21, 1e-9);
}

TEST(unequal_scales_make_an_ellipse_of_an_arc)
{
    g_autoptr(sp_drawing) drawing = sample_read(WITH_QUARTER("0 INSERT 2 Q 10 0 20 0 41 2 "));
    ck_assert_double_eq_tol(drawing->layers[0].length, 9.688448 / 4, 1e-3);
    sample_assert_box(drawing->box, 0, 0, 2, 1, 1e-9);
}

TEST(an_array_turns_with_its_block_but_is_not_scaled)
{
    g_autoptr(sp_drawing) drawing =
        sample_read(WITH_QUARTER("0 INSERT 2 Q 10 0 20 0 41 2 42 2 50 90 70 3 71 2 44 10 45 7 "));
    ck_assert_double_eq_tol(drawing->layers[0].length, 6 * G_PI, 1e-9);
    sample_assert_box(drawing->box, -9, 0, 0, 22, 1e-9);
}

TEST(a_block_tilted_three_times_is_flat_again)
{
    /* Facing +x takes (x, y, z) to (z, x, y); doing it three times changes nothing. */
#define TILTED(name) "0 INSERT 2 " name " 10 0 20 0 210 1 220 0 230 0 "
    g_autoptr(sp_drawing) drawing =
        sample_read(SECTION("BLOCKS", BLOCK("A", QUARTER) BLOCK("B", TILTED("A"))
                                          BLOCK("C", TILTED("B"))) ENTITIES(TILTED("C")));
    ck_assert_uint_eq(drawing->layers[0].segment_count, 1);
    sample_assert_box(drawing->box, 1, 1, 2, 2, 1e-9);
}

TEST(layer_zero_takes_the_layer_of_the_nearest_insert_that_has_one)
{
    g_autoptr(sp_drawing) drawing = sample_read(
        SECTION("BLOCKS",
                BLOCK("OUTER", "0 INSERT 2 INNER 8 0 10 1 20 0 0 INSERT 2 INNER 8 MID 10 0 20 0 ")
                    BLOCK("INNER", LINE("0", 0, 0, 1, 0) LINE("OWN", 0, 0, 0, 5))
                        BLOCK("UNUSED", LINE("NEVER", 0, 0, 9, 9)))
            ENTITIES("0 INSERT 2 OUTER 8 TOP 66 1 10 100 20 0 41 3 0 ATTRIB 8 TOP 0 SEQEND "));
    ck_assert_uint_eq(drawing->layer_count, 3);
    sample_assert_box(sp_drawing_find_layer(drawing, "TOP")->box, 103, 0, 106, 0, 1e-9);
    sample_assert_box(sp_drawing_find_layer(drawing, "MID")->box, 100, 0, 103, 0, 1e-9);
    ck_assert_double_eq_tol(sp_drawing_find_layer(drawing, "OWN")->length, 10, 1e-9);
}

TEST(missing_and_circular_blocks_are_refused_at_their_insert)
{
    sample_assert_refused(ENTITIES("0 INSERT 2 GONE 10 0 20 0 "),
                          "plan.dxf:6: the block \"GONE\" is inserted but never defined");
    sample_assert_refused(SECTION("BLOCKS", BLOCK("A", "0 INSERT 2 B 10 0 20 0 ")
                                                BLOCK("B", "0 INSERT 2 A 10 0 20 0 "))
                              ENTITIES("0 INSERT 2 A 10 0 20 0 "),
                          "the block \"A\" is inserted in itself");
}

/* Blocks B1 to B`depth`, each with `copies` of the next; the last holds a line. */
static char *nested(int depth, int copies, const char *also)
{
    GString *groups = g_string_new("0 SECTION 2 BLOCKS ");
    for (int level = 1; level < depth; level++) {
        g_string_append_printf(groups, BLOCK("B%d", "0 INSERT 2 B%d 10 1 20 0 70 %d "), level,
                               level + 1, copies);
    }
    g_string_append_printf(
        groups,
        BLOCK("B%d", LINE("0", 0, 0, 1, 0)) "0 ENDSEC " ENTITIES("%s0 INSERT 2 B1 10 1 20 0 "),
        depth, also);
    return g_string_free(groups, FALSE);
}

TEST(nesting_is_read_up_to_its_limit)
{
    g_autofree char *deepest = nested(64, 1, "");
    g_autofree char *too_deep = nested(65, 1, "");
    g_autofree char *met_halfway = nested(90, 1, "0 INSERT 2 B40 10 0 20 0 ");
    g_autoptr(sp_drawing) drawing = sample_read(deepest);
    sample_assert_box(drawing->box, 64, 0, 65, 0, 1e-9);
    sample_assert_refused(too_deep, "the limit of 64 blocks");
    sample_assert_refused(met_halfway, "the limit of 64 blocks");
}

TEST(huge_counts_are_refused_before_any_copy_is_made)
{
    g_autofree char *doubling = nested(60, 2, "");
    sample_assert_refused(doubling, "the limit of 10000000 vertices");
    sample_assert_refused(SECTION("BLOCKS", BLOCK("EMPTY", ""))
                              ENTITIES("0 INSERT 2 EMPTY 10 0 20 0 70 32767 71 1e300 "),
                          "the limit of 10000000 vertices");
}
