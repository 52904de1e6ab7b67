/* A search's progress on a terminal, and Ctrl-C, which ends it with the best plan so far. */
#ifndef SP_CLI_PROGRESS_H
#define SP_CLI_PROGRESS_H

#include <seqprint/options.h>

/* Call both around each search. A second Ctrl-C ends the program. */
void cli_progress_begin(sp_options *options);
void cli_progress_end(void);

#endif
