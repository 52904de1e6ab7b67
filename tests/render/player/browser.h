/* Running the player in headless Chromium. */
#ifndef SP_TESTS_PLAYER_BROWSER_H
#define SP_TESTS_PLAYER_BROWSER_H

#include <jansson.h>

/*
 * Opens a page in a window of a size such as "1200,800", and runs the function of checks.js that
 * has this name, with `given`, which it takes over. The test fails if that throws, or if the
 * console shows anything. With no browser it only prints a notice.
 */
void browser_check(const char *page, const char *size, const char *name, json_t *given);

#endif
