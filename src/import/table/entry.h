/* The value in a cell, read by the habits that the rest of its table shows. */
#ifndef SP_IMPORT_TABLE_ENTRY_H
#define SP_IMPORT_TABLE_ENTRY_H

#include "import/table/header.h"

/* What the cells that can be read in only one way have shown. */
typedef struct sp_habits {
    char separator;
    bool decimal_point, decimal_comma;
    bool day_first, month_first;
} sp_habits;

void sp_entry_observe(sp_habits *habits, const sp_heading *heading, const char *text);

bool sp_entry_is_gap(const char *text);

/* Whether it is a number with no unit of its own. */
bool sp_entry_is_bare(const char *text);

bool sp_entry_parse(const sp_habits *habits, const sp_heading *heading, const char *text,
                    double *value, sp_complaint *why);

#endif
