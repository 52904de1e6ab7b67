/* One owner for the memory of a stage's result: all of it is freed at once. */
#ifndef SP_BASE_ARENA_H
#define SP_BASE_ARENA_H

#include <glib.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* An index that refers to nothing. */
#define SP_NONE SIZE_MAX

typedef struct sp_arena sp_arena;

sp_arena *sp_arena_new(void);
void sp_arena_free(sp_arena *arena);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_arena, sp_arena_free)

/* Zeroed, and never NULL. */
void *sp_arena_alloc(sp_arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
#define SP_NEW(arena, type, count) ((type *)sp_arena_alloc((arena), (count), sizeof(type)))

/* The bytes that it has allocated, without those that it adopted. */
size_t sp_arena_size(const sp_arena *arena);

/* Takes over memory from GLib, such as the text of g_strdup_printf, and returns it. */
void *sp_arena_adopt(sp_arena *arena, void *memory);

/* A copy of the array's items, whose number goes to `count`. */
void *sp_arena_copy_array(sp_arena *arena, GArray *array, size_t *count);

char *sp_arena_printf(sp_arena *arena, const char *format, ...) G_GNUC_PRINTF(2, 3);

#define SP_ARRAY_OF(type) g_array_new(FALSE, TRUE, sizeof(type))

/* -1, 0 or 1, as sorting wants. */
#define SP_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

#endif
