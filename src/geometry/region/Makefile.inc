libcore_la_SOURCES += src/geometry/region/region.c src/geometry/region/region.h
tests_suites_SOURCES += tests/geometry/region_test.c
