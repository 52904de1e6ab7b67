#include "export/formats.h"
#include "export/mspdi/rescheduler.h"
#include "scenarios/shipped.h"
#include "sim/fixture.h"

#define SUITE "mspdi"

/* Monday 5 April 2027 at 07:00, in minutes since 1970. */
static const gint64 START = (20913 * 24 + 7) * 60L;

#define TWO_STOREYS                                                                                \
    GROUND(AT("P", 2, 2) ROOM("W", 0, 4))                                                          \
    "<level id='L2' z='0.1'>" AT("Q", 2, 2) ROOM("V", 0, 4) "</level>"

/* The elements that are written, in the order of Microsoft's schema. */
static const char *const ORDERS[][2] = {
    {"Project", " SaveVersion Name Title ScheduleFromStart StartDate FinishDate CurrencyCode "
                "CalendarUID DefaultStartTime DefaultFinishTime MinutesPerDay MinutesPerWeek "
                "DefaultTaskType DurationFormat WorkFormat NewTasksEffortDriven NewTasksEstimated "
                "Calendars Tasks Resources Assignments "},
    {"Calendar", " UID Name IsBaseCalendar BaseCalendarUID WeekDays Exceptions "},
    {"WeekDay", " DayType DayWorking WorkingTimes "},
    {"Exception",
     " EnteredByOccurrences TimePeriod Occurrences Name Type DayWorking WorkingTimes "},
    {"Task", " UID ID Name Active Manual Type IsNull WBS OutlineNumber OutlineLevel Start Finish "
             "Duration DurationFormat Work EffortDriven Estimated Milestone Summary "
             "RemainingDuration RemainingWork ConstraintType CalendarUID ConstraintDate "
             "IgnoreResourceCalendar Notes PredecessorLink "},
    {"PredecessorLink", " PredecessorUID Type CrossProject LinkLag LagFormat "},
    {"Resource", " UID ID Name Type IsNull Group MaxUnits CalendarUID "},
    {"Assignment", " UID TaskUID ResourceUID Finish RegularWork RemainingWork Start Units Work "},
};

static void assert_in_order(const xmlNode *parent)
{
    const char *order = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(ORDERS); i++) {
        order = g_str_equal(parent->name, ORDERS[i][0]) ? ORDERS[i][1] : order;
    }
    for (const xmlNode *node = parent->children; node; node = node->next) {
        if (node->type == XML_ELEMENT_NODE) {
            g_autofree char *word = g_strdup_printf(" %s ", node->name);
            if (order && !(order = strstr(order, word))) {
                ck_abort_msg("%s is out of order in %s", word, parent->name);
            }
            assert_in_order(node);
        }
    }
}

/* With the new dates, no resource is needed more often than it exists. */
static void assert_resources_suffice(const read_project *p)
{
    FOR_CHILDREN(resource, child_named(p->root, "Resources"), "Resource")
    {
        g_autoptr(sp_arena) arena = sp_arena_new();
        gint64 *units = SP_NEW(arena, gint64, p->task_count);
        FOR_CHILDREN(use, child_named(p->root, "Assignments"), "Assignment")
        {
            const gint64 task = number_in(use, "TaskUID");
            if (number_in(use, "ResourceUID") == number_in(resource, "UID")) {
                units[task] = number_in(use, "Units");
                ck_assert_int_eq(duration_in(use, "Work"),
                                 units[task] * duration_in(p->tasks[task].node, "Duration"));
            }
        }
        for (size_t i = 0; i < p->task_count; i++) {
            gint64 busy = 0;
            for (size_t k = 0; units[i] > 0 && k < p->task_count; k++) {
                const gint64 now = p->tasks[i].new_start;
                busy += p->tasks[k].new_start <= now && now < p->tasks[k].new_finish ? units[k] : 0;
            }
            ck_assert_int_le(busy, number_in(resource, "MaxUnits"));
        }
    }
}

/* Working out the dates anew must shift none of them. */
static read_project *project_of(const sp_schedule *s)
{
    g_autoptr(sp_output) output = sp_output_new(scratch_path("project.xml"));
    ck_assert(sp_export_mspdi(s, output, NULL));
    read_project *p = read_project_file(output->path);
    assert_in_order(p->root);
    reschedule(p);
    for (const read_task *task = p->tasks; task < p->tasks + p->task_count; task++) {
        ck_assert_msg(task->new_start == task->start && task->new_finish == task->finish,
                      "%s moves by %d and %d min", task->name, (int)(task->new_start - task->start),
                      (int)(task->new_finish - task->finish));
    }
    assert_resources_suffice(p);
    return p;
}

