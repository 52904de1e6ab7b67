/* The values that one key of a sweep takes: single ones and ranges, as people type them. */
#ifndef SP_STUDY_SWEEP_LIST_H
#define SP_STUDY_SWEEP_LIST_H

#include "study/sweep/range.h"

/*
 * Each value as --set would take it, and judged as that would be. NULL with a complaint, whose
 * cause is a clause of its own. Free with g_ptr_array_unref.
 */
GPtrArray *sp_list_read(const sp_attribute *attribute, const char *text, sp_complaint *why);

#endif
