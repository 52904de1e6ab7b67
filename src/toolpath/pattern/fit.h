/* Whether a pattern fits its centre line, and if not, why. */
#ifndef SP_TOOLPATH_PATTERN_FIT_H
#define SP_TOOLPATH_PATTERN_FIT_H

#include "toolpath/pattern/stretch.h"

/* The most segments that one line may make: some fifty times those of a whole house. */
enum {
    SP_FIT_MOST_SEGMENTS = 200000
};

/* A line under test, and where its mistakes go. */
typedef struct sp_fit {
    const sp_centre_line *line;
    double bead_width;
    const char *id;
    sp_error **error;
} sp_fit;

bool sp_fit_check(const sp_fit *fit);

/* Whether the beads can close the two ends of a stretch, whose centre line is `part`. */
bool sp_fit_check_stretch(const sp_fit *fit, const sp_stretch *stretch, const sp_curve *part);

/* Two mistakes that show only as the beads are made. Both return false. */
bool sp_fit_refuse_size(const sp_fit *fit);
bool sp_fit_refuse_ends(const sp_fit *fit, const sp_stretch *stretch);

#endif
