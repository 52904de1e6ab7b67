#include "export/mspdi/rescheduler.h"

#include <check.h>
#include <libxml/parser.h>
#include <string.h>

enum {
    DAY = 24 * 60
};

enum {
    UNSEEN,
    OPEN,
    DONE
};

const xmlNode *next_named(const xmlNode *node, const char *name)
{
    while (node && (node->type != XML_ELEMENT_NODE || !g_str_equal(node->name, name))) {
        node = node->next;
    }
    return node;
}

const xmlNode *child_named(const xmlNode *parent, const char *name)
{
    return parent ? next_named(parent->children, name) : NULL;
}

const char *text_in(const xmlNode *parent, const char *name)
{
    const xmlNode *node = child_named(parent, name);
    if (!node || !node->children) {
        ck_abort_msg("there is no %s", name);
    }
    return (const char *)node->children->content;
}

gint64 number_in(const xmlNode *parent, const char *name)
{
    return g_ascii_strtoll(text_in(parent, name), NULL, 10);
}

gint64 date_in(const xmlNode *parent, const char *name)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_autoptr(GDateTime) date = g_date_time_new_from_iso8601(text_in(parent, name), zone);
    ck_assert(date && g_date_time_get_second(date) == 0);
    return g_date_time_to_unix(date) / 60;
}

/* "7H30M0S" or "07:30:00". */
static gint64 minutes_of(const char *text)
{
    char *rest = NULL;
    const gint64 hours = g_ascii_strtoll(text, &rest, 10);
    return 60 * hours + g_ascii_strtoll(rest + 1, NULL, 10);
}

gint64 duration_in(const xmlNode *parent, const char *name)
{
    return minutes_of(text_in(parent, name) + strlen("PT"));
}

static const xmlNode *rule_for(const read_project *project, gint64 id, gint64 day)
{
    FOR_CHILDREN(calendar, child_named(project->root, "Calendars"), "Calendar")
    {
        if (number_in(calendar, "UID") != id) {
            continue;
        }
        FOR_CHILDREN(exception, child_named(calendar, "Exceptions"), "Exception")
        {
            const xmlNode *period = child_named(exception, "TimePeriod");
            if (date_in(period, "FromDate") / DAY <= day &&
                day <= date_in(period, "ToDate") / DAY) {
                return exception;
            }
        }
        FOR_CHILDREN(weekday, child_named(calendar, "WeekDays"), "WeekDay")
        {
            /* 1970 began on a Thursday, whose type is 5. */
            if (number_in(weekday, "DayType") == (day + 4) % 7 + 1) {
                return weekday;
            }
        }
    }
    ck_abort_msg("a calendar lacks a day");
}

static bool works(read_project *project, gint64 calendar, gint64 minute)
{
    void *key = GSIZE_TO_POINTER(minute / DAY * 100 + calendar);
    bool *day = g_hash_table_lookup(project->days, key);
    if (!day) {
        day = g_new0(bool, DAY);
        g_hash_table_insert(project->days, key, day);
        const xmlNode *rule = rule_for(project, calendar, minute / DAY);
        int periods = 0;
        FOR_CHILDREN(period, child_named(rule, "WorkingTimes"), "WorkingTime")
        {
            const gint64 to = minutes_of(text_in(period, "ToTime"));
            for (gint64 m = minutes_of(text_in(period, "FromTime")); m < (to ? to : DAY); m++) {
                day[m] = true;
            }
            periods++;
        }
        ck_assert(periods <= 5 && (periods > 0) == number_in(rule, "DayWorking"));
    }
    return day[minute % DAY];
}

static void place(read_project *project, read_task *task);

static gint64 earliest_start(read_project *project, const read_task *task)
{
    gint64 start = date_in(project->root, "StartDate");
    if (task->held) {
        start = MAX(start, date_in(task->node, "ConstraintDate"));
    }
    FOR_CHILDREN(link, task->node, "PredecessorLink")
    {
        read_task *before = &project->tasks[number_in(link, "PredecessorUID")];
        const gint64 type = number_in(link, "Type");
        const gint64 tenths = number_in(link, "LinkLag");
        const bool elapsed = number_in(link, "LagFormat") % 2 == 0;
        ck_assert(!before->summary && (type == 1 || type == 3) && (elapsed || tenths == 0));
        place(project, before);
        start = MAX(start, (type == 1 ? before->new_finish : before->new_start) + tenths / 10);
    }
    return start;
}

static void place_summary(read_project *project, read_task *task)
{
    const gint64 level = number_in(task->node, "OutlineLevel");
    task->new_start = G_MAXINT64;
    task->new_finish = 0;
    for (read_task *below = task + 1; below < project->tasks + project->task_count &&
                                      number_in(below->node, "OutlineLevel") > level;
         below++) {
        place(project, below);
        task->new_start = MIN(task->new_start, below->new_start);
        task->new_finish = MAX(task->new_finish, below->new_finish);
    }
}

static void place(read_project *project, read_task *task)
{
    if (task->state == DONE) {
        return;
    }
    ck_assert_msg(task->state == UNSEEN, "%s waits for itself", task->name);
    task->state = OPEN;
    if (task->summary) {
        place_summary(project, task);
    } else {
        const gint64 own = number_in(task->node, "CalendarUID");
        const gint64 calendar = own > 0 ? own : number_in(project->root, "CalendarUID");
        gint64 minute = earliest_start(project, task);
        while (!works(project, calendar, minute)) {
            minute++;
        }
        task->new_start = minute;
        for (gint64 left = task->duration; left > 0; minute++) {
            left -= works(project, calendar, minute);
        }
        task->new_finish = minute;
    }
    task->state = DONE;
}

void reschedule(read_project *project)
{
    for (size_t i = 0; i < project->task_count; i++) {
        project->tasks[i].state = UNSEEN;
    }
    place(project, &project->tasks[0]);
}

read_project *read_project_file(const char *path)
{
    read_project *project = g_new0(read_project, 1);
    project->document = xmlReadFile(path, NULL, XML_PARSE_NONET);
    ck_assert_ptr_nonnull(project->document);
    project->root = xmlDocGetRootElement(project->document);
    project->days = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    GArray *tasks = g_array_new(FALSE, FALSE, sizeof(read_task));
    FOR_CHILDREN(node, child_named(project->root, "Tasks"), "Task")
    {
        const gint64 constraint = number_in(node, "ConstraintType");
        ck_assert(number_in(node, "UID") == tasks->len && (constraint == 0 || constraint == 4));
        const read_task task = {.node = node,
                                .name = text_in(node, "Name"),
                                .start = date_in(node, "Start"),
                                .finish = date_in(node, "Finish"),
                                .duration = duration_in(node, "Duration"),
                                .summary = number_in(node, "Summary"),
                                .held = constraint == 4};
        g_array_append_val(tasks, task);
    }
    project->task_count = tasks->len;
    project->tasks = (void *)g_array_free(tasks, FALSE);
    return project;
}

void read_project_free(read_project *project)
{
    xmlFreeDoc(project->document);
    g_hash_table_unref(project->days);
    g_free(project->tasks);
    g_free(project);
}
