libcore_la_SOURCES += \
	src/import/format.c src/import/format.h \
	src/import/inspection.c src/import/inspection.h \
	src/import/options.c src/import/options.h

include src/import/building/Makefile.inc
include src/import/drawing/Makefile.inc
include src/import/gcode/Makefile.inc
include src/import/ifc/Makefile.inc
include src/import/outline/Makefile.inc
include src/import/log/Makefile.inc
include src/import/mesh/Makefile.inc
include src/import/scenario/Makefile.inc
include src/import/table/Makefile.inc
