#include "sample.h"

#include <string.h>

char *ifc_text(const char *units, const char *instances)
{
    return g_strdup_printf(
        "ISO-10303-21;\nHEADER;\nFILE_NAME('','',(''),(''),'','Sample','');FILE_SCHEMA(('IFC4'));\n"
        "ENDSEC;\nDATA;\n#1=IFCPROJECT('p',$,'P',$,$,$,$,$,#4);#4=IFCUNITASSIGNMENT((#2,#3));%s\n"
        "#5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCAXIS2PLACEMENT3D(#5,$,$);"
        "#7=IFCDIRECTION((1.,0.,0.));#8=IFCDIRECTION((0.,1.,0.));#9=IFCDIRECTION((0.,0.,1.));"
        "#10=IFCBLOCK(#6,4.,.5,3.);\n%s\nENDSEC;\nEND-ISO-10303-21;",
        units, instances);
}

sp_ifc_model *ifc_model(const char *units, const char *instances)
{
    g_autofree char *text = ifc_text(units, instances);
    g_autoptr(sp_error) error = NULL;
    sp_ifc_model *model = sp_ifc_model_read(scratch_file("a.ifc", text), (sp_origin){0}, &error);
    ck_assert_msg(model, "%s", error ? sp_error_text(error) : "");
    return model;
}

sp_ifc_model *ifc_wall(const char *instances)
{
    g_autofree char *all = g_strconcat(IFC_WALL IFC_AT_ORIGIN, instances, NULL);
    return ifc_model(IFC_METRES, all);
}

void assert_ifc_refused(const char *text, const char *message)
{
    g_autoptr(sp_error) error = NULL;
    g_autoptr(sp_ifc_model) model =
        sp_ifc_model_read(scratch_file("a.ifc", text), (sp_origin){0}, &error);
    ck_assert_msg(!model, "it was read: %.1000s", text);
    ck_assert_int_eq(sp_error_status(error), SP_BAD_INPUT);
    assert_contains(sp_error_text(error), message);
}
