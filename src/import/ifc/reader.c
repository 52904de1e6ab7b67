#include "import/ifc/reader.h"

#include <math.h>
#include <string.h>

/* No measure of a building is larger, and products of a few such numbers stay finite. */
static const double LARGEST_NUMBER = 1e15;

static const sp_ifc_entity NOTHING = {.type = ""};
static const sp_step_value UNSET = {.kind = SP_STEP_UNSET};

static void refuse(sp_ifc_reader *reader, const sp_ifc_entity *entity, const char *fault,
                   const char *remedy)
{
    if (!reader->failed) {
        sp_error_add(reader->error, SP_BAD_INPUT, (sp_origin){reader->path, entity->line}, NULL,
                     "#%" G_GUINT64_FORMAT " (%.60s) %s", entity->number, entity->type, fault);
        sp_error_remedy(reader->error, "%s", remedy);
    }
    reader->failed = true;
}

void sp_ifc_damaged(sp_ifc_reader *reader, const sp_ifc_entity *entity, const char *fault, ...)
{
    va_list arguments;
    va_start(arguments, fault);
    g_autofree char *text = g_strdup_vprintf(fault, arguments);
    va_end(arguments);
    refuse(reader, entity, text, "The model is damaged: export it again.");
}

void sp_ifc_unsupported(sp_ifc_reader *reader, const sp_ifc_entity *entity, const char *what)
{
    if (!reader->unread) {
        reader->unread =
            sp_arena_printf(reader->arena, "it has %s that seqprint does not read (%.60s, line %u)",
                            what, entity->type, entity->line);
    }
}

bool sp_ifc_within(sp_ifc_reader *reader, const sp_ifc_entity *entity, size_t count, size_t limit,
                   const char *things)
{
    if (count > limit && !reader->failed) {
        g_autofree char *fault = g_strdup_printf("passes the limit of %zu %s", limit, things);
        refuse(reader, entity, fault, "Export only what is to be printed, with less detail.");
    }
    return !reader->failed;
}

bool sp_ifc_spend(sp_ifc_reader *reader, const sp_ifc_entity *entity, size_t steps)
{
    reader->steps += steps;
    return sp_ifc_within(reader, entity, reader->steps, SP_IFC_MOST_STEPS,
                         "references and corners in a model");
}

bool sp_ifc_enter(sp_ifc_reader *reader, const sp_ifc_entity *entity)
{
    if (reader->depth == SP_IFC_MOST_DEPTH) {
        sp_ifc_damaged(reader, entity, "refers to itself, or nests deeper than the limit of %d",
                       SP_IFC_MOST_DEPTH);
    }
    reader->depth += !reader->failed;
    return !reader->failed;
}

void sp_ifc_leave(sp_ifc_reader *reader)
{
    reader->depth--;
}

bool sp_ifc_is(const sp_ifc_entity *entity, const char *type)
{
    return strcmp(entity->type, type) == 0;
}

static const sp_step_value *value_at(sp_ifc_list list, size_t at)
{
    const sp_step_value *value = at < list.count ? &list.items[at] : &UNSET;
    while (value->kind == SP_STEP_TYPED && value->items[1].count == 1) {
        value = value->items[1].items;
    }
    return value;
}

static const sp_step_value *expect(sp_ifc_reader *reader, sp_ifc_list list, size_t at,
                                   sp_step_kind kind, const char *name)
{
    const sp_step_value *value = value_at(list, at);
    if (value->kind != kind) {
        sp_ifc_damaged(reader, list.owner, "lacks %s in place %zu", name, at + 1);
    }
    return reader->failed ? NULL : value;
}

sp_ifc_list sp_ifc_attributes(sp_ifc_reader *reader, const sp_ifc_entity *entity)
{
    const sp_step_value *values = reader->failed ? &UNSET : sp_step_values(reader->step, entity);
    return (sp_ifc_list){entity, values->items, values->count};
}

sp_ifc_list sp_ifc_list_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    const sp_step_value *value = expect(reader, list, at, SP_STEP_LIST, "a list");
    return value && sp_ifc_spend(reader, list.owner, value->count / 4)
               ? (sp_ifc_list){list.owner, value->items, value->count}
               : (sp_ifc_list){list.owner, NULL, 0};
}

