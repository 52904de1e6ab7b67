/* Group codes, from Autodesk's DXF Reference. */
#ifndef SP_IMPORT_DRAWING_DXF_CODES_H
#define SP_IMPORT_DRAWING_DXF_CODES_H

/* Those that mean the same in every record. A point's y and z follow its code by 10 and 20. */
enum {
    SP_DXF_TYPE = 0,
    SP_DXF_NAME = 2,
    SP_DXF_LAYER = 8,
    SP_DXF_VARIABLE = 9,
    SP_DXF_POINT = 10,
    SP_DXF_OTHER_POINT = 11,
    SP_DXF_INVISIBLE = 60,
    SP_DXF_PAPER_SPACE = 67,
    SP_DXF_FLAGS = 70,
    SP_DXF_EMBEDDED_OBJECT = 101,
    SP_DXF_APPLICATION = 102,
    SP_DXF_EXTRUSION = 210,
    SP_DXF_COMMENT = 999,
    SP_DXF_EXTENDED_DATA = 1000,
    SP_DXF_LAST_CODE = 1071,
    SP_DXF_Y = 10,
    SP_DXF_Z = 20,
};

typedef enum sp_dxf_value {
    SP_DXF_TEXT,
    SP_DXF_CHUNK,
    SP_DXF_BOOLEAN,
    SP_DXF_INT16,
    SP_DXF_INT32,
    SP_DXF_INT64,
    SP_DXF_DOUBLE,
} sp_dxf_value;

sp_dxf_value sp_dxf_value_of(int code);

#endif
