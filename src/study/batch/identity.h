/* All that a study's records depend on, as a JSON object whose keys a message can name. */
#ifndef SP_STUDY_BATCH_IDENTITY_H
#define SP_STUDY_BATCH_IDENTITY_H

#include "study/batch/batch.h"

/* Files count by their bytes, so that they may lie elsewhere on another machine. */
bool sp_identity_add_input(json_t *inputs, const sp_input *input, sp_error **error);

/* The same for all shards of a study. The caller frees it. */
json_t *sp_identity_new(const sp_batch *batch, const sp_study *study);

/* As in "the seed (2, not 1)", for the caller to free; NULL if they are equal. */
char *sp_identity_difference(const json_t *found, const json_t *wanted);

#endif
