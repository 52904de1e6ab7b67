libcore_la_SOURCES += src/geometry/region/region.c src/geometry/region/region.h
