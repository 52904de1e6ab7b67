/* Small IFC models, written as prisms in metres. */
#ifndef SP_TESTS_IMPORT_BUILDING_SKETCH_H
#define SP_TESTS_IMPORT_BUILDING_SKETCH_H

#include "import/scenario/fixture.h"

typedef struct sketch {
    GString *text;
    int count;            /* of instances */
    int building, storey; /* those that take what is added */
    double turn;          /* of all that is added, about the origin */
} sketch;

static inline int G_GNUC_PRINTF(2, 3) put(sketch *model, const char *format, ...)
{
    g_string_append_printf(model->text, "#%d=", ++model->count);
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(model->text, format, arguments);
    va_end(arguments);
    g_string_append(model->text, ";\n");
    return model->count;
}

/* Instances 1 to 8 are the origin, its axes, the context, the units, the project, z and -y. */
static inline void add_building(sketch *model, const char *name)
{
    model->building =
        put(model, "IFCBUILDING('%022d',$,'%s',$,$,$,$,$,.ELEMENT.,$,$,$)", model->count, name);
    put(model, "IFCRELAGGREGATES('%022d',$,$,$,#6,(#%d))", model->count, model->building);
    model->storey = model->building;
}

static inline sketch sketch_new(void)
{
    sketch model = {
        .text = g_string_new(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
            "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n")};
    put(&model, "IFCCARTESIANPOINT((0.,0.,0.))");
    put(&model, "IFCAXIS2PLACEMENT3D(#1,$,$)");
    put(&model, "IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$)");
    put(&model, "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
    put(&model, "IFCUNITASSIGNMENT((#4))");
    put(&model, "IFCPROJECT('%022d',$,'Sketch',$,$,$,$,(#3),#5)", 6);
    put(&model, "IFCDIRECTION((0.,0.,1.))");
    put(&model, "IFCDIRECTION((0.,-1.,0.))");
    add_building(&model, "House");
    return model;
}

static inline int placement(sketch *model, double z)
{
    const int at = put(model, "IFCCARTESIANPOINT((0.,0.,%.9f))", z);
    const int x = put(model, "IFCDIRECTION((%.15f,%.15f,0.))", cos(model->turn), sin(model->turn));
    return put(model, "IFCLOCALPLACEMENT($,#%d)",
               put(model, "IFCAXIS2PLACEMENT3D(#%d,#7,#%d)", at, x));
}

static inline void add_storey(sketch *model, const char *name, double z)
{
    const int at = placement(model, z);
    model->storey = put(model, "IFCBUILDINGSTOREY('%022d',$,'%s',$,$,#%d,$,$,.ELEMENT.,%.9f)",
                        model->count, name, at, z);
    put(model, "IFCRELAGGREGATES('%022d',$,$,$,#%d,(#%d))", model->count, model->building,
        model->storey);
}

/* The outline is in plan, or with `standing` in x and z, and then runs from y = 0 towards -y. */
static inline int add_prism(sketch *model, const char *type, const char *name,
                            const sp_point *outline, int count, double z, double depth,
                            bool standing)
{
    const int first = model->count + 1;
    g_autoptr(GString) corners = g_string_new(NULL);
    for (int i = 0; i < count; i++) {
        g_string_append_printf(
            corners, "#%d,",
            put(model, "IFCCARTESIANPOINT((%.9f,%.9f))", outline[i].x, outline[i].y));
    }
    const int profile = put(model, "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#%d)",
                            put(model, "IFCPOLYLINE((%s#%d))", corners->str, first));
    const int axes = standing ? put(model, "IFCAXIS2PLACEMENT3D(#1,#8,$)") : 2;
    const int solid = put(model, "IFCEXTRUDEDAREASOLID(#%d,#%d,#7,%.9f)", profile, axes, depth);
    const int shape =
        put(model, "IFCPRODUCTDEFINITIONSHAPE($,$,(#%d))",
            put(model, "IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#%d))", solid));
    const int at = placement(model, z);
    const int element =
        put(model, "%s('%022d',$,'%s',$,$,#%d,#%d,$,$)", type, model->count, name, at, shape);
    if (strcmp(type, "IFCOPENINGELEMENT") != 0) {
        put(model, "IFCRELCONTAINEDINSPATIALSTRUCTURE('%022d',$,$,$,(#%d),#%d)", model->count,
            element, model->storey);
    }
    return element;
}

static inline int add_box(sketch *model, const char *type, const char *name, sp_box box,
                          double bottom, double top)
{
    const sp_point outline[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    return add_prism(model, type, name, outline, 4, bottom, top - bottom, false);
}

#define BOX(x0, y0, x1, y1) ((sp_box){{x0, y0}, {x1, y1}})

static inline void add_hole(sketch *model, int element, sp_box box, double bottom, double top)
{
    const int hole = add_box(model, "IFCOPENINGELEMENT", "", box, bottom, top);
    put(model, "IFCRELVOIDSELEMENT('%022d',$,$,$,#%d,#%d)", model->count, element, hole);
}

/* Four walls 0.3 m thick within a box, each over its whole side, so that they overlap. */
static inline void add_room(sketch *model, sp_box box, double bottom, double top)
{
    const sp_point a = box.min;
    const sp_point b = box.max;
    add_box(model, "IFCWALL", "South", BOX(a.x, a.y, b.x, a.y + 0.3), bottom, top);
    add_box(model, "IFCWALL", "North", BOX(a.x, b.y - 0.3, b.x, b.y), bottom, top);
    add_box(model, "IFCWALL", "West", BOX(a.x, a.y, a.x + 0.3, b.y), bottom, top);
    add_box(model, "IFCWALL", "East", BOX(b.x - 0.3, a.y, b.x, b.y), bottom, top);
}

/* Writes the model as house.ifc, and ends the sketch. */
static inline sp_input *sketch_input(sketch *model)
{
    g_string_append(model->text, "ENDSEC;\nEND-ISO-10303-21;\n");
    g_autofree char *text = g_string_free(model->text, FALSE);
    return sp_input_new(scratch_file("house.ifc", text));
}

#endif
