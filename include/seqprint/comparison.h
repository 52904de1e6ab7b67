/* Schedules side by side. The first is the one that the others are measured against. */
#ifndef SEQPRINT_COMPARISON_H
#define SEQPRINT_COMPARISON_H

#include <seqprint/schedule.h>

typedef struct sp_comparison sp_comparison;

/* The caller frees the comparison with sp_comparison_free. */
SP_API sp_comparison *sp_comparison_new(void);
SP_API void sp_comparison_free(sp_comparison *comparison);

/* Takes the schedule over and copies the label. A NULL label gives "1 robot", "2 robots"... */
SP_API void sp_comparison_add(sp_comparison *comparison, const char *label, sp_schedule *schedule);

/* A table for people, and the same as JSON. Free both with sp_text_free. */
SP_API char *sp_comparison_summary(const sp_comparison *comparison);
SP_API char *sp_comparison_json(const sp_comparison *comparison);

#endif
