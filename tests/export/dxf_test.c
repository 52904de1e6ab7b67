#include "export/formats.h"
#include "import/drawing/layers.h"
#include "model/datum.h"
#include "sim/fixture.h"

#include <seqprint/export.h>

#define SUITE "dxf-export"

/* In millimetres: a room of 4 m by 3 m, with a corner at 10 m, 20 m. */
#define ROOM_DXF                                                                                   \
    "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"             \
    "0\nLWPOLYLINE\n8\nA\n90\n4\n70\n1\n10\n10000\n20\n20000\n10\n14000\n20\n20000\n"              \
    "10\n14000\n20\n23000\n10\n10000\n20\n23000\n0\nENDSEC\n0\nEOF\n"

#define DRAWN(id, more) "<wall id='" id "' height='0.1 m'><drawing file='a.dxf' " more "/></wall>"

static sp_drawing *exported(const sp_schedule *s)
{
    g_autoptr(sp_output) output = sp_output_new(scratch_path("plan.dxf"));
    ck_assert(sp_schedule_export(s, output, NULL));
    sp_drawing *drawing = sp_drawing_read(&(sp_drawing_request){.path = output->path}, NULL);
    ck_assert_ptr_nonnull(drawing);
    return drawing;
}

static const sp_drawing_layer *layer_of(const sp_drawing *drawing, const char *name)
{
    const sp_drawing_layer *layer = sp_drawing_find_layer(drawing, name);
    ck_assert_msg(layer, "there is no layer %s", name);
    return layer;
}

static void assert_box(const sp_drawing *drawing, const char *name, sp_box expected)
{
    const sp_box box = layer_of(drawing, name)->box;
    ck_assert_double_le(sp_point_distance(box.min, expected.min), 1e-6);
    ck_assert_double_le(sp_point_distance(box.max, expected.max), 1e-6);
}

TEST(a_position_has_its_reach_and_its_walls)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='R' reach='5 m' min-reach='1 m'/>" ONE_ROOM);
    g_autoptr(sp_drawing) drawing = exported(s);
    ck_assert_str_eq(drawing->unit.name, "m");
    ck_assert_double_eq_tol(layer_of(drawing, "SP-L1-P-WALLS")->length, 16, 1e-6);
    ck_assert_double_eq_tol(layer_of(drawing, "SP-L1-P-REACH")->length, 2 * G_PI * 6, 1e-6);
    assert_box(drawing, "SP-L1-P-REACH", (sp_box){{-3, -3}, {7, 7}});
    ck_assert_ptr_null(sp_drawing_find_layer(drawing, "SP-L1-JOINTS"));
    assert_contains(file_text(scratch_path("plan.dxf")), "\n  1\nP (R)\n");
}

TEST(an_arc_bulges_to_its_own_side)
{
    g_autoptr(sp_schedule) s = simulated(GROUND(
        AT("P", 2, 0) "<wall id='W' height='0.1 m'><path points='0,0 via 2,2 4,0'/></wall>"));
    g_autoptr(sp_drawing) drawing = exported(s);
    ck_assert_double_eq_tol(layer_of(drawing, "SP-L1-P-WALLS")->length, 2 * G_PI, 1e-6);
    assert_box(drawing, "SP-L1-P-WALLS", (sp_box){{0, 0}, {4, 2}});
}

TEST(two_sections_add_up_to_the_wall_and_meet_at_the_joint)
{
    g_autoptr(sp_schedule) s = simulated(GROUND(AT("A", 4, 2) AT(
        "B", 12, 2) "<wall id='W' height='0.1 m'><path points='0,0 16,0'/></wall>"));
    g_autoptr(sp_drawing) drawing = exported(s);
    const sp_drawing_layer *first = layer_of(drawing, "SP-L1-A-WALLS");
    ck_assert_double_eq_tol(first->length + layer_of(drawing, "SP-L1-B-WALLS")->length, 16, 1e-6);
    assert_box(drawing, "SP-L1-JOINTS", sp_box_around((sp_point){first->box.max.x, 0}, 0.15));
}

