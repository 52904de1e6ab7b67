libcore_la_SOURCES += \
	src/geometry/curve.c src/geometry/curve.h \
	src/geometry/point.h \
	src/geometry/segment.c src/geometry/segment.h \
	src/geometry/transform.c src/geometry/transform.h
