#include "render/book.h"

#include "render/type.h"

#include <seqprint/api.h>

/* A4 lying down: 297 x 210 mm. */
static const sp_rect A4 = {0, 0, 297 * 72 / 25.4, 210 * 72 / 25.4};
static const double MARGIN = 28;
static const double HEADER = 24;
static const double FOOTER = 12;
static const double LEAST_TITLE_SIZE = 7;
static const double NAME_SHARE = 0.4; /* the most of the header that the book's name takes */

sp_book *sp_book_new(const char *name)
{
    sp_book *book = g_new0(sp_book, 1);
    book->canvas = (sp_canvas){.layout = sp_type_layout_new(), .arena = sp_arena_new()};
    book->name = SP_SAY(&book->canvas, "%s", name);
    book->paper = A4;
    book->pages = SP_ARRAY_OF(sp_page);
    return book;
}

void sp_book_free(sp_book *book)
{
    if (book) {
        g_array_unref(book->pages);
        g_object_unref(book->canvas.layout);
        sp_arena_free(book->canvas.arena);
        g_free(book);
    }
}

static sp_rect inside_margins(const sp_book *book)
{
    return sp_rect_inset(book->paper, MARGIN, MARGIN - FOOTER / 2);
}

sp_rect sp_book_body(const sp_book *book)
{
    sp_rect body = inside_margins(book);
    sp_rect_cut_top(&body, HEADER + SP_GAP);
    sp_rect_cut_bottom(&body, FOOTER + SP_GAP / 2);
    return body;
}

void sp_book_add(sp_book *book, sp_page page)
{
    g_array_append_val(book->pages, page);
}

void sp_book_add_series(sp_book *book, sp_page page, size_t count, size_t most)
{
    const size_t pages = (count + most - 1) / most;
    const char *title = page.title;
    for (size_t i = 0; i < pages; i++) {
        const size_t each = (count + pages - 1) / pages;
        page.first = i * each;
        page.end = MIN(count, page.first + each);
        if (pages > 1) {
            page.section = page.section ? page.section : title;
            page.title = SP_SAY(&book->canvas, "%s (%zu of %zu)", title, i + 1, pages);
        }
        sp_book_add(book, page);
    }
}

static void draw_header(const sp_canvas *canvas, sp_rect header, const char *title,
                        const char *name)
{
    const sp_font font = {11, false, SP_MUTED};
    sp_canvas_underline(canvas, header, SP_PEN(SP_INK, 1));
    const double width = fmin(sp_type_width(canvas, font, name), NAME_SHARE * header.width);
    sp_type_right(canvas, font, sp_rect_cut_right(&header, width), name);
    sp_rect_cut_right(&header, SP_GAP);
    sp_type_left(canvas,
                 sp_type_shrink(canvas, SP_FONT_TITLE, LEAST_TITLE_SIZE, header.width, title),
                 header, title);
}

void sp_book_draw(const sp_book *book, size_t index, cairo_t *cr)
{
    const sp_page *page = &g_array_index(book->pages, sp_page, index);
    sp_canvas canvas = book->canvas;
    canvas.cr = cr;
    sp_rect frame = inside_margins(book);
    sp_canvas_box(&canvas, book->paper, SP_SOLID(SP_PAPER));
    draw_header(&canvas, sp_rect_cut_top(&frame, HEADER), page->title, book->name);

    cairo_save(cr);
    page->draw(&canvas, sp_book_body(book), page);
    cairo_restore(cr);

    const sp_rect footer = sp_rect_cut_bottom(&frame, FOOTER);
    sp_type_left(&canvas, SP_FONT_NOTE, footer, SP_SAY(&canvas, "seqprint %s", sp_version()));
    sp_type_right(&canvas, SP_FONT_NOTE, footer,
                  SP_SAY(&canvas, "Page %zu of %u", index + 1, book->pages->len));
}
