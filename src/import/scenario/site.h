/* The parts of a scenario that are not the building. */
#ifndef SP_IMPORT_SCENARIO_SITE_H
#define SP_IMPORT_SCENARIO_SITE_H

#include "import/scenario/reader.h"

/* The name, calendar, process, material, weather and curing. */
void sp_site_read(sp_reader *reader);

/* The cranes, and the first `robots` robots; 0 keeps them all. */
void sp_site_read_machines(sp_reader *reader, size_t robots);

/* Crews and tasks, once the building has been read. */
void sp_site_read_tasks(sp_reader *reader);

#endif
