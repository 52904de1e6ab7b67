#include "sim/fixture.h"

#define PICK(random, ...)                                                                          \
    ((const double[]){__VA_ARGS__})[g_rand_int_range(                                              \
        random, 0, sizeof((const double[]){__VA_ARGS__}) / sizeof(double))]

typedef struct block {
    int columns, rows, levels;
    double width, depth, gap;
    bool positions;
} block;

static void add_rules(GString *out, GRand *random)
{
    g_string_append_printf(out, "<process layer-height='50 mm' speed='%g mm/s' ",
                           PICK(random, 150, 300));
    g_string_append_printf(out, "layer-change='%g s' ", PICK(random, 0, 0, 3));
    g_string_append(out, PICK(random, 0, 0, 1) > 0 ? "acceleration='1 m/s2'/>" : "/>");
    g_string_append_printf(out, "<material min-layer-time='%g min' ", PICK(random, 0, 0, 1, 5, 10));
    g_string_append_printf(out, "max-layer-time='%g min'/>", PICK(random, 15, 45));
    g_string_append_printf(out, "<curing lift='%g h' ", PICK(random, 0, 2, 30));
    g_string_append_printf(out, "bear='%g h' ", PICK(random, 0, 5, 30));
    g_string_append_printf(out, "stand='%g h'/>", PICK(random, 0, 3, 60));
    if (g_rand_boolean(random)) {
        g_string_append_printf(out, "<calendar><work from='07:00' to='%g:30'/></calendar>",
                               PICK(random, 8, 9, 14));
    }
    for (int i = g_rand_int_range(random, 1, 5); i > 0; i--) {
        g_string_append_printf(out, "<robot id='R%d' reach='%g m' ", i, PICK(random, 4.5, 5.6, 7));
        g_string_append_printf(out, "clearance='%g m' ", PICK(random, 0.5, 1, 1.5));
        g_string_append_printf(out, "setup='%g min' ", PICK(random, 10, 60));
        g_string_append_printf(out, "clean='%g min'/>\n", PICK(random, 5, 30));
    }
}

static void add_room(GString *out, GRand *random, const block *b, int level, int room)
{
    const int row = room / b->columns;
    const double x = (room % b->columns) * (b->width + b->gap);
    const double y = row * (b->depth + b->gap);
    const sp_point middle = {x + b->width / 2, y + b->depth / 2};
    const double kind = PICK(random, 0, 0, 1, 2);
    g_string_append_printf(out, "<wall id='W%d-%d' height='0.3 m'>", level, room);
    if (kind == 1) {
        g_string_append_printf(out, "<circle x='%f' y='%f' r='%f'/>", middle.x, middle.y,
                               fmin(b->width, b->depth) / 2);
    } else {
        g_string_append_printf(out, "<path closed='true' points='%f,%f %f,%f %f,%f %f,%f'%s</path>",
                               x, y, x + b->width, y, x + b->width, y + b->depth, x, y + b->depth,
                               kind == 0 ? ">"
                                         : " thickness='200 mm' pattern='skins'>"
                                           "<opening at='1 m' width='1.5 m' from='0.1 m'/>");
    }
    g_string_append(out, "</wall>\n");
    if (b->positions) {
        g_string_append_printf(out, "<position id='P%d-%d' x='%f' y='%f'/>", level, room, middle.x,
                               middle.y);
    }
    if (PICK(random, 0, 0, 1) > 0) {
        g_string_append_printf(out,
                               "<prefab id='F%d-%d' height='0.2 m'><path points='%f,%f %f,%f'/>"
                               "<install on='L%d'/></prefab>\n",
                               level, room, middle.x - 0.5, middle.y + 1.2, middle.x + 0.5,
                               middle.y + 1.2, g_rand_int_range(random, level, b->levels));
    }
}

char *random_site(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    GString *out = g_string_new(NULL);
    add_rules(out, random);
    block b = {.columns = g_rand_int_range(random, 1, 4)};
    b.rows = g_rand_int_range(random, 1, 3);
    b.levels = g_rand_int_range(random, 1, 4);
    b.width = g_rand_double_range(random, 3.5, 7);
    b.depth = g_rand_double_range(random, 3.5, 5);
    b.gap = PICK(random, 0.25, 0.4, 2);
    b.positions = g_rand_boolean(random);
    double z = 0;
    for (int level = 0; level < b.levels; level++) {
        g_string_append_printf(out, "<level id='L%d' z='%f'>\n", level, z);
        for (int room = 0; room < b.columns * b.rows; room++) {
            add_room(out, random, &b, level, room);
        }
        g_string_append(out, "</level>\n");
        if (PICK(random, 0, 0, 1) > 0) {
            g_string_append_printf(out, "<task id='T%d' on='L%d' duration='%g h' wait='2 h'/>\n",
                                   level, level, PICK(random, 1, 9));
        }
        z += PICK(random, 0.3, 0.3, 3.5);
    }
    return g_string_free(out, FALSE);
}
