libcore_la_SOURCES += \
	src/import/scenario/stability.c src/import/scenario/stability.h \
	src/model/stability.h
