/* Values as a person would write them, in texts that read back to exactly the same value. */
#ifndef SP_EXPORT_SCENARIO_SPELLING_H
#define SP_EXPORT_SCENARIO_SPELLING_H

#include "base/clock.h"
#include "base/units.h"

/* With the fewest digits. */
sp_words sp_spell_number(double value);

/* An SI value in the usual unit, unless another needs fewer digits. Not for durations. */
sp_words sp_spell_quantity(double value, sp_dimension dimension);

/* "1 h 30 min", in no unit above `largest`, such as SP_DAY. */
sp_words sp_spell_duration(sp_time duration, sp_time largest);

/* "07:00", with seconds if it has any. */
sp_words sp_spell_time_of_day(sp_time time);

/* "2027-04-05T07:00" */
sp_words sp_spell_moment(sp_date date);

/* "Mon-Thu Sat", from bits that start with Monday's. */
sp_words sp_spell_weekdays(unsigned days);

#endif
