#include "render/findings.h"

#include "render/type.h"

#include <string.h>

static const double NUMBER_WIDTH = 22;
static const double LABEL_WIDTH = 62; /* with the number */
static const double SPACING = 3;

static const char *words_of(const sp_canvas *canvas, const sp_finding *finding)
{
    return finding->element && !strstr(finding->message, finding->element)
               ? SP_SAY(canvas, "%s: %s", finding->element, finding->message)
               : finding->message;
}

static double height_of(const sp_canvas *canvas, const sp_finding *finding, double width)
{
    return sp_type_height(canvas, SP_FONT_BODY, width - LABEL_WIDTH, words_of(canvas, finding)) +
           SPACING;
}

size_t sp_findings_fit(const sp_canvas *canvas, sp_rect rect, const sp_schedule *schedule,
                       size_t first)
{
    size_t end = first;
    for (; end < schedule->finding_count; end++) {
        rect.height -= height_of(canvas, &schedule->findings[end], rect.width);
        if (rect.height < 0) {
            break;
        }
    }
    return end;
}

void sp_findings_draw(const sp_canvas *canvas, sp_rect *rest, const sp_schedule *schedule,
                      size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        const sp_finding *finding = &schedule->findings[i];
        const bool warns = finding->severity == SP_SEVERITY_WARNING;
        sp_rect row = sp_rect_cut_top(rest, height_of(canvas, finding, rest->width));
        sp_rect label = sp_rect_cut_left(&row, LABEL_WIDTH);
        sp_rect number = sp_rect_cut_left(&label, NUMBER_WIDTH);
        const sp_font font = {SP_FONT_BODY.size, warns, warns ? SP_VERMILION : SP_MUTED};
        const char *mark = SP_SAY(canvas, "#%zu", i + 1);
        sp_type_paragraph(canvas,
                          sp_type_shrink(canvas, font, font.size / 2, NUMBER_WIDTH - 1, mark),
                          &number, mark);
        sp_type_paragraph(canvas, font, &label, sp_severity_name(finding->severity));
        sp_type_paragraph(canvas, SP_FONT_BODY, &row, words_of(canvas, finding));
    }
}

static void draw_page(const sp_canvas *canvas, sp_rect body, const sp_page *page)
{
    sp_findings_draw(canvas, &body, page->subject, page->first, page->end);
}

void sp_pages_add_findings(sp_book *book, const sp_schedule *schedule)
{
    for (size_t first = 0; first < schedule->finding_count;) {
        const size_t fit = sp_findings_fit(&book->canvas, sp_book_body(book), schedule, first);
        const size_t end = MAX(fit, first + 1);
        const char *title = first == 0 ? "Findings" : "Findings, continued";
        sp_book_add(book, (sp_page){NULL, title, draw_page, schedule, first, end});
        first = end;
    }
}
