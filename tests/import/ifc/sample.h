/* Small IFC files. */
#ifndef SP_TESTS_IMPORT_IFC_SAMPLE_H
#define SP_TESTS_IMPORT_IFC_SAMPLE_H

#include "import/ifc/model.h"
#include "support/harness.h"

/* Units as #2 and #3. */
#define IFC_METRES                                                                                 \
    "#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#3=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);"

/* A wall #20 whose body is #100, placed by #21 at the origin. */
#define IFC_WALL                                                                                   \
    "#20=IFCWALL('g',$,'W',$,$,#21,#22,$,$);#22=IFCPRODUCTDEFINITIONSHAPE($,$,(#23));"             \
    "#23=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#100));"
#define IFC_AT_ORIGIN "#21=IFCLOCALPLACEMENT($,#6);"

/*
 * The text of a file with these instances from line 8 on. It has a project, the origin #5, the
 * plain axes #6, the directions x, y and z as #7 to #9, and the block #10 of 4 by 0.5 by 3.
 */
char *ifc_text(const char *units, const char *instances);

sp_ifc_model *ifc_model(const char *units, const char *instances);

/* In metres, with the wall at the origin. */
sp_ifc_model *ifc_wall(const char *instances);

/* Fails unless the file is refused with this in its message. */
void assert_ifc_refused(const char *text, const char *message);

#endif
