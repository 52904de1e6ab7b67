#include "base/memo.h"

#include <pthread.h>

typedef struct entry {
    const void *value;
} entry;

struct sp_memo {
    pthread_mutex_t lock; /* ThreadSanitizer cannot see a GMutex */
    GHashTable *entries;  /* by GBytes */
    GPtrArray *arenas;
    size_t bytes;
};

static void free_key(void *key)
{
    g_bytes_unref(key);
}

static void free_arena(void *arena)
{
    sp_arena_free(arena);
}

sp_memo *sp_memo_new(void)
{
    sp_memo *memo = g_new0(sp_memo, 1);
    pthread_mutex_init(&memo->lock, NULL);
    memo->entries = g_hash_table_new_full(g_bytes_hash, g_bytes_equal, free_key, NULL);
    memo->arenas = g_ptr_array_new_with_free_func(free_arena);
    return memo;
}

void sp_memo_free(sp_memo *memo)
{
    if (memo) {
        g_hash_table_unref(memo->entries);
        g_ptr_array_unref(memo->arenas);
        pthread_mutex_destroy(&memo->lock);
        g_free(memo);
    }
}

const void *sp_memo_find(sp_memo *memo, const GArray *key)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(key->data, key->len * sizeof(size_t));
    pthread_mutex_lock(&memo->lock);
    const entry *found = g_hash_table_lookup(memo->entries, bytes);
    pthread_mutex_unlock(&memo->lock);
    return found ? found->value : NULL;
}

const void *sp_memo_keep(sp_memo *memo, const GArray *key, const void *value, sp_arena *owner)
{
    g_autoptr(GBytes) bytes = g_bytes_new(key->data, key->len * sizeof(size_t));
    pthread_mutex_lock(&memo->lock);
    entry *kept = g_hash_table_lookup(memo->entries, bytes);
    if (kept) {
        sp_arena_free(owner);
    } else {
        kept = SP_NEW(owner, entry, 1);
        kept->value = value;
        memo->bytes += sp_arena_size(owner) + g_bytes_get_size(bytes);
        g_ptr_array_add(memo->arenas, owner);
        g_hash_table_insert(memo->entries, g_bytes_ref(bytes), kept);
    }
    pthread_mutex_unlock(&memo->lock);
    return kept->value;
}

void sp_memo_limit(sp_memo *memo, size_t bytes)
{
    if (memo->bytes > bytes) {
        g_hash_table_remove_all(memo->entries);
        g_ptr_array_set_size(memo->arenas, 0);
        memo->bytes = 0;
    }
}

void sp_memo_key_add_number(GArray *key, double number)
{
    const union {
        double number;
        size_t words[sizeof(double) / sizeof(size_t)];
    } bits = {number};
    g_array_append_vals(key, bits.words, G_N_ELEMENTS(bits.words));
}
