/* Small DXF files, written on one line as codes and values: "0 LINE 8 A 10 0 20 0 ". */
#ifndef SP_TESTS_IMPORT_DRAWING_SAMPLE_H
#define SP_TESTS_IMPORT_DRAWING_SAMPLE_H

#include "import/drawing/drawing.h"
#include "support/harness.h"

#define SECTION(name, content) "0 SECTION 2 " name " " content "0 ENDSEC "
#define ENTITIES(content) SECTION("ENTITIES", content) "0 EOF "
#define BLOCK(name, content) "0 BLOCK 2 " name " " content "0 ENDBLK "
#define LINE(layer, x0, y0, x1, y1)                                                                \
    "0 LINE 8 " layer " 10 " #x0 " 20 " #y0 " 11 " #x1 " 21 " #y1 " "

typedef enum sample_form {
    SAMPLE_TEXT,
    SAMPLE_BINARY,
    SAMPLE_BINARY_R12,
    SAMPLE_FORMS,
} sample_form;

GString *sample_bytes(const char *groups, sample_form form);
const char *sample_save(const char *bytes, size_t size);

/* Writes "plan.dxf" as text and returns its path. */
const char *sample_file(const char *groups);

/* Read in metres. Each fails the test if the outcome is the other one. */
sp_drawing *sample_read(const char *groups);
void sample_assert_refused(const char *groups, const char *message);

/* Reads, checks and chains the requested layers. */
bool sample_chain(const sp_drawing_request *request, sp_arena *arena, GArray *curves,
                  GArray *findings, sp_error **error);

void sample_assert_box(sp_box box, double x0, double y0, double x1, double y1, double within);

#endif
