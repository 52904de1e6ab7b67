/* Results kept by what they depend on, for several threads at once. */
#ifndef SP_BASE_MEMO_H
#define SP_BASE_MEMO_H

#include "base/arena.h"

typedef struct sp_memo sp_memo;

sp_memo *sp_memo_new(void);
void sp_memo_free(sp_memo *memo);

/* A key is an array of size_t. NULL if nothing is kept under it. */
const void *sp_memo_find(sp_memo *memo, const GArray *key);

/*
 * Takes over the arena that owns `value`, and returns what is now kept under the key. That is
 * another thread's value if it came first, so a value must depend on its key alone.
 */
const void *sp_memo_keep(sp_memo *memo, const GArray *key, const void *value, sp_arena *owner);

/* Forgets everything if it holds more than `bytes`. Nothing found in it may be in use. */
void sp_memo_limit(sp_memo *memo, size_t bytes);

static inline void sp_memo_key_add(GArray *key, size_t word)
{
    g_array_append_val(key, word);
}

void sp_memo_key_add_number(GArray *key, double number);

#endif
