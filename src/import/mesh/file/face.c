/* Triangles from a face of any number of corners, by cutting off ears. */
#include "import/mesh/file/soup.h"

/* Corners tested against ears in one file: about a second's work. */
static const size_t MOST_EFFORT = 50000000;

typedef struct ring {
    const sp_vector *points;
    GArray *corners;
    sp_vector normal;
} ring;

static guint32 number_at(const ring *face, size_t corner)
{
    return g_array_index(face->corners, guint32, corner % face->corners->len);
}

static sp_vector point_at(const ring *face, size_t corner)
{
    return face->points[number_at(face, corner)];
}

static sp_vector twice_area(sp_vector a, sp_vector b, sp_vector c)
{
    return sp_vector_cross(sp_vector_sub(b, a), sp_vector_sub(c, a));
}

/* Positive for a turn in the face's own sense. */
static double turn(const ring *face, sp_vector a, sp_vector b, sp_vector c)
{
    return sp_vector_dot(twice_area(a, b, c), face->normal);
}

static bool same(sp_vector a, sp_vector b)
{
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

/* A face with a hole passes twice through the ends of the cut that leads there. */
static bool is_ear(const ring *face, size_t first, size_t *effort)
{
    const sp_vector a = point_at(face, first);
    const sp_vector b = point_at(face, first + 1);
    const sp_vector c = point_at(face, first + 2);
    bool ear = turn(face, a, b, c) > 0;
    for (size_t i = 3; ear && i < face->corners->len; i++, ++*effort) {
        const sp_vector p = point_at(face, first + i);
        ear = turn(face, c, a, p) < 0 || turn(face, a, b, p) < 0 || turn(face, b, c, p) < 0 ||
              same(p, a) || same(p, b) || same(p, c);
    }
    ++*effort;
    return ear;
}

static bool is_convex(const ring *face)
{
    bool convex = true;
    for (size_t i = 0; convex && i < face->corners->len; i++) {
        convex = turn(face, point_at(face, i), point_at(face, i + 1), point_at(face, i + 2)) >= 0;
    }
    return convex;
}

static void add_facet(sp_soup *soup, const ring *face, size_t first, size_t second)
{
    const sp_facet facet = {
        {number_at(face, first), number_at(face, second), number_at(face, second + 1)}};
    g_array_append_val(soup->facets, facet);
}

/* Stops early at what has no ear, which is flat or crosses itself. */
static void cut_ears(sp_soup *soup, const ring *face)
{
    GArray *corners = face->corners;
    for (size_t at = 0, misses = 0;
         corners->len > 3 && misses < corners->len && soup->effort <= MOST_EFFORT;
         at = (at + 1) % corners->len) {
        misses++;
        if (is_ear(face, at, &soup->effort)) {
            add_facet(soup, face, at, at + 1);
            g_array_remove_index(corners, (guint)((at + 1) % corners->len));
            misses = 0;
        }
    }
}

bool sp_soup_add_face(sp_soup *soup, GArray *corners)
{
    ring face = {(void *)soup->points->data, corners, {0, 0, 0}};
    if (corners->len > 3 && corners->len <= SP_MESH_MOST_CORNERS) {
        for (size_t i = 2; i < corners->len; i++) {
            face.normal =
                sp_vector_add(face.normal, twice_area(point_at(&face, 0), point_at(&face, i - 1),
                                                      point_at(&face, i)));
        }
        if (!is_convex(&face)) {
            cut_ears(soup, &face);
        }
    }
    if (corners->len > SP_MESH_MOST_CORNERS || soup->effort > MOST_EFFORT) {
        sp_error_add(soup->error, SP_BAD_INPUT, (sp_origin){soup->path, soup->line}, NULL,
                     "a face has more than %d corners, or too many large faces are not convex",
                     SP_MESH_MOST_CORNERS);
        return sp_error_remedy(soup->error, "Export the model as triangles.");
    }
    for (size_t i = 1; i + 1 < corners->len; i++) {
        add_facet(soup, &face, 0, i);
    }
    return true;
}
