libcore_la_SOURCES += \
	src/geometry/curve.c src/geometry/curve.h \
	src/geometry/index.c src/geometry/index.h \
	src/geometry/point.h \
	src/geometry/router.c src/geometry/router.h \
	src/geometry/segment.c src/geometry/segment.h \
	src/geometry/transform.c src/geometry/transform.h

include src/geometry/region/Makefile.inc
