/* Which slabs are floors to build, what carries them, and the decks that they give. */
#include "base/text.h"
#include "import/building/house.h"

/* m. A thinner slab is a covering. */
static const double LEAST_THICKNESS = 0.07;

/* The least share of its area times its height that a level slab fills. */
static const double LEAST_FILL = 0.6;

/* m. A slab that rises no more above the foot of a level's walls is still that level's deck. */
static const double MOST_UPSTAND = 0.5;

/* m2. A smaller hole is drilled. */
static const double LEAST_HOLE = 0.25;

bool sp_house_carries(const sp_house_wall *wall, const sp_house_slab *slab)
{
    return wall->level == slab->on &&
           fabs(wall->level->z + wall->height - slab->element->net.bottom) <= SP_HOUSE_BED &&
           sp_box_overlaps(wall->element->net.box, slab->element->net.box);
}

sp_region *sp_house_deck(const sp_house *house, const sp_house_level *level)
{
    sp_region *deck = sp_region_union(NULL, 0);
    for (size_t i = 0; i < house->slabs->len; i++) {
        const sp_house_slab *slab = &g_array_index(house->slabs, sp_house_slab, i);
        if (slab->on == level->below && slab->element->net.top >= level->z - SP_HOUSE_NEAR_LEVEL) {
            g_autoptr(sp_region) before = deck;
            deck = sp_region_with(before, slab->area);
        }
    }
    return deck;
}

/* The highest level that lies clearly under it. */
static const sp_house_level *carrier_of(const sp_house *house, const sp_ifc_element *slab)
{
    const sp_house_level *found = NULL;
    for (size_t i = 0; i < house->levels->len; i++) {
        const sp_house_level *level = house->levels->pdata[i];
        if (level->building == sp_house_building(slab->building) &&
            level->z < fmax(slab->net.bottom - SP_HOUSE_BED, slab->net.top - MOST_UPSTAND)) {
            found = level;
        }
    }
    return found;
}

/* All that it covers, seen from above. */
static sp_region *plan_of(const sp_ifc_shape *shape)
{
    static const double shares[] = {0.07, 0.31, 0.503, 0.69, 0.93};
    sp_region *plan = sp_region_union(NULL, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(shares); i++) {
        g_autoptr(sp_region) before = plan;
        g_autoptr(sp_region) cut =
            sp_ifc_section(shape, shape->bottom + shares[i] * (shape->top - shape->bottom));
        plan = sp_region_with(before, cut);
    }
    return plan;
}

/* Why it cannot be prefabricated, as far as its shape tells. NULL if it may be. */
static const char *obstacle_of(const sp_house *house, const sp_house_slab *slab)
{
    bool carried = false;
    for (size_t i = 0; i < house->walls->len; i++) {
        carried |= sp_house_carries(&g_array_index(house->walls, sp_house_wall, i), slab);
    }
    if (!carried) {
        return "no printed wall ends at its underside";
    }
    size_t count = 0;
    const sp_curve *edges = sp_region_edges(slab->area, house->arena, &count);
    g_autoptr(sp_region) whole = sp_region_union(edges, count);
    const double holes = sp_region_area(whole) - sp_region_area(slab->area);
    return holes < LEAST_HOLE
               ? NULL
               : sp_arena_printf(house->arena, "it has %s m2 of holes, which units cannot frame",
                                 sp_text_number(holes, 1).text);
}

static const char *objection_to(const sp_ifc_shape *shape, const sp_house_level *on,
                                const sp_region *plan)
{
    const double height = shape->top - shape->bottom;
    if (!on) {
        return "it lies no higher than the foot of the walls, and is taken to be in place";
    }
    if (shape->leans && sp_ifc_volume(shape) < LEAST_FILL * sp_region_area(plan) * height) {
        return "it slopes";
    }
    return height < LEAST_THICKNESS   ? "it is under 70 mm thick, so a covering"
           : sp_region_is_empty(plan) ? "it encloses no area"
                                      : NULL;
}

static void add_slab(sp_house *house, const sp_ifc_element *element)
{
    const sp_house_level *on = carrier_of(house, element);
    g_autoptr(sp_region) plan = plan_of(&element->net);
    const char *objection = objection_to(&element->net, on, plan);
    if (objection) {
        sp_house_omit(house, element, SP_SEVERITY_NOTE, objection);
        return;
    }
    if (house->floors == SP_FLOORS_NONE) {
        sp_house_omit(house, element, SP_SEVERITY_NOTE, "no floors are asked for");
    }
    g_autoptr(GPtrArray) parts = sp_region_parts(plan);
    while (parts->len > 0) {
        sp_house_slab slab = {
            .element = element, .on = on, .area = g_ptr_array_steal_index(parts, 0)};
        const bool units = house->floors == SP_FLOORS_AUTO || house->floors == SP_FLOORS_PREFAB;
        slab.why = units ? obstacle_of(house, &slab) : NULL;
        slab.cast =
            house->floors == SP_FLOORS_CAST || (house->floors == SP_FLOORS_AUTO && slab.why);
        g_array_append_val(house->slabs, slab);
    }
}

void sp_house_find_slabs(sp_house *house)
{
    for (size_t i = 0; i < house->flats->len; i++) {
        add_slab(house, sp_house_element(house->flats, i));
    }
    for (size_t i = 0; i < house->levels->len; i++) {
        sp_house_level *level = house->levels->pdata[i];
        g_autoptr(sp_region) deck = sp_house_deck(house, level);
        level->stand = !level->below ? SP_STAND_GROUND
                       : sp_region_is_empty(deck) && isfinite(house->robot_height)
                           ? SP_STAND_PLATFORMS
                           : SP_STAND_DECK;
    }
}
