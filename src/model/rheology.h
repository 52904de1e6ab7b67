/* What fresh concrete allows between two layers, and what is done about one that is too quick. */
#ifndef SP_MODEL_RHEOLOGY_H
#define SP_MODEL_RHEOLOGY_H

#include "material/fresh.h"
#include "model/scenario.h"

typedef enum sp_remedy {
    SP_REMEDY_WAIT,
    SP_REMEDY_SLOW,
    SP_REMEDY_ACCELERATE,
} sp_remedy;

/* As a user writes them, with NULL after the last. */
extern const char *const SP_REMEDY_NAMES[];

/* The age up to which a steady rise of the yield stress is trusted. The limit is our own. */
#define SP_RHEOLOGY_OLDEST SP_HOUR

typedef struct sp_rheology {
    sp_origin origin;
    sp_paste paste;               /* with no structuration, the user gave only the times */
    sp_time given_min, given_max; /* the material's are those or the paste's, if stricter */
    sp_remedy remedy;
    double dose;   /* m³ of accelerator in 1 m³ of concrete */
    double factor; /* how many times as fast it then stiffens */
} sp_rheology;

/* NULL where the user gave none. */
const sp_paste *sp_rheology_paste(const sp_material *mix);
sp_remedy sp_rheology_remedy(const sp_material *mix);

/* Narrows the material's window to the paste's, at the speed of the process. */
void sp_rheology_narrow(sp_material *mix, const sp_process *process);

/* Fails, as impossible, where the window's minimum exceeds its maximum. */
bool sp_rheology_check(const sp_scenario *scenario, sp_error **error);

/* The window over one layer. `speed` is that of the next. */
sp_time sp_rheology_least(const sp_scenario *scenario, bool dosed);
sp_time sp_rheology_most(const sp_scenario *scenario, bool dosed, double speed);

/* A layer bears n others after n × `toll` − `head_start` seconds. Both are 0 with no paste. */
typedef struct sp_bearing {
    double toll, head_start;
} sp_bearing;

sp_bearing sp_rheology_bearing(const sp_scenario *scenario, bool dosed);

/* The least even interval at which `count` layers can be laid on one. */
sp_time sp_rheology_pace(const sp_scenario *scenario, bool dosed, size_t count);

static inline bool sp_rheology_may_dose(const sp_scenario *scenario)
{
    return sp_rheology_remedy(&scenario->material) == SP_REMEDY_ACCELERATE;
}

/*
 * The load on a stack of fresh layers. Each new layer costs every one beneath the same time to
 * stiffen, so only the one that is furthest behind matters: of the plain ones, and of the dosed.
 */
typedef struct sp_burden {
    double reserve[2]; /* seconds by which that one was ahead as the top layer was laid */
    bool dosed;        /* the top layer */
} sp_burden;

#define SP_NO_BURDEN ((sp_burden){{INFINITY, INFINITY}, false})

/* The least time from the top layer to the next. */
sp_time sp_burden_interval(const sp_scenario *scenario, sp_burden burden);

/* With one more layer, laid `interval` after the last; SP_NEVER if it lies on none. */
sp_burden sp_burden_add(const sp_scenario *scenario, sp_burden burden, sp_time interval,
                        bool dosed);

#endif
