libcore_la_SOURCES += \
	src/geometry/strips/runs.c src/geometry/strips/runs.h \
	src/geometry/strips/strips.c src/geometry/strips/strips.h
