#include "base/arena.h"

#include <string.h>

struct sp_arena {
    GPtrArray *blocks;
    size_t size;
};

sp_arena *sp_arena_new(void)
{
    sp_arena *arena = g_new0(sp_arena, 1);
    arena->blocks = g_ptr_array_new_with_free_func(g_free);
    return arena;
}

void sp_arena_free(sp_arena *arena)
{
    if (arena) {
        g_ptr_array_unref(arena->blocks);
        g_free(arena);
    }
}

void *sp_arena_adopt(sp_arena *arena, void *memory)
{
    g_ptr_array_add(arena->blocks, memory);
    return memory;
}

void *sp_arena_alloc(sp_arena *arena, size_t count, size_t size)
{
    arena->size += count * size;
    return sp_arena_adopt(arena, g_malloc0_n(MAX(count, 1), size));
}

size_t sp_arena_size(const sp_arena *arena)
{
    return arena->size;
}

void *sp_arena_copy_array(sp_arena *arena, GArray *array, size_t *count)
{
    const size_t size = g_array_get_element_size(array);
    void *copy = sp_arena_alloc(arena, array->len, size);
    if (array->len > 0) {
        memcpy(copy, array->data, array->len * size);
    }
    *count = array->len;
    return copy;
}

char *sp_arena_printf(sp_arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return sp_arena_adopt(arena, text);
}