static read_task *task_named(const read_project *p, const char *name)
{
    for (size_t i = 0; i < p->task_count; i++) {
        if (g_str_equal(p->tasks[i].name, name)) {
            return &p->tasks[i];
        }
    }
    ck_abort_msg("there is no task %s", name);
}

static double minute_of(const sp_schedule *s, sp_time time)
{
    return sp_time_seconds(s->scenario->calendar.start + time) / 60;
}

static void assert_has_every_activity(const sp_schedule *s, const read_project *p)
{
    for (size_t i = 0; i < s->activity_count; i++) {
        const sp_activity *activity = &s->activities[i];
        g_autofree char *words = sp_activity_describe(s, i);
        const bool task = activity->kind == SP_ACTIVITY_TASK;
        const bool in_parts = task || sp_activity_use(activity->kind) == SP_USE_GANTRY;
        bool found = false;
        for (const read_task *row = p->tasks; row < p->tasks + p->task_count; row++) {
            const double early = minute_of(s, activity->start) - (double)row->start;
            const double late = (double)row->finish - minute_of(s, activity->end);
            found |= g_str_equal(row->name, words + (task ? strlen("task ") : 0)) &&
                     MIN(early, late) >= -0.5 && (in_parts || MAX(early, late) <= 0.5);
        }
        ck_assert_msg(found, "%s is missing", words);
    }
    ck_assert_double_eq_tol((double)date_in(p->root, "FinishDate"), minute_of(s, s->makespan),
                            0.51);
}

/* An hour of setup, 800 s of printing and half an hour of cleaning. */
TEST(a_stay_is_three_linked_tasks_under_its_level_and_position)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    g_autoptr(read_project) p = project_of(s);
    ck_assert_uint_eq(p->task_count, 6);
    ck_assert_str_eq(p->tasks[1].name, "Level L1");
    ck_assert_str_eq(p->tasks[2].name, "Position P (R1)");
    const read_task *print = task_named(p, "R1 prints at P");
    ck_assert_str_eq(text_in(print->node, "OutlineNumber"), "1.1.2");
    ck_assert_int_eq(print->start, START + 60);
    ck_assert_int_eq(print->duration, 13);
    ck_assert_int_eq(p->tasks[0].finish, START + 103);
    task_named(p, "R1 is set up at P")->duration += 25;
    reschedule(p);
    ck_assert_int_eq(p->tasks[0].new_finish, START + 128);
}

/* The wall ends at minute 73, and the robot is lifted onto it 50 hours later. */
TEST(curing_moves_with_the_printing)
{
    g_autoptr(sp_schedule) s = simulated("<curing bear='20 h' stand='50 h'/>" TWO_STOREYS);
    g_autoptr(read_project) p = project_of(s);
    const read_task *lift = task_named(p, "C1 lifts R1 to Q");
    ck_assert_int_eq(lift->start, START + 73 + 50 * 60L);
    for (size_t i = 0; i < p->task_count; i++) {
        ck_assert(!p->tasks[i].held);
    }
    read_task *print = task_named(p, "R1 prints at P");
    for (int change = -10; change <= 600; change += 610) {
        print->duration = 13 + change;
        reschedule(p);
        ck_assert_int_eq(lift->new_start, lift->start + change);
    }
}

/* B sets C's start, so only the rule, and not the reason for that start, links A to it. */
TEST(a_dependency_with_slack_is_a_link_too)
{
    g_autoptr(sp_schedule) s =
        simulated("<task id='A' duration='1 h' wait='2 h'/><task id='B' duration='5 h'/>"
                  "<task id='C' duration='1 h' after='A B'/>" ONE_ROOM);
    g_autoptr(read_project) p = project_of(s);
    ck_assert_int_eq(task_named(p, "C")->start, START + 300);
    task_named(p, "A")->duration = 240;
    reschedule(p);
    ck_assert_int_eq(task_named(p, "C")->new_start, START + 360);
}

/* Eight hours on Monday night, none on Tuesday's, and four from Wednesday at 22:00. */
TEST(a_task_over_night_shifts_and_a_holiday_is_one_row)
{
    g_autoptr(sp_schedule) s = simulated(
        "<calendar><work from='22:00' to='06:00'/><holiday date='2027-04-06'/></calendar>"
        "<crew id='masons' size='3'/><task id='T' duration='12 h' uses='masons:2'/>" ONE_ROOM);
    g_autoptr(read_project) p = project_of(s);
    const read_task *task = task_named(p, "T");
    ck_assert_int_eq(task->start, START + 15 * 60L);
    ck_assert_int_eq(task->duration, 12 * 60L);
    ck_assert_int_eq(task->finish, START + (48 + 15 + 4) * 60L);
    ck_assert_int_eq(duration_in(task->node, "Work"), 24 * 60L);
}

