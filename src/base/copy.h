/* A copy to change of something that is shared. */
#ifndef SP_BASE_COPY_H
#define SP_BASE_COPY_H

#include "base/arena.h"

#include <string.h>

/* Never NULL. */
static inline void *sp_arena_copy(sp_arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = sp_arena_alloc(arena, count, size);
    return count > 0 ? memcpy(copy, items, count * size) : copy;
}

#endif
