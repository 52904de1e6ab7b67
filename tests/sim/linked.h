/* Arms of links, as the end of a <robot> tag that is still open. */
#ifndef SP_TESTS_SIM_LINKED_H
#define SP_TESTS_SIM_LINKED_H

#include <glib.h>

/* A C of three links of 2 m, whose nozzle lies 2 + 4 cos(bend) metres out. */
#define LINKS_WITH(first, second)                                                                  \
    "><link length='2 m' " first "/><link length='2 m' " second "/><link length='2 m'/></robot>"
#define LINKS LINKS_WITH("", "")

/* Of either fold and side, and folding to under 1 m. Some joints are slow. */
static inline void add_random_links(GString *out, GRand *random, double reach)
{
    const gboolean z = g_rand_boolean(random);
    g_string_append_printf(out, " fold='%s'", z ? "Z" : "C");
    g_string_append_printf(out, " elbow='%s'>", g_rand_boolean(random) ? "left" : "right");
    const double total = reach * (g_rand_boolean(random) ? 1 : 1.1) + 0.001;
    const double middle = z ? total / 2 : total / 3;
    const double first = (total - middle) / 2 + g_rand_double_range(random, -0.2, 0.2);
    const double lengths[] = {first, middle, total - middle - first};
    for (size_t i = 0; i < G_N_ELEMENTS(lengths); i++) {
        g_string_append_printf(out, "<link length='%f m'", lengths[i]);
        if (g_rand_boolean(random)) {
            g_string_append_printf(out, " speed='%d deg/s'", g_rand_int_range(random, 3, 30));
        }
        g_string_append(out, "/>");
    }
    g_string_append(out, "</robot>");
}

#endif
