libcore_la_SOURCES += \
	src/export/scenario/building.c \
	src/export/scenario/ids.c \
	src/export/scenario/outlines.c \
	src/export/scenario/pen.c src/export/scenario/pen.h \
	src/export/scenario/plan.c \
	src/export/scenario/prices.c src/export/scenario/prices.h \
	src/export/scenario/pump.c src/export/scenario/pump.h \
	src/export/scenario/site.c \
	src/export/scenario/spelling.c src/export/scenario/spelling.h \
	src/export/scenario/weather.c \
	src/export/scenario/writer.h

tests_suites_SOURCES += \
	tests/export/scenario/plan_test.c \
	tests/export/scenario/spelling_test.c
