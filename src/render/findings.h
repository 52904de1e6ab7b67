/* Findings as a list of paragraphs. */
#ifndef SP_RENDER_FINDINGS_H
#define SP_RENDER_FINDINGS_H

#include "render/book.h"
#include "sim/schedule.h"

/* The end of the findings from `first` on that fit whole in a rectangle. */
size_t sp_findings_fit(const sp_canvas *canvas, sp_rect rect, const sp_schedule *schedule,
                       size_t first);

/* Cuts what it uses off `rest`. */
void sp_findings_draw(const sp_canvas *canvas, sp_rect *rest, const sp_schedule *schedule,
                      size_t first, size_t end);

/* Pages that list them all. */
void sp_pages_add_findings(sp_book *book, const sp_schedule *schedule);

#endif