sp_step_kind sp_ifc_kind_at(sp_ifc_list list, size_t at)
{
    return value_at(list, at)->kind;
}

bool sp_ifc_has(sp_ifc_list list, size_t at)
{
    return sp_ifc_kind_at(list, at) != SP_STEP_UNSET;
}

const char *sp_ifc_type_at(sp_ifc_list list, size_t at)
{
    return at < list.count && list.items[at].kind == SP_STEP_TYPED ? list.items[at].items->word
                                                                   : "";
}

const sp_ifc_entity *sp_ifc_entity_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    const sp_step_value *value = expect(reader, list, at, SP_STEP_REFERENCE, "a reference");
    if (!value || !sp_ifc_spend(reader, list.owner, 1)) {
        return &NOTHING;
    }
    const sp_ifc_entity *entity = sp_step_find(reader->step, value->reference);
    if (!entity) {
        sp_ifc_damaged(reader, list.owner,
                       "refers to #%" G_GUINT64_FORMAT ", which is not in the file",
                       value->reference);
    }
    return entity ? entity : &NOTHING;
}

sp_ifc_list sp_ifc_follow(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    return sp_ifc_attributes(reader, sp_ifc_entity_at(reader, list, at));
}

double sp_ifc_number_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    const sp_step_value *value = expect(reader, list, at, SP_STEP_NUMBER, "a number");
    if (value && fabs(value->number) > LARGEST_NUMBER) {
        sp_ifc_damaged(reader, list.owner, "has a number beyond the limit of 1E15");
        return 0;
    }
    return value ? value->number : 0;
}

double sp_ifc_number_or(sp_ifc_reader *reader, sp_ifc_list list, size_t at, double absent)
{
    return sp_ifc_has(list, at) ? sp_ifc_number_at(reader, list, at) : absent;
}

double sp_ifc_length_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    return sp_ifc_number_at(reader, list, at) * reader->metres;
}

size_t sp_ifc_index_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at, size_t count)
{
    const double index = sp_ifc_number_at(reader, list, at);
    if (index < 1 || index > (double)count || index != floor(index)) {
        sp_ifc_damaged(reader, list.owner, "has an index that is not between 1 and %zu", count);
        return 0;
    }
    return (size_t)index - 1;
}

const char *sp_ifc_text_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    const sp_step_value *value = value_at(list, at);
    return value->kind == SP_STEP_TEXT && sp_ifc_spend(reader, list.owner, value->count / 16)
               ? sp_arena_adopt(reader->arena, sp_step_decode(value))
               : "";
}

const char *sp_ifc_word_at(sp_ifc_list list, size_t at)
{
    const sp_step_value *value = value_at(list, at);
    return value->kind == SP_STEP_WORD ? value->word : "";
}

bool sp_ifc_is_false(sp_ifc_list list, size_t at)
{
    return sp_ifc_word_at(list, at)[0] == 'F';
}

static sp_vector vector_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    const sp_ifc_list numbers = sp_ifc_list_at(reader, list, at);
    const double x = sp_ifc_number_at(reader, numbers, 0);
    const double y = sp_ifc_number_at(reader, numbers, 1);
    return (sp_vector){x, y, sp_ifc_number_or(reader, numbers, 2, 0)};
}

sp_vector sp_ifc_coordinates_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    return sp_vector_scale(vector_at(reader, list, at), reader->metres);
}

sp_vector sp_ifc_point_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at)
{
    const sp_ifc_list point = sp_ifc_follow(reader, list, at);
    if (!sp_ifc_is(point.owner, "IFCCARTESIANPOINT")) {
        sp_ifc_unsupported(reader, point.owner, "a point");
        return (sp_vector){0, 0, 0};
    }
    return sp_ifc_coordinates_at(reader, point, 0);
}

sp_vector sp_ifc_direction_or(sp_ifc_reader *reader, sp_ifc_list list, size_t at, sp_vector absent)
{
    if (!sp_ifc_has(list, at)) {
        return absent;
    }
    const sp_vector direction = vector_at(reader, sp_ifc_follow(reader, list, at), 0);
    return sp_vector_length(direction) > 0 ? sp_vector_unit(direction) : absent;
}
