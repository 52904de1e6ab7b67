libcore_la_SOURCES += \
	src/study/batch/study.h
