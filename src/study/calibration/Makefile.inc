libcore_la_SOURCES += \
	src/study/calibration/calibration.c src/study/calibration/calibration.h \
	src/study/calibration/hopper.c \
	src/study/calibration/pump.c \
	src/study/calibration/strength.c

tests_suites_SOURCES += \
	tests/import/table/readings_test.c \
	tests/study/calibration_test.c
