/* Model space with its blocks expanded, sorted into layers. */
#ifndef SP_IMPORT_DRAWING_DXF_EXPAND_H
#define SP_IMPORT_DRAWING_DXF_EXPAND_H

#include "import/drawing/dxf/dxf.h"
#include "import/drawing/layers.h"

/* The most vertices and copies of blocks that model space may expand to, and the most segments. */
#define SP_DXF_MOST_PIECES 10000000

/* Refuses blocks that are missing, hold themselves, nest too deep or expand to too much. */
bool sp_dxf_check_blocks(const sp_dxf *dxf, sp_error **error);

/* Fills in the layers and the box of a drawing whose arena and unit are set. */
bool sp_dxf_expand(const sp_dxf *dxf, sp_drawing *drawing, sp_error **error);

#endif
