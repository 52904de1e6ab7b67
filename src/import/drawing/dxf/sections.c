/* The outline of a DXF file: its header, its blocks and its entities. */
#include "import/drawing/dxf/codes.h"
#include "import/drawing/dxf/entity.h"

#include <stdio.h>
#include <string.h>

enum {
    BLOCK_IS_EXTERNAL = 4,
    BLOCK_IS_OVERLAY = 8,
};

static const char FIRST_UNICODE_VERSION[] = "AC1021";

static bool advance(sp_dxf_reader *reader)
{
    return sp_dxf_source_next(reader->source, &reader->record, reader->error);
}

static bool holds(const sp_dxf_reader *reader, const char *type)
{
    return strcmp(reader->record.type, type) == 0;
}

static bool is_structure(const sp_dxf_reader *reader)
{
    return holds(reader, "SECTION") || holds(reader, "ENDSEC") || holds(reader, "EOF") ||
           holds(reader, "BLOCK") || holds(reader, "ENDBLK");
}

static bool expect(const sp_dxf_reader *reader, const char *type)
{
    return holds(reader, type) ||
           sp_dxf_damaged(reader->error, reader->record.place, "\"%.40s\" stands where %s should",
                          reader->record.type, type);
}

static const char *name_in_hand(const sp_dxf_reader *reader)
{
    const sp_dxf_group *name = sp_dxf_record_find(&reader->record, SP_DXF_NAME);
    if (!name) {
        sp_dxf_damaged(reader->error, reader->record.place, "the %s has no name",
                       reader->record.type);
    }
    return name ? name->text : NULL;
}

/* "ANSI_1252" and "DOS850" end in the number of their page. */
static int code_page_of(const char *name)
{
    guint64 number = 0;
    const char *digits = name + strcspn(name, "0123456789");
    return g_ascii_string_to_unsigned(digits, 10, 1, G_MAXUINT16, &number, NULL) ? (int)number : 0;
}

static bool read_header(sp_dxf_reader *reader)
{
    sp_dxf *dxf = reader->dxf;
    for (size_t i = 0; i + 1 < reader->record.count; i++) {
        const sp_dxf_group *variable = &reader->record.groups[i];
        sp_dxf_group *value = &reader->record.groups[i + 1];
        if (variable->code != SP_DXF_VARIABLE) {
            continue;
        }
        if (strcmp(variable->text, "$ACADVER") == 0) {
            dxf->encoding.unicode |= strcmp(value->text, FIRST_UNICODE_VERSION) >= 0;
        } else if (strcmp(variable->text, "$DWGCODEPAGE") == 0) {
            dxf->encoding.code_page = code_page_of(value->text);
        } else if (strcmp(variable->text, "$INSUNITS") == 0) {
            const sp_dxf_record alone = {variable->text, reader->record.place, value, 1};
            if (!sp_dxf_record_numbers(&alone, reader->error)) {
                return false;
            }
            dxf->unit = (int)CLAMP(value->number, 0, G_MAXINT16);
        }
    }
    return true;
}

static bool read_entities(sp_dxf_reader *reader, GArray *entities, const char *end)
{
    while (advance(reader)) {
        if (is_structure(reader)) {
            return expect(reader, end);
        }
        if (!sp_dxf_read_entity(reader, entities)) {
            return false;
        }
    }
    return false;
}

size_t sp_dxf_block_number(sp_dxf *dxf, const char *spelling)
{
    const size_t number = sp_dxf_names_number(dxf->block_names, spelling, dxf->encoding);
    g_array_set_size(dxf->blocks, (guint)sp_dxf_names_count(dxf->block_names));
    return number;
}

