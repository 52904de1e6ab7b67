/* A list of pages, each of which draws itself on demand inside one common frame. */
#ifndef SP_RENDER_BOOK_H
#define SP_RENDER_BOOK_H

#include "base/error.h"
#include "render/canvas.h"

typedef struct sp_page sp_page;

struct sp_page {
    const char *section; /* a bookmark over neighbouring pages that name it, or NULL */
    const char *title;
    void (*draw)(const sp_canvas *canvas, sp_rect body, const sp_page *page);
    const void *subject; /* what it shows; outlives the book, or lies in its arena */
    size_t first, end;   /* the subject's items that fall on this page */
};

typedef struct sp_book {
    sp_canvas canvas;
    const char *name;
    sp_rect paper;
    GArray *pages; /* of sp_page */
} sp_book;

sp_book *sp_book_new(const char *name);
void sp_book_free(sp_book *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sp_book, sp_book_free)

/* What the frame leaves for a page to draw in. */
sp_rect sp_book_body(const sp_book *book);

void sp_book_add(sp_book *book, sp_page page);

/* Spreads `count` items evenly over copies of a page that holds at most `most`. */
void sp_book_add_series(sp_book *book, sp_page page, size_t count, size_t most);

/* Draws the page at `index`, with its frame, in points. */
void sp_book_draw(const sp_book *book, size_t index, cairo_t *cr);

/* `page` counts from 1; 0 gives all pages in a PDF and the first in other formats. */
bool sp_book_write(const sp_book *book, const char *path, unsigned page, sp_error **error);

#endif
