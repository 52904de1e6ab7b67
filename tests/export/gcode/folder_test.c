#include "export/gcode/fixture.h"

#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>

#define SUITE "program-folder"

#define TWO_ROOMS GROUND(AT("Q", 2, 2) AT("R", 22, 2) ROOM("V", 0, 4) ROOM("W", 20, 24))

static void assert_listing(const char *expected)
{
    g_autofree char *listing = folder_listing(scratch_path("marlin"));
    ck_assert_str_eq(listing, expected);
}

static void assert_refused(const sp_schedule *s, const sp_output *output, const char *cause)
{
    g_autoptr(sp_error) error = NULL;
    ck_assert(!sp_export_gcode(s, output, &error));
    assert_contains(sp_error_cause(error, 0), cause);
}

TEST(stale_programs_go_and_the_users_files_stay)
{
    g_autoptr(sp_schedule) two = simulated(TWO_ROOMS);
    g_auto(GStrv) paths = programs_of(two, SP_DIALECT_MARLIN);
    scratch_file("marlin/002-R1-R-kept.gcode", file_text(paths[1]));
    scratch_file("marlin/003-R1-S.gcode", "G28\n");
    g_autoptr(sp_schedule) one = simulated(ONE_ROOM);
    g_autoptr(sp_output) output = sp_output_new(scratch_path("marlin"));
    output->dialect = SP_DIALECT_ISO;
    for (int round = 0; round < 2; round++) {
        ck_assert(sp_export_gcode(one, output, NULL));
        assert_listing("001-R1-P.gcode 002-R1-R-kept.gcode 003-R1-S.gcode ");
    }
}

TEST(a_users_file_of_the_same_name_stops_the_export)
{
    g_autoptr(sp_schedule) one = simulated(ONE_ROOM);
    g_auto(GStrv) paths = programs_of(one, SP_DIALECT_MARLIN);
    const char *before = file_text(paths[0]);
    const char *own = scratch_file("marlin/002-R1-R.gcode", "G28\n");
    g_autoptr(sp_schedule) two = simulated(TWO_ROOMS);
    g_autoptr(sp_output) output = sp_output_new(scratch_path("marlin"));
    assert_refused(two, output, "is in the way");
    assert_listing("001-R1-P.gcode 002-R1-R.gcode ");
    ck_assert_str_eq(file_text(paths[0]), before);
    ck_assert_str_eq(file_text(own), "G28\n");
}

/* A limit on the size of files fails a write as a full disk does. */
TEST(a_failed_write_leaves_the_earlier_programs)
{
    g_autoptr(sp_schedule) one = simulated(ONE_ROOM);
    g_autoptr(sp_schedule) two = simulated(TWO_ROOMS);
    g_auto(GStrv) paths = programs_of(one, SP_DIALECT_MARLIN);
    const char *before = file_text(paths[0]);
    g_autoptr(sp_output) output = sp_output_new(scratch_path("marlin"));
    g_autoptr(sp_output) fresh = sp_output_new(scratch_path("fresh"));
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    (void)signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, limit.rlim_max});
    const bool written = sp_export_gcode(two, output, NULL) || sp_export_gcode(two, fresh, NULL);
    setrlimit(RLIMIT_FSIZE, &limit);
    ck_assert(!written && !g_file_test(fresh->path, G_FILE_TEST_EXISTS));
    assert_listing("001-R1-P.gcode ");
    ck_assert_str_eq(file_text(paths[0]), before);
}

TEST(a_missing_parent_and_a_file_are_refused)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    g_autoptr(sp_output) orphan = sp_output_new(scratch_path("no/programs"));
    assert_refused(s, orphan, "cannot be written");
    g_autoptr(sp_output) file = sp_output_new(scratch_file("taken", "mine"));
    assert_refused(s, file, "is not a folder");
    ck_assert_str_eq(file_text(file->path), "mine");
}

TEST(names_stay_text)
{
    g_autoptr(sp_schedule) s = simulated("<robot id='../Dům'/>" GROUND(AT("塔)G1X9E9;(%%", 2, 2) AT(
        "a", 22, 2) AT("A", 42, 2) ROOM("U", 0, 4) ROOM("V", 20, 24) ROOM("W", 40, 44)));
    ((sp_scenario *)s->scenario)->name =
        "x)\nG1 X0 Y0 E99999\r\xff; machine_max_acceleration_x = 1";
    for (sp_dialect dialect = SP_DIALECT_MARLIN; dialect <= SP_DIALECT_ISO; dialect++) {
        g_auto(GStrv) paths = programs_of(s, dialect);
        assert_contains(file_text(paths[0]), "Position: 塔]G1X9E9,[_");
        g_autoptr(sp_gcode_program) read = program_read_back(s, paths[0], dialect);
        ck_assert_double_eq_tol(read->extrude_length, 160, 0.01);
        ck_assert(!read->own_limits && read->ignored->len == 0);
    }
    assert_listing("001-___Dům-塔_G1X9E9___.gcode 002-___Dům-a.gcode 003-___Dům-A.gcode ");
}

/* The header's modes must not reach the moves. */
TEST(header_and_footer_go_round_the_moves)
{
    g_autoptr(sp_schedule) s = simulated(ONE_ROOM);
    g_autoptr(sp_output) output = sp_output_new(scratch_path("marlin"));
    output->header = g_strdup(scratch_file("head", "\xef\xbb\xbf%\r\nG28\r\nG91 G20"));
    output->footer = g_strdup(scratch_file("foot", "M84"));
    ck_assert(sp_export_gcode(s, output, NULL));
    const char *text = file_text(scratch_path("marlin/001-R1-P.gcode"));
    assert_contains(text, "ms\nG28\nG91 G20\nG21\nG90\n");
    ck_assert(g_str_has_suffix(text, "; @END\nM84\nM400\n"));
    scratch_file("head", "G28\nM30\n");
    assert_refused(s, output, "ends the program");
    ck_assert_int_eq(remove(output->header), 0);
    assert_refused(s, output, "cannot read");
}