static bool read_block(sp_dxf_reader *reader)
{
    const sp_dxf_record *record = &reader->record;
    const char *name = name_in_hand(reader);
    if (!name || !sp_dxf_record_numbers(record, reader->error)) {
        return false;
    }
    const size_t number = sp_dxf_block_number(reader->dxf, name);
    sp_dxf_block *block = &g_array_index(reader->dxf->blocks, sp_dxf_block, number);
    if (!block->entities) {
        block->entities = SP_ARRAY_OF(sp_dxf_entity);
    } else if (number != SP_DXF_MODEL && block->entities->len > 0) {
        return sp_dxf_damaged(reader->error, record->place, "the block \"%.80s\" is defined twice",
                              sp_dxf_names_text(reader->dxf->block_names, number));
    }
    block->base = sp_dxf_record_point(record, SP_DXF_POINT);
    block->external = (sp_dxf_record_flags(record) & (BLOCK_IS_EXTERNAL | BLOCK_IS_OVERLAY)) != 0;
    return read_entities(reader, block->entities, "ENDBLK");
}

static bool read_blocks(sp_dxf_reader *reader)
{
    while (advance(reader)) {
        if (holds(reader, "ENDSEC")) {
            return true;
        }
        if (!expect(reader, "BLOCK") || !read_block(reader)) {
            return false;
        }
    }
    return false;
}

static bool skip_section(sp_dxf_reader *reader)
{
    while (advance(reader)) {
        if (is_structure(reader)) {
            return expect(reader, "ENDSEC");
        }
        reader->dxf->clipped = reader->dxf->clipped || holds(reader, "SPATIAL_FILTER");
    }
    return false;
}

static bool read_section(sp_dxf_reader *reader)
{
    const char *name = name_in_hand(reader);
    if (!name) {
        return false;
    }
    if (strcmp(name, "ENTITIES") == 0) {
        if (sp_dxf_record_find(&reader->record, SP_DXF_POINT)) {
            return sp_dxf_damaged(reader->error, reader->record.place,
                                  "the first entity has no type");
        }
        return read_entities(reader, sp_dxf_block_at(reader->dxf, SP_DXF_MODEL)->entities,
                             "ENDSEC");
    }
    if (strcmp(name, "BLOCKS") == 0) {
        return read_blocks(reader);
    }
    return (strcmp(name, "HEADER") != 0 || read_header(reader)) && skip_section(reader);
}

sp_dxf *sp_dxf_new(void)
{
    sp_dxf *dxf = g_new0(sp_dxf, 1);
    dxf->arena = sp_arena_new();
    dxf->layer_names = sp_dxf_names_new();
    dxf->block_names = sp_dxf_names_new();
    dxf->types = g_string_chunk_new(BUFSIZ);
    dxf->blocks = SP_ARRAY_OF(sp_dxf_block);
    dxf->vertices = SP_ARRAY_OF(sp_dxf_vertex);
    sp_dxf_names_number(dxf->layer_names, "0", dxf->encoding);
    sp_dxf_block_number(dxf, "*Model_Space");
    g_array_index(dxf->blocks, sp_dxf_block, SP_DXF_MODEL).entities = SP_ARRAY_OF(sp_dxf_entity);
    return dxf;
}

sp_dxf *sp_dxf_read(const char *path, sp_origin origin, sp_error **error)
{
    g_autoptr(sp_dxf_source) source = sp_dxf_source_open(path, origin, error);
    if (!source) {
        return NULL;
    }
    g_autoptr(sp_dxf) dxf = sp_dxf_new();
    dxf->encoding.unicode = sp_dxf_source_is_unicode(source);
    sp_dxf_reader reader = {.dxf = dxf, .source = source, .error = error};
    while (advance(&reader)) {
        if (holds(&reader, "EOF")) {
            dxf->place = (sp_dxf_place){path, 0, reader.record.place.binary};
            return g_steal_pointer(&dxf);
        }
        if (!expect(&reader, "SECTION") || !read_section(&reader)) {
            break;
        }
    }
    return NULL;
}

void sp_dxf_free(sp_dxf *dxf)
{
    if (!dxf) {
        return;
    }
    for (size_t i = 0; i < dxf->blocks->len; i++) {
        if (sp_dxf_block_at(dxf, i)->entities) {
            g_array_unref(sp_dxf_block_at(dxf, i)->entities);
        }
    }
    g_array_unref(dxf->blocks);
    g_array_unref(dxf->vertices);
    g_string_chunk_free(dxf->types);
    sp_dxf_names_free(dxf->layer_names);
    sp_dxf_names_free(dxf->block_names);
    sp_arena_free(dxf->arena);
    g_free(dxf);
}
