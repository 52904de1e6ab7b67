/*
 * Reading the attributes of IFC instances. After a fault every function returns something harmless,
 * and no list has items, so callers need check only where they would go on for long.
 */
#ifndef SP_IMPORT_IFC_READER_H
#define SP_IMPORT_IFC_READER_H

#include "geometry/space.h"
#include "import/ifc/step/step.h"

enum {
    SP_IFC_MOST_DEPTH = 500,      /* of references within references */
    SP_IFC_MOST_SOLIDS = 5000,    /* of one element, with its openings */
    SP_IFC_MOST_POINTS = 100000,  /* of one curve */
    SP_IFC_MOST_STEPS = 20000000, /* references followed and corners made, in all */
};

typedef sp_step_instance sp_ifc_entity;

typedef struct sp_ifc_reader {
    sp_step *step;
    const char *path;
    sp_arena *arena; /* the model's */
    sp_error **error;
    bool failed;        /* the file is refused */
    const char *unread; /* why the present element has no shape */
    double metres;      /* in the unit of length */
    double radians;     /* in the unit of angle */
    GPtrArray *grids;   /* of sp_ifc_entity */
    size_t depth, solids, steps;
} sp_ifc_reader;

/* The items of a list, and the instance that holds it. */
typedef struct sp_ifc_list {
    const sp_ifc_entity *owner;
    const sp_step_value *items;
    size_t count;
} sp_ifc_list;

/* For GLib's containers, which only hand a pointer back but do not take it as const. */
#define SP_IFC_HELD(pointer)                                                                       \
    ((union {                                                                                      \
         const void *given;                                                                        \
         void *held;                                                                               \
     }){.given = (pointer)}                                                                        \
         .held)

/* Refuses the file. The fault follows the instance's name: "has no points". */
void sp_ifc_damaged(sp_ifc_reader *reader, const sp_ifc_entity *entity, const char *fault, ...)
    G_GNUC_PRINTF(3, 4);

/* Leaves the present element without a shape. `what` is as "a curve" or "a sloping flange". */
void sp_ifc_unsupported(sp_ifc_reader *reader, const sp_ifc_entity *entity, const char *what);

/* Whether a count is within a limit. If not, the file is refused. */
bool sp_ifc_within(sp_ifc_reader *reader, const sp_ifc_entity *entity, size_t count, size_t limit,
                   const char *things);
bool sp_ifc_spend(sp_ifc_reader *reader, const sp_ifc_entity *entity, size_t steps);

/* Guards a recursion. Leave only if entering succeeded. */
bool sp_ifc_enter(sp_ifc_reader *reader, const sp_ifc_entity *entity);
void sp_ifc_leave(sp_ifc_reader *reader);

bool sp_ifc_is(const sp_ifc_entity *entity, const char *type);

/* An instance's attributes, and a list within a list. */
sp_ifc_list sp_ifc_attributes(sp_ifc_reader *reader, const sp_ifc_entity *entity);
sp_ifc_list sp_ifc_list_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

/* An item past the end is unset. The name round a typed value is passed over, or else is "". */
sp_step_kind sp_ifc_kind_at(sp_ifc_list list, size_t at);
bool sp_ifc_has(sp_ifc_list list, size_t at);
const char *sp_ifc_type_at(sp_ifc_list list, size_t at);

const sp_ifc_entity *sp_ifc_entity_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

/* The attributes of the instance that an item refers to. */
sp_ifc_list sp_ifc_follow(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

double sp_ifc_number_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);
double sp_ifc_number_or(sp_ifc_reader *reader, sp_ifc_list list, size_t at, double absent);

/* In metres. */
double sp_ifc_length_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

/* An index from 1 into `count` things, counted from 0. */
size_t sp_ifc_index_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at, size_t count);

/* These are "" for any other kind of value. The model's arena owns the text, the file the word. */
const char *sp_ifc_text_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);
const char *sp_ifc_word_at(sp_ifc_list list, size_t at);
bool sp_ifc_is_false(sp_ifc_list list, size_t at);

/* In metres: a list of two or three coordinates, and a reference to an IfcCartesianPoint. */
sp_vector sp_ifc_coordinates_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);
sp_vector sp_ifc_point_at(sp_ifc_reader *reader, sp_ifc_list list, size_t at);

/* A unit vector. */
sp_vector sp_ifc_direction_or(sp_ifc_reader *reader, sp_ifc_list list, size_t at, sp_vector absent);

#endif