/* Each storey is drawn elsewhere, and each is shifted to the origin. */
TEST(it_lies_over_a_shifted_drawing_and_so_does_that_of_the_written_plan)
{
    scratch_file("a.dxf", ROOM_DXF);
    scratch_file("b.dxf", "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\nA\n10\n50\n20\n60\n40\n2\n"
                          "0\nENDSEC\n0\nEOF\n");
    g_autoptr(sp_schedule) s = simulated(
        GROUND(AT("P", 2, 1.5) DRAWN("W", "dx='-10' dy='-20'")) "<level id='L2' z='0.1'>" AT(
            "Q", 2, 1.5) "<wall id='V' height='0.1 m'><drawing file='b.dxf' units='m' dx='-48' "
                         "dy='-58.5'/></wall></level>");
    g_autoptr(sp_drawing) drawing = exported(s);
    ck_assert_str_eq(drawing->unit.name, "mm");
    assert_box(drawing, "SP-L1-P-WALLS", (sp_box){{10, 20}, {14, 23}});
    assert_box(drawing, "SP-L2-Q-WALLS", (sp_box){{48, 58}, {52, 62}});

    ck_assert(sp_schedule_write_plan(s, scratch_path("written.xml"), NULL));
    const char *text = file_text(scratch_path("written.xml"));
    const char *start = strstr(text, "<level");
    g_autoptr(sp_schedule) again =
        simulated("%.*s", (int)(strstr(text, "</scenario>") - start), start);
    for (size_t i = 0; i < 2; i++) {
        const sp_datum *a = sp_datum_of(s->scenario, i);
        const sp_datum *b = sp_datum_of(again->scenario, i);
        ck_assert(a->unit == b->unit && a->scale == b->scale && a->turn == b->turn);
        ck_assert(a->shift.x == b->shift.x && a->shift.y == b->shift.y);
    }
    ck_assert_str_eq(sp_datum_of(again->scenario, 1)->file, "b.dxf");
}

TEST(it_lies_over_a_scaled_drawing)
{
    scratch_file("a.dxf", ROOM_DXF);
    g_autoptr(sp_schedule) s =
        simulated("<robot id='R' reach='6 m'/>" GROUND(AT("P", 24, 43) DRAWN("W", "scale='1:2'")));
    g_autoptr(sp_drawing) drawing = exported(s);
    assert_box(drawing, "SP-L1-P-WALLS", (sp_box){{10, 20}, {14, 23}});
    assert_box(drawing, "SP-L1-P-REACH", sp_box_around((sp_point){12, 21.5}, 3));
}

/* Turned a quarter to the left, the drawing's x runs up the site, and its y to the left. */
TEST(a_datum_turns_and_shifts)
{
    g_autoptr(sp_schedule) s = simulated(
        GROUND("<datum unit='1 ft' turn='90 deg' dx='10' dy='-1'/>" AT("P", 2, 2) ROOM("W", 0, 4)));
    g_autoptr(sp_drawing) drawing = exported(s);
    ck_assert_str_eq(drawing->unit.name, "ft");
    assert_box(drawing, "SP-L1-P-WALLS", (sp_box){{1, 6}, {5, 10}});
}

TEST(names_stay_text_and_keep_their_layers_apart)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='%%%%c^J\\U+0041'/><level id='层' z='0'>" AT(
        "a/b", 2, 2) AT("A*B", 32, 2) ROOM("EOF", 0, 4) ROOM("{\\Pשלום}", 30, 34) "</level>");
    g_autoptr(sp_drawing) drawing = exported(s);
    assert_box(drawing, "SP-层-a_b-WALLS", (sp_box){{0, 0}, {4, 4}});
    assert_box(drawing, "SP-层-A_B-WALLS~2", (sp_box){{30, 0}, {34, 4}});
    const char *text = file_text(scratch_path("plan.dxf"));
    assert_contains(text, "\n  1\na/b (%%%%%%c^ J\\U+005CU+0041)\n");
    assert_contains(text, "\n  1\n{\\Pשלום}\n");
}

PROPERTY(each_position_is_where_the_plan_has_it, 8)
{
    g_autofree char *site = random_site(_i);
    g_autoptr(sp_schedule) s = simulated("%s", site);
    g_autoptr(sp_drawing) drawing = exported(s);
    for (const sp_job *job = s->plan->jobs; job < s->plan->jobs + s->plan->job_count; job++) {
        g_autofree char *name = g_strdup_printf(
            "SP-%s-%s-REACH", s->scenario->levels[job->position.level].id, job->position.id);
        assert_box(drawing, name,
                   sp_box_around(job->position.at, s->scenario->robots[job->robot].reach));
    }
}
