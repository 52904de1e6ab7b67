/* Every output is written whole or not at all, and never over what it is made from. */
#include "cli/runner.h"
#include "sim/fixture.h"

#include <sys/stat.h>
#include <unistd.h>

#define SUITE "output-failures"

#define TWO_ROOMS GROUND(AT("P", 2, 2) ROOM("W", 0, 4) AT("Q", 22, 2) ROOM("V", 20, 24))

static size_t count_entries(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    size_t count = 0;
    while (folder && g_dir_read_name(folder)) {
        count++;
    }
    return count;
}

/* The message names the file and the cause, and gives a remedy. No library adds one of its own. */
static void assert_refused(const outcome *done, const char *path, const char *cause)
{
    ck_assert_int_eq(done->code, 2);
    ck_assert_msg(g_str_has_prefix(done->err, path), "%.1500s", done->err);
    assert_contains(done->err, cause);
    g_auto(GStrv) lines = g_strsplit(done->err, "\n", -1);
    ck_assert_msg(g_strv_length(lines) == 3 && g_str_has_prefix(lines[1], "    "), "%.1500s",
                  done->err);
}

static bool is_folder(output_kind kind)
{
    return kind == OUTPUT_MARLIN || kind == OUTPUT_ISO;
}

/* The disk fills at the first bytes, and then shortly before the end. */
PROPERTY(a_full_disk_leaves_the_earlier_output_whole, OUTPUT_KINDS)
{
    const char *path = output_of(_i, site_file(TWO_ROOMS));
    g_autoptr(GString) before = output_bytes(path);
    const size_t entries = count_entries(scratch_path("."));
    const char *site = site_file("<process speed='190 mm/s'/>" TWO_ROOMS);
    const size_t limits[] = {64, before->len * 9 / 10 / MAX(1, count_entries(path))};
    for (size_t k = 0; k < G_N_ELEMENTS(limits); k++) {
        g_auto(outcome) done = output_write(_i, site, path, limits[k]);
        assert_refused(&done, path, "File too large");
        g_autoptr(GString) after = output_bytes(path);
        ck_assert(g_string_equal(before, after));
        ck_assert_uint_eq(count_entries(scratch_path(".")), entries);
    }
}

PROPERTY(a_missing_folder_or_a_full_device_is_named, OUTPUT_KINDS)
{
    const char *site = site_file(ONE_ROOM);
    g_autofree char *path = g_build_filename(scratch_path("absent"), output_name(_i), NULL);
    g_auto(outcome) done = output_write(_i, site, path, 0);
    assert_refused(&done, path, "Make the folder");
    ck_assert_uint_eq(count_entries(scratch_path(".")), 1);

    struct stat device;
    if (stat("/dev/full", &device) == 0 && S_ISCHR(device.st_mode)) {
        const char *link = scratch_path(output_name(_i));
        ck_assert_int_eq(symlink("/dev/full", link), 0);
        g_auto(outcome) full = output_write(_i, site, link, 0);
        assert_refused(&full, link, is_folder(_i) ? "is not a folder" : "No space left");
    }
}

PROPERTY(a_file_that_the_scenario_reads_is_spared_under_any_name, OUTPUT_KINDS)
{
    const char *program = "G21\nG90\nM83\nG0 X0 Y0 Z10\nG1 X2000 E100 F6000\nG0 Z20\nG1 X0 E100\n";
    const char *input = scratch_file("001-wall.gcode", program);
    const char *site = site_file(GROUND("<wall id='W'><program file='001-wall.gcode'/></wall>"));
    const char *path = scratch_path(is_folder(_i) ? "." : output_name(_i));
    ck_assert(is_folder(_i) || symlink(input, path) == 0);
    g_auto(outcome) done = output_write(_i, site, path, 0);
    assert_refused(&done, path, "the input");
    ck_assert_str_eq(file_text(input), program);
}

TEST(a_header_is_spared)
{
    const char *header = scratch_file("001-R1-P.gcode", "G28\n");
    const char *folder = scratch_path(".");
    g_auto(outcome) done =
        RUN("export", site_file(ONE_ROOM), "--format", "gcode", "--header", header, "-o", folder);
    assert_refused(&done, folder, "holds the input");
    ck_assert_str_eq(file_text(header), "G28\n");
}
