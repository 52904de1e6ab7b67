#include "import/drawing/dxf/codes.h"

#include <glib.h>

/* "Group Code Value Types Reference", in order. All other codes hold text. */
static const struct {
    int first, last;
    sp_dxf_value value;
} RANGES[] = {
    {10, 59, SP_DXF_DOUBLE},    {60, 79, SP_DXF_INT16},      {90, 99, SP_DXF_INT32},
    {110, 149, SP_DXF_DOUBLE},  {160, 169, SP_DXF_INT64},    {170, 179, SP_DXF_INT16},
    {210, 239, SP_DXF_DOUBLE},  {270, 289, SP_DXF_INT16},    {290, 299, SP_DXF_BOOLEAN},
    {310, 319, SP_DXF_CHUNK},   {370, 389, SP_DXF_INT16},    {400, 409, SP_DXF_INT16},
    {420, 429, SP_DXF_INT32},   {440, 459, SP_DXF_INT32},    {460, 469, SP_DXF_DOUBLE},
    {1004, 1004, SP_DXF_CHUNK}, {1010, 1059, SP_DXF_DOUBLE}, {1060, 1070, SP_DXF_INT16},
    {1071, 1071, SP_DXF_INT32},
};

sp_dxf_value sp_dxf_value_of(int code)
{
    for (size_t i = 0; i < G_N_ELEMENTS(RANGES) && RANGES[i].first <= code; i++) {
        if (code <= RANGES[i].last) {
            return RANGES[i].value;
        }
    }
    return SP_DXF_TEXT;
}
