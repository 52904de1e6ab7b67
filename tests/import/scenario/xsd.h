/* The XML Schema that follows from the reader's table of elements. */
#ifndef SP_TESTS_IMPORT_SCENARIO_XSD_H
#define SP_TESTS_IMPORT_SCENARIO_XSD_H

#include <stdbool.h>

#define XSD_PATH SOURCE_DIR "/scenarios/seqprint.xsd"

/* What scenarios/seqprint.xsd must hold. The caller frees it. */
char *xsd_text(void);

/* Whether a file is valid by the schema at XSD_PATH. */
bool xsd_validates(const char *path);

#endif
