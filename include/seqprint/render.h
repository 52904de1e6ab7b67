/*
 * Pages. The path's ending chooses the format: .pdf, .svg, .png, or .html for the player. The file
 * is replaced whole or not at all.
 */
#ifndef SEQPRINT_RENDER_H
#define SEQPRINT_RENDER_H

#include <seqprint/comparison.h>
#include <seqprint/output.h>

/*
 * Draws the planning book. `page` counts from 1 and picks one page; 0 gives every page in a PDF
 * and the summary in an SVG or PNG.
 */
SP_API bool sp_schedule_render(const sp_schedule *schedule, const char *path, unsigned page,
                               sp_error **error);

SP_API bool sp_comparison_render(const sp_comparison *comparison, const char *path,
                                 sp_error **error);

/* The same two, with the output's options. */
SP_API bool sp_schedule_render_to(const sp_schedule *schedule, const sp_output *output,
                                  sp_error **error);
SP_API bool sp_comparison_render_to(const sp_comparison *comparison, const sp_output *output,
                                    sp_error **error);

/* These refuse a wrong name in the option "sheets", before time is spent on planning. */
SP_API bool sp_schedule_render_check(const sp_output *output, sp_error **error);
SP_API bool sp_comparison_render_check(const sp_output *output, sp_error **error);

/* NULL, or a warning of names whose letters no installed font has. Free it with sp_text_free. */
SP_API char *sp_schedule_render_warning(const sp_schedule *schedule, const sp_output *output);

#endif
