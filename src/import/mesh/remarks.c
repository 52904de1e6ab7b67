#include "import/mesh/remarks.h"

#include "base/text.h"

/* Of a bead's width: the most that a layer may step out, as for a wall with a lean. */
static const double GREATEST_STEP = 0.5;

/* The sine of a slope that is rounding alone. */
static const double FLAT = 1e-3;

/* An open body whose holes would take less of its area to patch may be a flawed solid. */
static const double SMALL_HOLES = 0.02;

/* Less is not worth a warning: in m3, m2 and m. */
static const double LEAST_VOLUME = 0.001;
static const double LEAST_AREA = 0.01;
static const double LEAST_LENGTH = 0.1;

typedef struct speaker {
    sp_doubts doubts;
    sp_origin origin;
    const char *id;
} speaker;

#define WARN(who, code, ...) sp_doubts_add((who)->doubts, code, (who)->origin, NULL, __VA_ARGS__)

static void remark_on_slopes(const speaker *who, const sp_mesh_slicing *slicing)
{
    const double bottom = slicing->base + (double)slicing->first_layer * slicing->layer_height;
    const double top = slicing->base + (double)slicing->end_layer * slicing->layer_height;
    double flat = 0;
    double hanging = 0;
    double lowest = INFINITY;
    for (size_t i = 0; i < slicing->mesh->facet_count; i++) {
        const sp_body *body = sp_bodies_of_facet(&slicing->bodies, &slicing->mesh->facets[i]);
        const bool solid = sp_mesh_is_solid(slicing, body);
        const sp_vector normal = sp_mesh_normal(slicing->mesh, i);
        const double run = sqrt(normal.x * normal.x + normal.y * normal.y);
        const double down = !solid ? fabs(normal.z) : body->volume < 0 ? normal.z : -normal.z;
        const double z =
            (sp_mesh_corner(slicing->mesh, i, 0).z + sp_mesh_corner(slicing->mesh, i, 1).z +
             sp_mesh_corner(slicing->mesh, i, 2).z) /
            3;
        if (z < bottom - SP_EPSILON || z > top + slicing->layer_height / 2 ||
            down * slicing->layer_height <= run * GREATEST_STEP * slicing->bead_width) {
            continue;
        }
        if (run < FLAT * down) {
            flat += solid ? 0 : down;
        } else {
            hanging += sp_vector_length(normal);
            lowest = fmin(lowest, z);
        }
    }
    if (flat >= LEAST_AREA) {
        WARN(who, "mesh-left-out",
             "%s has %s m2 of level surface, which no layer cuts and which is not printed.",
             who->id, sp_text_number(flat, 2).text);
    }
    if (hanging >= LEAST_AREA) {
        WARN(who, "mesh-overhang",
             "From about %s m above the level, %s m2 of %s step out by over half a bead in each "
             "layer. They are timed as if on formwork. Provide it, or end the wall lower.",
             sp_text_number(lowest - slicing->base, 2).text, sp_text_number(hanging, 2).text,
             who->id);
    }
}

/* One missing face counts, whatever its size. No patch is larger than the circle of the rims. */
static void remark_on_leaks(const speaker *who, const sp_mesh_slicing *slicing)
{
    for (size_t i = 0; i < slicing->bodies.count && slicing->reading == SP_MESH_AS_FOUND; i++) {
        const sp_body *body = &slicing->bodies.list[i];
        const bool few = body->rims <= 4 && body->edges > 3 * body->rims;
        if (!body->closed && !body->oriented &&
            (few || body->rim_length * body->rim_length / (4 * G_PI) < SMALL_HOLES * body->area)) {
            WARN(who, "mesh-open",
                 "A body of %s is not closed, with %s on a rim, so each of its faces gets one "
                 "bead. If it is meant to be filled, read it as \"solid\".",
                 who->id, sp_text_count(body->rims, "edge").text);
            return;
        }
    }
}

static void remark_on_losses(const speaker *who, const sp_mesh_losses *losses)
{
    if (losses->thin >= LEAST_VOLUME) {
        WARN(who, "mesh-left-out",
             "%s m3 of %s are too thin for a bead, and are not printed. Check the bead-width.",
             sp_text_number(losses->thin, 3).text, who->id);
    }
    if (losses->doubles + losses->gaps + losses->specks >= LEAST_LENGTH) {
        WARN(who, "mesh-mended",
             "Over all layers of %s, %s m that run twice are printed once, %s m of small gaps are "
             "closed, and %s m of scraps are left out.",
             who->id, sp_text_number(losses->doubles, 1).text, sp_text_number(losses->gaps, 1).text,
             sp_text_number(losses->specks, 1).text);
    }
}

void sp_mesh_remark(sp_reader *reader, const sp_node *node, const sp_mesh_slicing *slicing,
                    const sp_mesh_losses *losses)
{
    const char *owner = sp_reader_owner(node);
    const speaker who = {sp_reader_doubts(reader), node->origin, owner ? owner : "the mesh"};
    const double height = sp_mesh_extent(slicing->mesh).top - slicing->base;
    const double printed = (double)slicing->end_layer * slicing->layer_height;
    if (!sp_node_has(node, "to") && height > printed + slicing->layer_height) {
        WARN(&who, "mesh-left-out",
             "%s ends at %s m, but its mesh rises to %s m. Raise the height, or give the <mesh> a "
             "\"to\" if that is meant.",
             who.id, sp_text_number(printed, 2).text, sp_text_number(height, 2).text);
    }
    remark_on_slopes(&who, slicing);
    remark_on_leaks(&who, slicing);
    remark_on_losses(&who, losses);
}
