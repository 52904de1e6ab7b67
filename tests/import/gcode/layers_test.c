#define SUITE "gcode-layers"
#include "import/gcode/fixture.h"

static const struct {
    const char *text;
    unsigned layers;
} COUNTS[] = {
    /* A hop, and a lift at the end. */
    {"M83\n;LAYER_COUNT:9\nG1 Z10 F600\nX100 E1\nZ15\nY50\nZ10\nX0 E1\nZ99\n", 1},
    /* The flow stays on as the nozzle rises. */
    {"M83\nG1 Z10 F600\nX100 E1\nZ20 E1\nX0 E1\nZ30 E1\nX100 E1\n", 3},
    /* One wall that climbs on every pass. */
    {"M83\nG1 Z1.5 F600\nX45 E1\nX0 Z3 E1\nX45 Z4.5 E1\nX0 Z6 E1\nX45 Z7.5 E1\n", 5},
    /* Loops with a ramp at the end, then at the start. */
    {"M83\nG1 Z10 F600\nX900 E1\nY900 E1\nX0 E1\nY90 E1\nY0 Z20 E1\n"
     "X900 E1\nY900 E1\nX0 E1\nY90 E1\nY0 Z30 E1\nX900 E1\n",
     3},
    {"M83\nG1 Z10 F600\nX900 E1\nY900 E1\nX0 E1\nY0 E1\nX90 Z20 E1\n"
     "X900 E1\nY900 E1\nX0 E1\nY0 E1\nX90 Z30 E1\nX900 E1\n",
     3},
    /* A thin wall's spiral passes its start on the other face. */
    {"M83\nG1 X500 Z10 F600\nX1000 Z12.4 E1\nY30 Z12.6 E1\nX0 Z17.4 E1\nY0 Z17.6 E1\n"
     "X1000 Z22.4 E1\nY30 Z22.6 E1\nX0 Z27.4 E1\nY0 Z27.6 E1\nX500 Z30 E1\n",
     2},
    {"G1 X500 Z10 F600\nG3 I-500 Z80 P7 E1\n", 7},
};

PROPERTY(layers_are_told_from_the_beads, G_N_ELEMENTS(COUNTS))
{
    g_autoptr(sp_gcode_program) program = run(COUNTS[_i].text);
    ck_assert_uint_eq(program->layers->len, COUNTS[_i].layers);
}

PROPERTY(each_turn_of_a_spiral_is_a_layer, 30)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed((guint32)_i);
    const int turns = g_rand_int_range(dice, 2, 12);
    const int sides = g_rand_int_range(dice, 40, 400);
    const double radius = g_rand_double_range(dice, 800, 3000);
    const double pitch = g_rand_double_range(dice, 2, 20);
    const double flare = pitch * g_rand_double_range(dice, -2, 2);
    g_autofree char *text = spiral(turns, sides, radius, pitch, flare);
    g_autoptr(sp_gcode_program) program = run(text);
    ck_assert_uint_eq(program->layers->len, (unsigned)turns);
    for (int i = 0; i < turns; i++) {
        const double length = 2 * G_PI * (radius + flare * (i + 0.5)) / 1000;
        ck_assert_double_eq_tol(layer_of(program, (size_t)i)->seconds, length / 0.1, length * 0.1);
    }
}
