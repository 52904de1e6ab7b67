/* The text of a scenario file, however it was saved. */
#ifndef SP_IMPORT_SCENARIO_ENCODING_H
#define SP_IMPORT_SCENARIO_ENCODING_H

#include "import/scenario/reader.h"

/*
 * The reader's file in UTF-8 with line feeds, and with spaces in place of its XML declaration.
 * NULL after a mistake. The caller frees it.
 */
GString *sp_encoding_read(sp_reader *reader);

#endif
