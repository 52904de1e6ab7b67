#include "export/gcode/fixture.h"

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

char *folder_listing(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    ck_assert_ptr_nonnull(dir);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = g_dir_read_name(dir); name; name = g_dir_read_name(dir)) {
        g_ptr_array_add(names, g_strconcat(name, " ", NULL));
    }
    g_ptr_array_sort(names, by_name);
    g_ptr_array_add(names, NULL);
    return g_strjoinv("", (char **)names->pdata);
}

GStrv programs_of(const sp_schedule *schedule, sp_dialect dialect)
{
    g_autoptr(sp_output) output =
        sp_output_new(scratch_path(dialect == SP_DIALECT_ISO ? "iso" : "marlin"));
    output->dialect = dialect;
    ck_assert(sp_export_gcode(schedule, output, NULL));
    g_autofree char *listing = folder_listing(output->path);
    GStrv paths = g_strsplit(g_strchomp(listing), " ", -1);
    ck_assert_uint_eq(g_strv_length(paths), schedule->plan->job_count);
    for (size_t i = 0; paths[i]; i++) {
        g_autofree char *name = paths[i];
        paths[i] = g_build_filename(output->path, name, NULL);
    }
    return paths;
}

sp_gcode_program *program_read_back(const sp_schedule *schedule, const char *path,
                                    sp_dialect dialect)
{
    const sp_process *process = &schedule->scenario->process;
    const double rate = dialect == SP_DIALECT_ISO ? process->acceleration : 0;
    const sp_gcode_request request = {
        .path = path,
        .limits = {.printing = rate, .travelling = rate, .corner_angle = process->corner_angle}};
    sp_gcode_program *program = sp_gcode_read(&request, NULL);
    ck_assert_msg(program, "%s cannot be read", path);
    return program;
}

size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part)) {
        count++;
    }
    return count;
}
