#include "base/output.h"
#include "render/pages.h"

#include <seqprint/render.h>
#include <string.h>

bool sp_schedule_render_to(const sp_schedule *schedule, const sp_output *output, sp_error **error)
{
    g_autoptr(sp_book) book = sp_book_new(schedule->scenario->name);
    book->canvas.measures = output->measures;
    sp_pages_add_summary(book, schedule);
    sp_pages_add_positions(book, schedule);
    sp_pages_add_lifts(book, schedule);
    sp_pages_add_strip(book, schedule);
    sp_pages_add_gantt(book, schedule);
    sp_pages_add_chain(book, schedule);
    sp_pages_add_layers(book, schedule);
    sp_pages_add_strength(book, schedule);
    sp_pages_add_rises(book, schedule);
    sp_pages_add_cost(book, schedule, NULL);
    return sp_book_write(book, output->path, output->page, error);
}

bool sp_schedule_render(const sp_schedule *schedule, const char *path, unsigned page,
                        sp_error **error)
{
    g_autoptr(sp_output) output = sp_output_new(path);
    output->page = page;
    return sp_schedule_render_to(schedule, output, error);
}

/* The scenario's name, if the plans share one. */
static const char *common_name(const sp_comparison *comparison)
{
    const char *name = comparison->plans[0].schedule->scenario->name;
    for (size_t i = 1; i < comparison->count; i++) {
        if (strcmp(name, comparison->plans[i].schedule->scenario->name) != 0) {
            return "Several scenarios";
        }
    }
    return name;
}

bool sp_comparison_render_to(const sp_comparison *comparison, const sp_output *output,
                             sp_error **error)
{
    if (comparison->count == 0) {
        sp_error_add(error, SP_BAD_INPUT, (sp_origin){output->path, 0}, NULL,
                     "there is no plan to draw");
        return sp_error_remedy(error, "Add a schedule to the comparison first.");
    }
    g_autoptr(sp_book) book = sp_book_new(common_name(comparison));
    book->canvas.measures = output->measures;
    sp_pages_add_comparison(book, comparison);
    for (size_t i = 0; i < comparison->count; i++) {
        const sp_compared *plan = &comparison->plans[i];
        sp_pages_add_cost(book, plan->schedule, plan->label);
    }
    return sp_book_write(book, output->path, output->page, error);
}

bool sp_comparison_render(const sp_comparison *comparison, const char *path, sp_error **error)
{
    g_autoptr(sp_output) output = sp_output_new(path);
    return sp_comparison_render_to(comparison, output, error);
}
