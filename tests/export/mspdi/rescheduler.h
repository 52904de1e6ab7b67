/*
 * Reads MS Project XML, and works out its dates anew from calendars, durations, links and
 * constraints, a minute at a time. It shares nothing with the writer.
 */
#ifndef SP_TESTS_EXPORT_MSPDI_RESCHEDULER_H
#define SP_TESTS_EXPORT_MSPDI_RESCHEDULER_H

#include <glib.h>
#include <libxml/tree.h>
#include <stdbool.h>

/* Dates are minutes since 1970, and durations are minutes. */
typedef struct read_task {
    const xmlNode *node;
    const char *name;
    gint64 start, finish; /* as written */
    gint64 duration;      /* a test may change it */
    gint64 new_start, new_finish;
    bool summary, held;
    int state; /* of the forward pass */
} read_task;

typedef struct read_project {
    xmlDoc *document;
    const xmlNode *root;
    read_task *tasks; /* by UID */
    size_t task_count;
    GHashTable *days; /* the working minutes of the days seen so far */
} read_project;

read_project *read_project_file(const char *path);
void read_project_free(read_project *project);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(read_project, read_project_free)

/* Sets the new dates of every task. A circle of links fails the test. */
void reschedule(read_project *project);

/* The first element from `node` on with this name, or NULL. */
const xmlNode *next_named(const xmlNode *node, const char *name);
const xmlNode *child_named(const xmlNode *parent, const char *name);

#define FOR_CHILDREN(each, parent, name)                                                           \
    for (const xmlNode *(each) = child_named(parent, name); each;                                  \
         (each) = next_named((each)->next, name))

/* A child's value, which must be there. */
const char *text_in(const xmlNode *parent, const char *name);
gint64 number_in(const xmlNode *parent, const char *name);
gint64 date_in(const xmlNode *parent, const char *name);
gint64 duration_in(const xmlNode *parent, const char *name);

#endif
