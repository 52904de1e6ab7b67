#include "render/player/browser.h"

#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *find_browser(void)
{
    static const char *const names[] = {"chromium", "chromium-browser", "google-chrome"};
    char *found = NULL;
    for (size_t i = 0; !found && i < G_N_ELEMENTS(names); i++) {
        found = g_find_program_in_path(names[i]);
    }
    return found;
}

/* The checks go before the page's own script, since they take over its animation frames. */
static const char *page_with_checks(const char *page, const char *name, const json_t *given)
{
    g_autofree char *modules =
        g_strconcat(file_text(SOURCE_DIR "/tests/render/player/driver.js"),
                    file_text(SOURCE_DIR "/tests/render/player/checks.js"), NULL);
    g_autoptr(GRegex) links = g_regex_new("^(import .*|export )", G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *script = g_regex_replace_literal(links, modules, -1, 0, "", 0, NULL);
    char *json = json_dumps(given, JSON_ENSURE_ASCII);
    g_autofree char *encoded = g_base64_encode((const guchar *)json, strlen(json));
    free(json);
    g_autofree char *insert = g_strdup_printf(
        "<script type='module'>%s\nrunOnLoad(%s, '%s');</script>", script, name, encoded);
    g_autoptr(GString) text = g_string_new(file_text(page));
    g_string_insert(text, strstr(text->str, "</head>") - text->str, insert);
    return scratch_file("checked.html", text->str);
}

/* A software renderer remarks on its own speed, which is no fault of the page. */
static void assert_console_is_quiet(const char *log)
{
    g_auto(GStrv) lines = g_strsplit(log, "\n", -1);
    for (size_t i = 0; lines[i]; i++) {
        ck_assert_msg(!strstr(lines[i], ":CONSOLE") || strstr(lines[i], "GPU stall"), "%.900s",
                      lines[i]);
    }
}

void browser_check(const char *page, const char *size, const char *name, json_t *given)
{
    json_auto_t *owned = given;
    g_autofree char *browser = find_browser();
    if (!browser) {
        printf("Skipped the player's check %s: Chromium is not installed.\n", name);
        (void)fflush(stdout);
        return;
    }
    g_autofree char *address = g_filename_to_uri(page_with_checks(page, name, owned), NULL, NULL);
    g_autofree char *window = g_strconcat("--window-size=", size, NULL);
    g_autofree char *profile = g_strconcat("--user-data-dir=", scratch_path("profile"), NULL);
    /* Its sandbox refuses root and most containers. The page is our own, and no name resolves. */
    const char *words[] = {browser,
                           "--headless",
                           "--no-sandbox",
                           "--no-first-run",
                           "--disable-background-networking",
                           "--disable-component-update",
                           "--disable-dev-shm-usage",
                           "--host-resolver-rules=MAP * ~NOTFOUND",
                           "--enable-unsafe-swiftshader",
                           "--enable-logging=stderr",
                           "--dump-dom",
                           window,
                           profile,
                           address,
                           NULL};
    g_autofree char *dom = NULL;
    g_autofree char *log = NULL;
    ck_assert(g_spawn_sync(NULL, (char **)words, NULL, 0, NULL, NULL, &dom, &log, NULL, NULL));
    assert_console_is_quiet(log);
    const char *verdict = strstr(dom, "<pre id=\"verdict\">");
    ck_assert_msg(verdict, "the browser gave no verdict: %.900s", log);
    ck_assert_msg(g_str_has_prefix(strchr(verdict, '>'), ">passed<"), "%.900s", verdict);
}
