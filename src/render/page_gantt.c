/* The whole schedule as a Gantt chart. */
#include "render/gantt.h"
#include "render/pages.h"

static void draw_gantt(const sp_canvas *canvas, sp_rect body, const sp_page *page)
{
    sp_gantt_draw(canvas, body, page->subject, page->first, page->end);
}

void sp_pages_add_gantt(sp_book *book, const sp_schedule *schedule)
{
    if (schedule->makespan == 0) {
        return;
    }
    sp_arena *arena = book->canvas.arena;
    g_autoptr(GArray) rows = SP_ARRAY_OF(sp_row);
    sp_gantt_add_chain(rows, arena, schedule);
    sp_gantt_add_machines(rows, arena, schedule);
    sp_gantt_add_building(rows, arena, schedule);
    sp_gantt_add_tasks(rows, arena, schedule);
    const sp_page page = {.title = "Gantt chart",
                          .draw = draw_gantt,
                          .subject = sp_gantt_new(arena, rows, schedule->makespan)};
    sp_book_add_series(book, page, rows->len, sp_gantt_capacity(sp_book_body(book)));
}
