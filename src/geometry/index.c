#include "geometry/index.h"

/* A uniform grid with about one cell for each segment. */
struct sp_index {
    sp_segment *segments;
    sp_box *boxes;
    sp_box box;
    double cell;
    size_t columns, rows;
    size_t *first; /* for each cell and one more: where its entries start */
    size_t *entries;
};

typedef struct range {
    size_t first, last;
} range;

static size_t cell_of(double offset, double cell, size_t count)
{
    const double place = offset / cell;
    return place <= 0 ? 0 : place >= (double)count ? count - 1 : (size_t)place;
}

static range columns_of(const sp_index *index, double from, double to)
{
    return (range){cell_of(from - index->box.min.x, index->cell, index->columns),
                   cell_of(to - index->box.min.x, index->cell, index->columns)};
}

static range rows_of(const sp_index *index, double from, double to)
{
    return (range){cell_of(from - index->box.min.y, index->cell, index->rows),
                   cell_of(to - index->box.min.y, index->cell, index->rows)};
}

typedef struct entry {
    size_t cell, segment;
} entry;

/* In parts no longer than a cell, so that a long diagonal does not fill its whole box. */
static void list_cells(const sp_index *index, size_t number, size_t *last_in_cell, GArray *entries)
{
    const sp_segment segment = index->segments[number];
    const size_t parts = (size_t)(sp_segment_length(segment) / index->cell) + 1;
    for (size_t k = 0; k < parts; k++) {
        const sp_box box = sp_segment_box(
            sp_segment_part(segment, (double)k / (double)parts, (double)(k + 1) / (double)parts));
        const range rows = rows_of(index, box.min.y, box.max.y);
        const range columns = columns_of(index, box.min.x, box.max.x);
        for (size_t row = rows.first; row <= rows.last; row++) {
            for (size_t column = columns.first; column <= columns.last; column++) {
                const entry found = {row * index->columns + column, number};
                if (last_in_cell[found.cell] != number + 1) {
                    last_in_cell[found.cell] = number + 1;
                    g_array_append_val(entries, found);
                }
            }
        }
    }
}

static void fill_cells(sp_index *index, size_t count)
{
    const size_t cells = index->columns * index->rows;
    g_autoptr(GArray) entries = SP_ARRAY_OF(entry);
    g_autoptr(sp_arena) scratch = sp_arena_new();
    size_t *last_in_cell = SP_NEW(scratch, size_t, cells + 1);
    for (size_t i = 0; i < count; i++) {
        list_cells(index, i, last_in_cell, entries);
    }
    index->first = g_new0(size_t, cells + 1);
    index->entries = g_new(size_t, entries->len + 1);
    for (size_t i = 0; i < entries->len; i++) {
        index->first[g_array_index(entries, entry, i).cell]++;
    }
    for (size_t cell = 1; cell <= cells; cell++) {
        index->first[cell] += index->first[cell - 1];
    }
    for (size_t i = entries->len; i-- > 0;) {
        const entry found = g_array_index(entries, entry, i);
        index->entries[--index->first[found.cell]] = found.segment;
    }
}

sp_index *sp_index_new(const sp_segment *segments, size_t count)
{
    sp_index *index = g_new0(sp_index, 1);
    index->segments = g_memdup2(segments, count * sizeof *segments);
    index->boxes = g_new(sp_box, count + 1);
    index->box = count > 0 ? sp_box_empty() : (sp_box){{0, 0}, {0, 0}};
    for (size_t i = 0; i < count; i++) {
        index->boxes[i] = sp_segment_box(segments[i]);
        index->box = sp_box_union(index->box, index->boxes[i]);
    }
    const sp_point size = sp_point_sub(index->box.max, index->box.min);
    const double cells = (double)count + 1;
    index->cell = fmax(sqrt(size.x * size.y / cells), (size.x + size.y) / cells) + SP_EPSILON;
    index->columns = (size_t)(size.x / index->cell) + 1;
    index->rows = (size_t)(size.y / index->cell) + 1;
    fill_cells(index, count);
    return index;
}

void sp_index_free(sp_index *index)
{
    if (index) {
        g_free(index->segments);
        g_free(index->boxes);
        g_free(index->first);
        g_free(index->entries);
        g_free(index);
    }
}

/* The columns that a way, widened by `distance`, meets in one row. */
static range columns_in_row(const sp_index *index, sp_segment way, double distance, size_t row)
{
    const double rise = way.to.y - way.from.y;
    double a = way.from.x;
    double b = way.to.x;
    if (fabs(rise) > SP_EPSILON) {
        const double bottom = index->box.min.y + (double)row * index->cell - way.from.y;
        const double low = (bottom - distance) / rise;
        const double high = (bottom + index->cell + distance) / rise;
        a = sp_point_between(way.from, way.to, CLAMP(low, 0.0, 1.0)).x;
        b = sp_point_between(way.from, way.to, CLAMP(high, 0.0, 1.0)).x;
    }
    return columns_of(index, MIN(a, b) - distance, MAX(a, b) + distance);
}

bool sp_index_search(const sp_index *index, sp_segment way, double distance, sp_index_visit *visit,
                     void *data)
{
    const sp_box box = sp_box_grown(sp_box_with((sp_box){way.from, way.from}, way.to), distance);
    if (!sp_box_overlaps(box, index->box)) {
        return false;
    }
    const range rows = rows_of(index, box.min.y, box.max.y);
    for (size_t row = rows.first; row <= rows.last; row++) {
        const range columns = columns_in_row(index, way, distance, row);
        const size_t *first = &index->first[row * index->columns];
        for (size_t i = first[columns.first]; i < first[columns.last + 1]; i++) {
            const size_t segment = index->entries[i];
            if (sp_box_overlaps(box, index->boxes[segment]) && visit(segment, data)) {
                return true;
            }
        }
    }
    return false;
}

typedef struct probe {
    const sp_index *index;
    sp_segment way;
    double distance;
    size_t nearest;
} probe;

static bool keep_nearest(size_t segment, void *data)
{
    probe *search = data;
    if (!sp_box_overlaps(search->index->boxes[segment],
                         sp_box_around(search->way.from, search->distance))) {
        return false;
    }
    const double distance = sp_segment_distance(search->index->segments[segment], search->way.from);
    if (distance < search->distance) {
        search->distance = distance;
        search->nearest = segment;
    }
    return false;
}

size_t sp_index_nearest(const sp_index *index, sp_point point, double distance)
{
    probe search = {index, sp_segment_line(point, point), distance, SP_NONE};
    sp_index_search(index, search.way, distance, keep_nearest, &search);
    return search.nearest;
}

static bool is_in_the_way(size_t segment, void *data)
{
    const probe *search = data;
    return sp_segment_gap(search->index->segments[segment], search->way) < search->distance;
}

bool sp_index_blocks(const sp_index *index, sp_segment way, double distance)
{
    probe search = {index, way, distance, SP_NONE};
    return sp_index_search(index, way, distance, is_in_the_way, &search);
}
