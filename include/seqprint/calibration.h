/* A law of the mix or the pump, fitted to measurements in a CSV file. */
#ifndef SEQPRINT_CALIBRATION_H
#define SEQPRINT_CALIBRATION_H

#include <seqprint/error.h>
#include <stddef.h>

typedef struct sp_calibration sp_calibration;

/*
 * Fits the model "hopper", "strength" or "pump". There are `count` options, which may be none:
 * "density" as "2100 kg/m3". The caller frees the result with sp_calibration_free.
 */
SP_API sp_calibration *sp_calibrate(const char *model, const char *path, const char *const *names,
                                    const char *const *values, size_t count, sp_error **error);
SP_API void sp_calibration_free(sp_calibration *calibration);

/* For people, as JSON, and the models with an example of each. Free these with sp_text_free. */
SP_API char *sp_calibration_summary(const sp_calibration *calibration);
SP_API char *sp_calibration_json(const sp_calibration *calibration);
SP_API char *sp_calibration_help(void);

#endif
