#include "import/scenario/links.h"

#include "base/text.h"

/* Over the base itself the first joint would have no angle. In metres. */
static const double LEAST_MIN_REACH = 0.1;

/* Whether an attribute holds the second of its two words. The first is the default. */
static bool says(sp_reader *reader, const sp_node *robot, const char *attribute, const char *usual,
                 const char *other)
{
    const char *text = sp_node_has(robot, attribute) ? sp_node_text(robot, attribute) : NULL;
    if (!text || g_ascii_strcasecmp(text, usual) == 0) {
        return false;
    }
    return g_ascii_strcasecmp(text, other) == 0 ||
           sp_reader_refuse(reader, robot, attribute,
                            sp_arena_printf(reader->scratch, "Write %s or %s.", usual, other),
                            "is not known");
}

static void check_range(sp_reader *reader, const sp_node *robot, const sp_linkage *linkage)
{
    const double longest = sp_linkage_longest(linkage);
    const double shortest = sp_linkage_shortest(linkage);
    const double min_reach = sp_node_number(robot, "min-reach");
    if (sp_node_number(robot, "reach") > longest + SP_EPSILON) {
        sp_reader_refuse(reader, robot, "reach", "Lower reach, or lengthen the links.",
                         "is more than the %s m that its links add up to",
                         sp_text_number(floor(1000 * longest + SP_EPSILON) / 1000, 3).text);
    }
    if (min_reach < shortest - SP_EPSILON) {
        sp_reader_refuse(reader, robot, "min-reach",
                         "Raise min-reach, or change the links or the fold.",
                         "is less than the %s m to which its links fold as a %s",
                         sp_text_number(ceil(1000 * shortest - SP_EPSILON) / 1000, 3).text,
                         linkage->fold == SP_FOLD_C ? "C" : "Z");
    } else if (min_reach < LEAST_MIN_REACH - SP_EPSILON) {
        sp_reader_refuse(reader, robot, "min-reach", "Raise min-reach.",
                         "is less than the %s m that an arm of links keeps from its own axis",
                         sp_text_number(LEAST_MIN_REACH, 1).text);
    }
}

const sp_linkage *sp_links_read(sp_reader *reader, const sp_node *robot)
{
    const size_t count = sp_node_count(robot, SP_TAG_LINK);
    if (count != SP_LINKS) {
        const char *remedy = "Give three such as <link length=\"2 m\"/>, from the base outwards.";
        const char *shape = sp_node_has(robot, "fold") ? "fold" : "elbow";
        if (count > 0 && !robot->incomplete) {
            sp_reader_fail(reader, robot, remedy, "its arm has %s",
                           sp_text_count(count, "link").text);
        } else if (sp_node_has(robot, shape) && !robot->incomplete) {
            sp_reader_refuse(reader, robot, shape, remedy, "is given for an arm with no links");
        }
        return NULL;
    }
    sp_linkage *linkage = SP_NEW(reader->arena, sp_linkage, 1);
    linkage->fold = says(reader, robot, "fold", "C", "Z") ? SP_FOLD_Z : SP_FOLD_C;
    linkage->left = !says(reader, robot, "elbow", "left", "right");
    size_t i = 0;
    for (const sp_node *link = robot->first; link; link = link->next) {
        if (link->tag == SP_TAG_LINK) {
            linkage->lengths[i] = sp_node_number(link, "length");
            linkage->speeds[i++] = sp_node_number_or(link, "speed", INFINITY);
        }
    }
    if (isnan(sp_linkage_longest(linkage))) {
        return NULL;
    }
    check_range(reader, robot, linkage);
    return linkage;
}
