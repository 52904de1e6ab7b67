/* Reading a PDF back with Poppler's tools, which share no code with the writer. */
#ifndef SP_TESTS_RENDER_POPPLER_H
#define SP_TESTS_RENDER_POPPLER_H

#include <glib.h>

/* The text of a page, counted from 1, or of all pages for 0, with one space between words. */
const char *pdf_text(const char *path, unsigned page);

const char *pdf_info(const char *path);
unsigned pdf_pages(const char *path);

/* The first page besides the contents that holds `part`. The test fails if there is none. */
unsigned pdf_page_with(const char *path, const char *part);

/* No word overlaps another or comes within 7 mm of the paper's edge. */
void assert_pdf_is_tidy(const char *path);

/* The text with its links, and the bookmarks. */
const char *pdf_as_xml(const char *path);

/* The path of a PNG of one page. */
const char *pdf_picture(const char *path, unsigned page, unsigned dpi);

#endif
