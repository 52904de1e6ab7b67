#include "verify/standing.h"

static void add_chords(const sp_hearing *h, const sp_piece *piece, GArray *chords)
{
    const double z = h->scenario->levels[h->scenario->elements[piece->element].level].z;
    const double layer = h->scenario->process.layer_height;
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_segment);
    for (size_t k = 0; k < piece->stroke_count; k++) {
        const sp_stroke *stroke = &piece->strokes[k];
        sp_chords_append(g_array_set_size(lines, 0), &stroke->curve);
        for (size_t i = 0; i < lines->len && !stroke->inner; i++) {
            const sp_standing next = {g_array_index(lines, sp_segment, i), piece,
                                      z + (double)stroke->first_layer * layer,
                                      z + (double)stroke->end_layer * layer};
            g_array_append_val(chords, next);
        }
    }
}

GArray *sp_standing_list(const sp_hearing *h, const sp_presence *own)
{
    const sp_plan *plan = h->schedule->plan;
    const sp_position *position = sp_hearing_position(h, own->job);
    const sp_box around = sp_box_around(position->at, h->scenario->robots[own->robot].reach);
    GArray *chords = SP_ARRAY_OF(sp_standing);
    for (const sp_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        const sp_element *part = &h->scenario->elements[piece->element];
        if (piece->job != own->job && h->presences[piece->job].setup < own->done &&
            h->parts[piece->element].taken > own->setup && sp_box_overlaps(around, piece->box) &&
            h->scenario->levels[part->level].z + part->height >
                h->scenario->levels[position->level].z) {
            add_chords(h, piece, chords);
        }
    }
    return chords;
}

/* The z up to which a position has printed all its parts. */
static double risen_to(const sp_hearing *h, const sp_presence *other, sp_time time)
{
    double z = -INFINITY;
    for (size_t i = 0; i < other->print_count && time < other->done; i++) {
        const sp_track track = h->tracks[other->prints[i]];
        if (track.count > 0 && track.marks[0].time <= time) {
            z = track.marks[sp_track_last_at(track, time)].z - h->scenario->process.layer_height;
        }
    }
    return time < other->done ? z : INFINITY;
}

double sp_standing_top(const sp_hearing *h, const sp_standing *wall, sp_time time)
{
    return h->parts[wall->piece->element].taken > time
               ? fmin(wall->top, risen_to(h, &h->presences[wall->piece->job], time))
               : -INFINITY;
}

sp_index *sp_standing_index(const GArray *chords)
{
    g_autoptr(GArray) lines = SP_ARRAY_OF(sp_segment);
    for (size_t i = 0; i < chords->len; i++) {
        g_array_append_val(lines, g_array_index(chords, sp_standing, i).line);
    }
    return sp_index_new((void *)lines->data, lines->len);
}
