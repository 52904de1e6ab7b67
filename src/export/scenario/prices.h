/* The recipe and the rates of a written plan. */
#ifndef SP_EXPORT_SCENARIO_PRICES_H
#define SP_EXPORT_SCENARIO_PRICES_H

#include "export/scenario/writer.h"

/* Children of the open <material>. */
void sp_writer_put_recipe(sp_writer *writer);

/* Attributes of the open machine or crew, whose id in the scenario is `id`. */
void sp_writer_put_tariff(sp_writer *writer, const char *id);

void sp_writer_put_rates(sp_writer *writer);

#endif
