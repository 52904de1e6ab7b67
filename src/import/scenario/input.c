#include "import/scenario/input.h"

sp_input *sp_input_new(const char *path)
{
    sp_input *input = g_new0(sp_input, 1);
    input->path = g_strdup(path);
    input->settings = g_ptr_array_new_with_free_func(g_free);
    input->layers = g_ptr_array_new_with_free_func(g_free);
    return input;
}

void sp_input_free(sp_input *input)
{
    if (input) {
        g_free(input->path);
        g_ptr_array_unref(input->settings);
        g_ptr_array_unref(input->layers);
        g_free(input->units);
        g_free(input->height);
        g_free(input);
    }
}

void sp_input_add_setting(sp_input *input, const char *setting)
{
    g_ptr_array_add(input->settings, g_utf8_make_valid(setting, -1));
}

void sp_input_set_robots(sp_input *input, unsigned count)
{
    input->robots = count;
}

void sp_input_use_gantry(sp_input *input)
{
    input->gantry = true;
}

void sp_input_add_layer(sp_input *input, const char *layer)
{
    g_ptr_array_add(input->layers, g_strdup(layer));
}

void sp_input_set_units(sp_input *input, const char *units)
{
    g_free(input->units);
    input->units = g_strdup(units);
}

void sp_input_set_height(sp_input *input, const char *height)
{
    g_free(input->height);
    input->height = height ? g_utf8_make_valid(height, -1) : NULL;
}