TEST(what_no_link_explains_is_held_to_its_date_and_says_why)
{
    g_autoptr(sp_schedule) s = simulated("<curing bear='1 h' stand='1 h'/>"
                                         "<steps rhythm='7 d'><step id='S' positions='P'/>"
                                         "<step id='T' positions='Q'/></steps>" TWO_STOREYS);
    g_autoptr(read_project) p = project_of(s);
    const read_task *lift = task_named(p, "C1 lifts R1 to Q");
    ck_assert(lift->held);
    ck_assert_int_eq(lift->start, START + 7L * 24 * 60);
    assert_contains(text_in(lift->node, "Notes"), "step rhythm");
}

TEST(six_periods_in_a_day_keep_their_dates)
{
    g_autoptr(GString) shifts = g_string_new(NULL);
    for (int hour = 7; hour < 19; hour += 2) {
        g_string_append_printf(shifts, "<work from='%02d:00' to='%02d:40'/>", hour, hour + 1);
    }
    g_autoptr(sp_schedule) s = simulated("<calendar>%s</calendar>" ONE_ROOM, shifts->str);
    g_autoptr(read_project) p = project_of(s);
    assert_has_every_activity(s, p);
    assert_contains(text_in(p->tasks[0].node, "Notes"), "round the clock");
}

TEST(a_year_that_project_lacks_is_refused)
{
    const char *path = scratch_file(
        "old.xml",
        "<scenario version='1' name='Old' start='1983-12-31T07:00'>" ONE_ROOM "</scenario>");
    g_autoptr(sp_schedule) s = simulate_file(path, 0, NULL);
    g_autoptr(sp_output) output = sp_output_new(scratch_path("project.xml"));
    g_autoptr(sp_error) error = NULL;
    ck_assert(!sp_export_mspdi(s, output, &error));
    assert_contains(sp_error_text(error), "1984 to 2149");
}

static const char *const EXTRAS[] = {
    "",
    "<calendar><work days='Mon-Fri' from='07:00' to='12:00'/><work days='Mon-Sat' from='12:45' "
    "to='16:10'/><holiday date='2027-04-06'/><holiday date='2027-04-12'/></calendar>",
    "<calendar><work from='21:30' to='05:00'/><holiday date='2027-04-07'/></calendar>",
    "<calendar><work days='Mon-Fri' from='06:00' to='06:00'/></calendar>",
};

PROPERTY(random_sites_keep_their_dates_and_a_delay_breaks_no_rule, 40)
{
    g_autofree char *site = random_site(_i);
    g_autoptr(sp_schedule) s = simulated(
        "%s<crew id='masons' size='3'/><task id='A' duration='7 h' uses='masons:2'/>"
        "<task id='B' duration='100 min' uses='masons C1'/><task id='C' duration='3 h' "
        "uses='masons:2' after='W0-0'/><task id='D' duration='0 h' after='A' wait='5 h'/>%s",
        strstr(site, "<calendar>") ? "" : EXTRAS[_i % G_N_ELEMENTS(EXTRAS)], site);
    g_autoptr(read_project) p = project_of(s);
    assert_has_every_activity(s, p);

    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    for (size_t i = 0; i < p->task_count; i++) {
        p->tasks[i].duration += p->tasks[i].duration > 0 ? g_rand_int_range(random, 0, 200) : 0;
    }
    reschedule(p);
    assert_resources_suffice(p);
    /* No robot prints on a level before every print beneath it has ended. */
    for (size_t a = 0; a < s->plan->job_count; a++) {
        for (size_t b = 0; b < s->plan->job_count; b++) {
            const sp_job *jobs[2] = {&s->plan->jobs[a], &s->plan->jobs[b]};
            const read_task *prints[2];
            for (int k = 0; k < 2; k++) {
                g_autofree char *name =
                    g_strdup_printf("%s prints at %s", s->scenario->robots[jobs[k]->robot].id,
                                    jobs[k]->position.id);
                prints[k] = task_named(p, name);
            }
            ck_assert(jobs[0]->position.level >= jobs[1]->position.level ||
                      prints[0]->new_finish <= prints[1]->new_start);
        }
    }
}

TEST(a_gantry_keeps_its_dates)
{
    g_autoptr(sp_schedule) s =
        simulated("<calendar><work from='07:00' to='11:00'/></calendar><gantry id='G'/>" GROUND(
            ROOM("W", 0, 4)));
    g_autoptr(read_project) p = project_of(s);
    assert_has_every_activity(s, p);
    ck_assert_uint_gt(count_activities(s, SP_ACTIVITY_DISMANTLE), 1);
    ck_assert_ptr_eq(task_named(p, "G is dismantled"), &p->tasks[p->task_count - 1]);
}
