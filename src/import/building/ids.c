/* Ids that are short enough for a floor plan, and that lead back to the model. */
#include "import/building/house.h"

#include <string.h>

enum {
    MOST_LETTERS = 20
};

const char *sp_house_free_id(sp_arena *arena, GHashTable *ids, const char *stem)
{
    char *id = sp_arena_printf(arena, "%s", stem);
    for (size_t number = 2; g_hash_table_contains(ids, id); number++) {
        id = sp_arena_printf(arena, "%s.%zu", stem, number);
    }
    g_hash_table_add(ids, id);
    return id;
}

/* The first words of a name that fit, with hyphens between them. */
static char *words_of(const char *name)
{
    GString *words = g_string_new(NULL);
    size_t letters = 0;
    size_t whole = 0;
    bool apart = false;
    for (const char *at = name; *at; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        if (!g_unichar_isalnum(letter) && !g_unichar_ismark(letter)) {
            apart = words->len > 0;
            whole = words->len;
            continue;
        }
        letters += 1 + apart;
        if (letters > MOST_LETTERS) {
            g_string_truncate(words, whole > 0 ? whole : words->len);
            break;
        }
        g_string_append_unichar(g_string_append(words, apart ? "-" : ""), letter);
        apart = false;
    }
    return g_string_free(words, FALSE);
}

/* Revit's "Basic Wall:Exterior - Brick:138062" is known by its number. */
static const char *stem_of(sp_arena *arena, const sp_ifc_element *element)
{
    static const char *const kinds[] = {
        [SP_IFC_WALL] = "Wall", [SP_IFC_COLUMN] = "Column", [SP_IFC_SLAB] = "Slab"};
    const char *colon = strrchr(element->name, ':');
    const size_t digits = colon ? strspn(colon + 1, "0123456789") : 0;
    if (digits > 3 && digits < MOST_LETTERS && !colon[1 + digits]) {
        return sp_arena_printf(arena, "%s-%s", kinds[element->kind], colon + 1);
    }
    const char *words = sp_arena_adopt(arena, words_of(element->name));
    return *words ? words
                  : sp_arena_printf(arena, "%s-%" G_GUINT64_FORMAT, kinds[element->kind],
                                    element->number);
}

static void name_levels(sp_house *house)
{
    size_t storeys = 0;
    size_t lift = 0;
    for (size_t i = 0; i < house->levels->len; i++) {
        sp_house_level *level = house->levels->pdata[i];
        const char *stem = sp_arena_adopt(house->arena, words_of(level->name));
        storeys += level->storey == level;
        lift = level->storey == level ? 1 : lift + 1;
        if (lift > 1) {
            stem = sp_arena_printf(house->arena, "%s-lift-%zu", level->storey->id, lift);
        } else if (!*stem || g_ascii_strcasecmp(stem, "ground") == 0) {
            stem = sp_arena_printf(house->arena, "%s%sL%zu", stem, *stem ? "-" : "", storeys);
        } else if (!stem[strspn(stem, "0123456789-")]) {
            stem = sp_arena_printf(house->arena, "Storey-%s", stem);
        }
        level->id = sp_house_free_id(house->arena, house->ids, stem);
    }
}

void sp_house_give_ids(sp_house *house)
{
    for (const sp_node *node = house->reader->root; node; node = sp_node_following(node)) {
        if (sp_node_id(node)) {
            g_hash_table_add(house->ids, sp_arena_printf(house->arena, "%s", sp_node_id(node)));
        }
    }
    name_levels(house);
    for (size_t i = 0; i < house->walls->len; i++) {
        sp_house_wall *wall = &g_array_index(house->walls, sp_house_wall, i);
        wall->id = sp_house_free_id(house->arena, house->ids, stem_of(house->arena, wall->element));
    }
    for (size_t i = 0; i < house->slabs->len; i++) {
        sp_house_slab *slab = &g_array_index(house->slabs, sp_house_slab, i);
        slab->id = sp_house_free_id(house->arena, house->ids, stem_of(house->arena, slab->element));
    }
}
