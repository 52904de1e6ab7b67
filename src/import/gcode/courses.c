#include "import/gcode/courses.h"

/* Layers nearer than this share of the usual step are at one height. */
static const double SAME_COURSE = 0.25;
/* The usual step is the layer height if the mean one is within this share of it. */
static const double EVEN = 0.05;

typedef struct height {
    double z;
    size_t layer;
} height;

static int by_z(const void *a, const void *b)
{
    return SP_COMPARE(((const height *)a)->z, ((const height *)b)->z);
}

sp_gcode_courses sp_gcode_courses_of(const sp_gcode_program *program, sp_arena *arena)
{
    const sp_gcode_layer *layers = (void *)program->layers->data;
    const size_t count = program->layers->len;
    if (count == 0) {
        return (sp_gcode_courses){0};
    }
    height *heights = SP_NEW(arena, height, count);
    for (size_t i = 1; i < count; i++) {
        heights[i - 1].z = fabs(layers[i].z - layers[i - 1].z);
    }
    qsort(heights, count - 1, sizeof *heights, by_z);
    const double usual = heights[(count - 1) / 2].z;
    for (size_t i = 0; i < count; i++) {
        heights[i] = (height){layers[i].z, i};
    }
    qsort(heights, count, sizeof *heights, by_z);

    size_t *of_layer = SP_NEW(arena, size_t, count);
    sp_gcode_courses courses = {.of_layer = of_layer, .count = 1, .least = INFINITY};
    double course_z = heights[0].z;
    for (size_t i = 1; i < count; i++) {
        const double step = heights[i].z - course_z;
        /* The level turn that ends a spiral lies little higher than the last one, but on it. */
        const size_t under = heights[i - 1].layer;
        const bool crowns = heights[i].layer == under + 1 && layers[under].sloped;
        if (crowns || step > fmax(SAME_COURSE * usual, SP_GCODE_SAME_HEIGHT)) {
            courses.count++;
            courses.least = fmin(courses.least, step);
            courses.most = fmax(courses.most, step);
            course_z = heights[i].z;
        }
        of_layer[heights[i].layer] = courses.count - 1;
    }
    if (courses.count == 1) {
        courses.least = courses.most = courses.pitch = fmax(0, course_z);
    } else {
        const double mean = (course_z - heights[0].z) / (double)(courses.count - 1);
        courses.pitch = fabs(mean - usual) <= EVEN * usual ? usual : mean;
    }
    return courses;
}
