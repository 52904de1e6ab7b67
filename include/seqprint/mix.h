/* One calculation on the mix or the pump. */
#ifndef SEQPRINT_MIX_H
#define SEQPRINT_MIX_H

#include <seqprint/error.h>
#include <stddef.h>

typedef struct sp_mix sp_mix;

/*
 * Works a model such as "hopper" out, for `count` values with their units: "fluidity" as "180 mm".
 * The caller frees the result with sp_mix_free.
 */
SP_API sp_mix *sp_mix_work_out(const char *model, const char *const *names,
                               const char *const *values, size_t count, sp_error **error);
SP_API void sp_mix_free(sp_mix *mix);

/* For people, as JSON, and the models with an example of each. Free these with sp_text_free. */
SP_API char *sp_mix_summary(const sp_mix *mix);
SP_API char *sp_mix_json(const sp_mix *mix);
SP_API char *sp_mix_help(void);

#endif
